#include "app/docks/machine_panel.h"

#include "app/controller/picture_image.h"
#include "app/docks/host_keys.h"
#include "editor/text/message_text.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <utility>

namespace hexbench {
namespace {

constexpr int faceMargin = 4;

PlugIn pluggedInto(const Snapshot& snapshot) {
    return snapshot.attachments.slot ? snapshot.attachments.slot->plugged : PlugIn::Nothing;
}

/// It would otherwise count as the machine's CTRL and V.
bool isPasteAsKeys(const QKeyEvent& event) {
    return event.key() == Qt::Key_V && event.modifiers().testFlag(Qt::ShiftModifier);
}

} // namespace

MachinePanel::MachinePanel(QWidget* parent) : SnapshotView(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 160);
}

QSize MachinePanel::sizeHint() const {
    return {500, 370};
}

const Face* MachinePanel::face() const {
    return snapshot() && snapshot()->description->face ? &*snapshot()->description->face : nullptr;
}

FacePainter MachinePanel::facePainter() const {
    return {*face(),
            QRectF(rect()).adjusted(faceMargin, faceMargin, -faceMargin, -fontMetrics().height() - 2)};
}

KeyId MachinePanel::keyOf(const KeyCap& cap) const {
    return snapshot()->description->keyNamed(cap.key).value();
}

QRectF MachinePanel::keyArea(std::string_view name) const {
    if (face() != nullptr) {
        for (const KeyCap& cap : face()->keyCaps) {
            if (cap.key == name) {
                return facePainter().place(cap.box);
            }
        }
    }
    return {};
}

const KeyCap* MachinePanel::capAt(const QPointF& point) const {
    if (face() != nullptr) {
        for (const KeyCap& cap : face()->keyCaps) {
            if (facePainter().place(cap.box).contains(point)) {
                return &cap;
            }
        }
    }
    return nullptr;
}

void MachinePanel::attach(const MachineDescription& description) {
    held_.clear();
    latched_.clear();
    setAccessibleName(translated(description.name));
}

void MachinePanel::present(const Snapshot* previous) {
    if (previous == nullptr || previous->switchesOn != snapshot()->switchesOn ||
        previous->powered != snapshot()->powered || pluggedInto(*previous) != pluggedInto(*snapshot())) {
        case_ = {};
        update();
    } else if (face() != nullptr && previous->picture != snapshot()->picture) {
        update(facePainter().place(face()->display).toAlignedRect());
    }
    if (previous == nullptr || previous->displayText != snapshot()->displayText) {
        QStringList rows;
        for (const std::string& row : snapshot()->displayText) {
            rows += toQString(row);
        }
        setAccessibleDescription(rows.join('\n'));
    }
}

void MachinePanel::paintCase() {
    case_ = QPixmap(size() * devicePixelRatioF());
    case_.setDevicePixelRatio(devicePixelRatioF());
    case_.fill(palette().color(QPalette::Window));
    QPainter painter(&case_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    const FacePainter drawing = facePainter();
    drawing.paintPlates(painter, face()->plates);
    if (const PlugIn option = pluggedInto(*snapshot()); option != PlugIn::Nothing) {
        drawing.paintPlates(painter, option == PlugIn::Cartridge ? face()->cartridgePlates
                                                                 : face()->microcassettePlates);
    }
    for (const KeyCap& cap : face()->keyCaps) {
        if (snapshot()->description->key(keyOf(cap)).kind == KeyKind::Switch) {
            drawing.paintSwitch(painter, cap, snapshot()->switchesOn.contains(keyOf(cap)));
        } else {
            drawing.paintKey(painter, cap, false);
        }
    }
}

void MachinePanel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (face() == nullptr) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("This machine is a CPU and memory, with no display and no keys.\n"
                            "Watch it in Registers and Memory."));
        return;
    }
    if (case_.size() != size() * devicePixelRatioF()) {
        paintCase();
    }
    painter.drawPixmap(0, 0, case_);
    paintFocusHint(painter);
    const FacePainter drawing = facePainter();
    const QRect display = drawing.place(face()->display).toRect();
    if (snapshot()->powered) {
        paintPicture(painter, display, snapshot()->picture, *face());
    } else {
        painter.fillRect(display, toQColor(face()->displayBackground).darker(260));
        painter.setPen(Qt::white);
        painter.drawText(display, Qt::AlignCenter, tr("Switched off"));
    }
    if (held_.empty() && latched_.empty()) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const KeyCap& cap : face()->keyCaps) {
        if (latched_.contains(keyOf(cap)) ||
            std::find(held_.begin(), held_.end(), keyOf(cap)) != held_.end()) {
            drawing.paintKey(painter, cap, true);
        }
    }
}

