#include "app/docks/inspector/composer.h"

#include "app/docks/button_row.h"
#include "app/docks/inspector/hex_spin_box.h"
#include "core/base/hex.h"
#include "core/epsp/functions.h"
#include "editor/text/message_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace hexbench {
namespace {

constexpr int freeSpaceFunction = 0x7E;
constexpr std::size_t mostRawBytes = 4096;

Diagnostic composerError(MessageId id, std::vector<std::string> arguments = {}) {
    return {Severity::Error, {}, {id, std::move(arguments)}};
}

/// Pairs of hex digits, and ASCII in quotes.
Result<std::vector<Byte>> composedBytes(const QString& text) {
    static const QRegularExpression piece(R"re([\s,:]+|(?:\$|0[xX])?([0-9A-Fa-f]{2})|"([ !#-~]*)")re");
    std::vector<Byte> bytes;
    for (qsizetype place = 0; place < text.size();) {
        const QRegularExpressionMatch match = piece.match(text, place, QRegularExpression::NormalMatch,
                                                          QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch()) {
            return composerError(
                TRANSLATABLE("Composer",
                             "Data, column %1: expected two hex digits, or ASCII text in quotes."),
                {std::to_string(place + 1)});
        }
        const QByteArray more =
            QByteArray::fromHex(match.captured(1).toLatin1()) + match.captured(2).toLatin1();
        bytes.insert(bytes.end(), more.begin(), more.end());
        place = match.capturedEnd();
    }
    return bytes;
}

} // namespace

Composer::Composer(MachineController& machine, QWidget* parent)
    : QWidget(parent), machine_(machine), form_(new QFormLayout(this)), sender_(new QComboBox),
      part_(new QComboBox), fmt_(new HexSpinBox("FMT", 0)), did_(new HexSpinBox("DID", epsp::firstFloppyId)),
      sid_(new HexSpinBox("SID", epsp::masterId)), fnc_(new HexSpinBox("FNC", freeSpaceFunction)),
      siz_(new HexSpinBox("SIZ", 0)), function_(makeNote(this)), data_(new QLineEdit("01")),
      wrongChecksum_(new QCheckBox(tr("Wrong checksum"))), preview_(new QLabel),
      send_(new QPushButton(tr("Send"))) {
    sender_->setObjectName("composedSender");
    sender_->setAccessibleName(tr("Sender"));
    sender_->addItems({tr("The HX-20, to the devices"), tr("A device, to the HX-20")});
    part_->setObjectName("composedPart");
    part_->addItems({tr("Whole request"), tr("Select"), tr("Header"), tr("Text"), "ACK", "NAK", "WAK", "ENQ",
                     "EOT", tr("Raw bytes")});
    data_->setObjectName("composedData");
    data_->setPlaceholderText(tr("Hex bytes, and text in quotes: 00 01 \"HELLO\""));
    preview_->setObjectName("composedBytes");
    preview_->setTextFormat(Qt::PlainText);
    preview_->setWordWrap(true);
    layOut();

    connect(sender_, &QComboBox::currentIndexChanged, this, [this] {
        const int did = did_->value();
        did_->setValue(sid_->value());
        sid_->setValue(did);
    });
    connect(part_, &QComboBox::currentIndexChanged, this, &Composer::refresh);
    for (const QSpinBox* field : {fmt_, did_, sid_, fnc_, siz_}) {
        connect(field, &QSpinBox::valueChanged, this, &Composer::refresh);
    }
    connect(data_, &QLineEdit::textChanged, this, &Composer::refresh);
    connect(wrongChecksum_, &QCheckBox::toggled, this, &Composer::refresh);
    connect(data_, &QLineEdit::returnPressed, this, &Composer::send);
    connect(send_, &QPushButton::clicked, this, &Composer::send);
    refresh();
}

void Composer::layOut() {
    auto* fields = new QHBoxLayout;
    for (QSpinBox* field : {fmt_, did_, sid_, fnc_, siz_}) {
        field->setPrefix(field->accessibleName() + " $");
        fields->addWidget(field);
    }
    fields->addStretch();
    fmt_->setToolTip(tr("0 in a request, 1 in a reply"));
    did_->setToolTip(tr("To whom: $20 is the HX-20, $30 the display, $31 and $32 the floppy units"));
    sid_->setToolTip(tr("From whom"));
    fnc_->setToolTip(tr("The function"));
    siz_->setToolTip(tr("The number of data bytes, less one"));
    wrongChecksum_->setToolTip(tr("In a whole request it is the text's checksum that is wrong"));
    auto* last = new QHBoxLayout;
    last->addWidget(send_);
    last->addWidget(wrongChecksum_);
    last->addStretch();
    form_->addRow(tr("Speak as:"), sender_);
    form_->addRow(tr("Frame:"), part_);
    form_->addRow(tr("Header:"), fields);
    form_->addRow(QString(), function_);
    form_->addRow(tr("Data:"), data_);
    form_->addRow(QString(), last);
    form_->addRow(tr("Bytes:"), preview_);
    const QList<QWidget*> order{sender_, part_, fmt_, did_, sid_, fnc_, siz_, data_, send_, wrongChecksum_};
    for (qsizetype index = 1; index < order.size(); ++index) {
        setTabOrder(order[index - 1], order[index]);
    }
}

Composer::Part Composer::part() const {
    return static_cast<Part>(part_->currentIndex());
}

epsp::Header Composer::header(std::size_t dataSize) const {
    return {lowByte(fmt_->value()), lowByte(did_->value()), lowByte(sid_->value()), lowByte(fnc_->value()),
            part() == Part::Header ? lowByte(siz_->value()) : lowByte(dataSize - 1)};
}

std::vector<Byte> Composer::spoiled(std::vector<Byte> block) const {
    block.back() = lowByte(block.back() + (wrongChecksum_->isChecked() ? 1 : 0));
    return block;
}

Result<std::vector<Byte>> Composer::dataBytes() const {
    if (part() != Part::Request && part() != Part::Text && part() != Part::Raw) {
        return std::vector<Byte>();
    }
    Result<std::vector<Byte>> bytes = composedBytes(data_->text());
    const std::size_t most = part() == Part::Raw ? mostRawBytes : epsp::longestText;
    if (bytes && (bytes->empty() || bytes->size() > most)) {
        return composerError(TRANSLATABLE("Composer", "The data must have 1 to %1 bytes."),
                             {std::to_string(most)});
    }
    return bytes;
}

std::vector<LineScript::Step> Composer::steps(const std::vector<Byte>& data) const {
    using Step = LineScript::Step;
    const epsp::Header fields = header(data.size());
    const auto alone = [](Byte character, std::optional<Byte> expected = {}) {
        return Step{std::vector<Byte>(1, character), expected};
    };
    const Step select{epsp::selectBlock(fields.did, fields.sid), epsp::ack};
    switch (part()) {
    case Part::Request:
        return {alone(epsp::eot),
                select,
                Step{epsp::headerBlock(fields), epsp::ack},
                Step{spoiled(epsp::textBlock(data)), epsp::ack},
                alone(epsp::eot, epsp::soh),
                alone(epsp::ack, epsp::stx),
                alone(epsp::ack, epsp::eot)};
    case Part::Select: return {alone(epsp::eot), select};
    case Part::Header: return {Step{spoiled(epsp::headerBlock(fields)), epsp::ack}};
    case Part::Text: return {Step{spoiled(epsp::textBlock(data)), epsp::ack}};
    case Part::Ack: return {alone(epsp::ack)};
    case Part::Nak: return {alone(epsp::nak)};
    case Part::Wak: return {Step{{epsp::dle, epsp::wak}, {}}};
    case Part::Enq: return {alone(epsp::enq)};
    case Part::Eot: return {alone(epsp::eot)};
    default: return {Step{data, {}}};
    }
}

void Composer::refresh() {
    const bool hasHeader = part() == Part::Request || part() == Part::Header;
    fmt_->setEnabled(hasHeader);
    fnc_->setEnabled(hasHeader);
    did_->setEnabled(hasHeader || part() == Part::Select);
    sid_->setEnabled(hasHeader || part() == Part::Select);
    siz_->setEnabled(part() == Part::Header);
    data_->setEnabled(part() == Part::Request || part() == Part::Text || part() == Part::Raw);
    wrongChecksum_->setEnabled(hasHeader || part() == Part::Text);
    const epsp::Function* function = hasHeader ? epsp::functionWithCode(lowByte(fnc_->value())) : nullptr;
    function_->setText(function == nullptr ? QString()
                                           : tr("%1. Data bytes in a request: %2")
                                                 .arg(translated(function->name))
                                                 .arg(function->request.size()));
    const Result<std::vector<Byte>> data = dataBytes();
    send_->setEnabled(static_cast<bool>(data));
    if (!data) {
        preview_->setText(translated(data.error().message));
        return;
    }
    if (!data->empty() && part() != Part::Raw) {
        const QSignalBlocker quiet(siz_);
        siz_->setValue(static_cast<int>(data->size()) - 1);
    }
    QStringList blocks;
    for (const LineScript::Step& step : steps(*data)) {
        blocks += toQString(toHex(step.bytes, " "));
    }
    preview_->setText(blocks.join("  ·  "));
}

void Composer::send() {
    if (const Result<std::vector<Byte>> data = dataBytes()) {
        machine_.sendOnLine({static_cast<Sender>(sender_->currentIndex()), steps(*data)});
        emit sent();
    }
}

} // namespace hexbench
