#pragma once

#include "app/docks/snapshot_view.h"

class QCheckBox;
class QComboBox;
class QToolButton;

namespace hexbench {

class Rs232Panel;
class TerminalScreen;

/// The serial terminal. Pasted text and files go out one character at a time, whenever the machine listens.
class TerminalView : public SnapshotView {
    Q_OBJECT

public:
    explicit TerminalView(QWidget* parent = nullptr);

signals:
    void switchMoved(hexbench::KeyInput input);
    void monitorWanted();
    void failed(const hexbench::Diagnostic& error);

protected:
    void attach(const MachineDescription& description) override;
    void present(const Snapshot* previous) override;

private:
    void print(const TerminalSnapshot::Paper& paper);
    void strike(char character);
    void sendText(const QString& text, const QString& sourceName);
    void askAndSendFile();

    TerminalScreen* screen_;
    QComboBox* baud_;
    QCheckBox* capitals_;
    Rs232Panel* rs232_;
    std::vector<QWidget*> forMonitor_;
    QToolButton* stopSending_ = nullptr;
    std::uint64_t shownCount_ = 0;
};

} // namespace hexbench