void MachinePanel::paintFocusHint(QPainter& painter) const {
    if (hasFocus()) {
        const QRectF outline = facePainter().place({0, 0, face()->width, face()->height});
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().color(QPalette::Highlight), 2));
        painter.drawRoundedRect(outline.adjusted(-2, -2, 2, 2), 8, 8);
        painter.restore();
    }
    painter.setPen(palette().color(hasFocus() ? QPalette::WindowText : QPalette::PlaceholderText));
    painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignBottom,
                     hasFocus() ? tr("Your keyboard now types on the machine")
                                : tr("Click the machine to type on it"));
}

bool MachinePanel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const KeyCap* cap = capAt(help->pos());
        const QString hostKey = cap != nullptr ? hostKeyName(*cap) : QString();
        QToolTip::showText(help->globalPos(),
                           hostKey.isEmpty() ? QString() : tr("On your keyboard: %1").arg(hostKey));
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride && isEditorShortcut(*static_cast<QKeyEvent*>(event)) &&
        !isPasteAsKeys(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    // Tab would move the focus, even on a machine that has such a key.
    if (event->type() == QEvent::KeyPress && snapshot()) {
        auto* key = static_cast<QKeyEvent*>(event);
        if (key->key() == Qt::Key_Tab && !keysForHostKey(*snapshot()->description, *key).empty()) {
            keyPressEvent(key);
            return true;
        }
    }
    return SnapshotView::event(event);
}

void MachinePanel::strike(const std::vector<KeyId>& keys) {
    releaseKeys();
    const KeyId last = keys.back();
    const KeyKind kind = snapshot()->description->key(last).kind;
    if (kind == KeyKind::Switch) {
        emit keyChanged({last, !snapshot()->switchesOn.contains(last)});
    } else if (kind == KeyKind::Plain) {
        for (const KeyId key : keys) {
            latched_.erase(key);
        }
        held_.assign(latched_.begin(), latched_.end());
        held_.insert(held_.end(), keys.begin(), keys.end());
        latched_.clear();
        for (const KeyId key : held_) {
            emit keyChanged({key, true});
        }
    } else if (!latched_.insert(last).second) {
        latched_.erase(last);
    }
    update();
}

void MachinePanel::releaseKeys() {
    const std::vector<KeyId> keys = std::exchange(held_, {});
    std::for_each(keys.rbegin(), keys.rend(), [this](KeyId key) { emit keyChanged({key, false}); });
    update();
}

void MachinePanel::mousePressEvent(QMouseEvent* event) {
    if (const KeyCap* cap = capAt(event->position()); cap != nullptr && event->button() == Qt::LeftButton) {
        strike({keyOf(*cap)});
    }
}

void MachinePanel::mouseReleaseEvent(QMouseEvent* /*event*/) {
    releaseKeys();
}

void MachinePanel::keyPressEvent(QKeyEvent* event) {
    const auto keys = snapshot() ? keysForHostKey(*snapshot()->description, *event) : std::vector<KeyId>();
    if (keys.empty()) {
        SnapshotView::keyPressEvent(event);
    } else if (!event->isAutoRepeat()) {
        heldScanCode_ = event->nativeScanCode();
        strike(keys);
    }
}

void MachinePanel::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat() && event->nativeScanCode() == heldScanCode_) {
        releaseKeys();
    }
}

void MachinePanel::focusOutEvent(QFocusEvent* event) {
    releaseKeys();
    SnapshotView::focusOutEvent(event);
}

} // namespace hexbench
