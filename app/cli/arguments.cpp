#include "app/cli/arguments.h"

#include "app/files/file_io.h"
#include "core/base/hex.h"
#include "core/isa/instruction.h"

#include <QDateTime>

namespace hexbench::cli {
namespace {

/// Null unless the symbol's value is an address.
const Symbol* addressSymbol(const Program* program, const std::string& name) {
    const Symbol* symbol = program != nullptr ? program->findSymbol(name) : nullptr;
    return symbol != nullptr && symbol->value == lowWord(symbol->value) ? symbol : nullptr;
}

} // namespace

std::string dialectNames() {
    std::string names;
    for (const Dialect dialect : allDialects) {
        names.append(names.empty() ? "" : ", ").append(dialectName(dialect));
    }
    return names;
}

void Arguments::refuse(Message message) {
    console_.report(Severity::Error, std::move(message));
    valid_ = false;
}

std::optional<Cpu> Arguments::cpu() {
    const std::optional<Cpu> named = cpuNamed(text("cpu").toLower().toStdString());
    if (!named && has("cpu")) {
        refuse({TRANSLATABLE("Cli", "there is no CPU \"%1\"; --cpu takes 6502, 6301 or z80"),
                {text("cpu").toStdString()}});
    }
    return named;
}

std::optional<Dialect> Arguments::dialect() {
    const std::string name = text("dialect").toStdString();
    const std::optional<Dialect> named = dialectNamed(name);
    if (!named && has("dialect")) {
        refuse({TRANSLATABLE("Cli", "there is no dialect \"%1\"; --dialect takes one of %2"),
                {name, dialectNames()}});
    }
    return named;
}

const MachineType* Arguments::machine() {
    const std::string id = text("machine").toStdString();
    const MachineType* type = has("machine") ? findMachineType(id) : nullptr;
    if (type == nullptr && has("machine")) {
        refuse({TRANSLATABLE("Cli", "there is no machine \"%1\"; --machine takes one of %2"),
                {id, machineIds()}});
    }
    return type;
}

std::optional<Byte> Arguments::tapeId() {
    if (!has("id")) {
        return std::nullopt;
    }
    const std::optional<Word> id = parseHexWord(text("id").trimmed().toStdString());
    if (!id || *id != lowByte(*id)) {
        refuse({TRANSLATABLE("Cli", "--id takes a hex byte such as 01, not \"%1\""),
                {text("id").toStdString()}});
        return std::nullopt;
    }
    return lowByte(*id);
}

std::optional<Cycles> Arguments::count(const QString& option) {
    if (!has(option)) {
        return std::nullopt;
    }
    // Read as signed, so that adding it to a machine's clock cannot overflow.
    bool isNumber = false;
    const qlonglong value = text(option).toLongLong(&isNumber);
    if (!isNumber || value < 0) {
        refuse({TRANSLATABLE("Cli", "--%1 takes a decimal count of up to 18 digits, not \"%2\""),
                {option.toStdString(), text(option).toStdString()}});
        return std::nullopt;
    }
    return static_cast<Cycles>(value);
}

std::optional<DateTime> Arguments::dateTime(const QString& option) {
    if (!has(option)) {
        return std::nullopt;
    }
    // Read apart, because the host's time zone and summer time have no say.
    const QString typed = text(option).toUpper().replace(' ', 'T');
    const QDate date = QDate::fromString(typed.section('T', 0, 0), "yyyy-MM-dd");
    const QTime time = QTime::fromString(typed.section('T', 1), "HH:mm:ss");
    if (!date.isValid() || !time.isValid()) {
        refuse({TRANSLATABLE("Cli", "--%1 takes a date and time such as 2026-01-02T12:34:56, not \"%2\""),
                {option.toStdString(), text(option).toStdString()}});
        return std::nullopt;
    }
    return DateTime{date.year(), date.month(), date.day(), time.hour(), time.minute(), time.second()};
}

void Arguments::useSymbols(const Program* program, const Program* firmware) {
    program_ = program;
    firmware_ = firmware;
}

std::optional<Address> Arguments::readAddress(const QString& option, const QString& word) {
    const std::string name = word.trimmed().toStdString();
    const Symbol* own = addressSymbol(program_, name);
    if (const std::optional<Word> hex = parseHexWord(name);
        hex && (own == nullptr || own->kind != SymbolKind::Label)) {
        return hex;
    }
    if (const Symbol* symbol = own != nullptr ? own : addressSymbol(firmware_, name)) {
        return lowWord(symbol->value);
    }
    refuse({program_ != nullptr
                ? TRANSLATABLE("Cli", "--%1: \"%2\" is neither a hex address from 0000 to FFFF nor a label")
                : TRANSLATABLE("Cli", "--%1: \"%2\" is not a hex address from 0000 to FFFF"),
            {option.toStdString(), name}});
    return std::nullopt;
}

std::optional<Address> Arguments::address(const QString& option) {
    return has(option) ? readAddress(option, text(option)) : std::nullopt;
}

std::vector<AddressRange> Arguments::ranges(const QString& option) {
    std::vector<AddressRange> result;
    for (const QString& typed : texts(option)) {
        const QStringList ends = typed.split('-');
        if (ends.size() != 2) {
            refuse({TRANSLATABLE("Cli", "--%1 takes a range such as 0200-020F, not \"%2\""),
                    {option.toStdString(), typed.toStdString()}});
            continue;
        }
        const std::optional<Address> first = readAddress(option, ends[0]);
        const std::optional<Address> last = readAddress(option, ends[1]);
        if (first && last && *first > *last) {
            refuse({TRANSLATABLE("Cli", "--%1: the range %2-%3 ends before it starts"),
                    {option.toStdString(), toHex(*first, 4), toHex(*last, 4)}});
        } else if (first && last) {
            result.push_back({*first, *last});
        }
    }
    return result;
}

void Arguments::keepApart(const QStringList& inputs, const QStringList& outputs) {
    const auto isAmong = [](const QString& path, const QStringList& others) {
        return std::any_of(others.begin(), others.end(),
                           [&](const QString& other) { return !other.isEmpty() && isSameFile(path, other); });
    };
    for (qsizetype index = 0; index < outputs.size(); ++index) {
        const QString& output = outputs[index];
        if (output.isEmpty()) {
            continue;
        }
        if (isAmong(output, inputs)) {
            refuse({TRANSLATABLE("Cli", "%1 is an input, and would be overwritten"), {output.toStdString()}});
        } else if (isAmong(output, outputs.first(index))) {
            refuse({TRANSLATABLE("Cli", "%1 is named for two outputs"), {output.toStdString()}});
        }
    }
}

} // namespace hexbench::cli
