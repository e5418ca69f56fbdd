#pragma once

#include "app/docks/face_painter.h"
#include "app/docks/snapshot_view.h"

#include <QPixmap>

namespace hexbench {

/// The machine as it looks, drawn from its description. Its keys take the mouse and the host's keyboard.
class MachinePanel : public SnapshotView {
    Q_OBJECT

public:
    explicit MachinePanel(QWidget* parent = nullptr);

    /// Where the key of this name is drawn; empty if it is not.
    QRectF keyArea(std::string_view name) const;
    QSize sizeHint() const override;

signals:
    void keyChanged(hexbench::KeyInput input);

protected:
    void attach(const MachineDescription& description) override;
    void present(const Snapshot* previous) override;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    const Face* face() const;
    FacePainter facePainter() const;
    const KeyCap* capAt(const QPointF& point) const;
    KeyId keyOf(const KeyCap& cap) const;
    /// Releases what is held, then holds these keys together with any latched modifiers.
    void strike(const std::vector<KeyId>& keys);
    void releaseKeys();
    void paintCase();
    void paintFocusHint(QPainter& painter) const;

    QPixmap case_; ///< Plates and keys at rest, which seldom change.
    std::vector<KeyId> held_;
    std::set<KeyId> latched_; ///< Modifiers that were clicked, and go down with the next key.
    quint32 heldScanCode_ = 0;
};

} // namespace hexbench
