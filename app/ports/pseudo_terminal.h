#pragma once

#include <QIODevice>

class QSocketNotifier;

namespace hexbench {

/// A new pseudo-terminal, which another program opens by its path as it would a serial port. Like a wire, it
/// loses what nobody reads. It does not open on a system that has none.
class PseudoTerminal : public QIODevice {
    Q_OBJECT

public:
    using QIODevice::QIODevice;
    ~PseudoTerminal() override;

    bool open(OpenMode mode) override;
    bool isSequential() const override { return true; }
    const QString& path() const { return path_; }

protected:
    qint64 readData(char* data, qint64 most) override;
    qint64 writeData(const char* data, qint64 size) override;

private:
    QString path_;
    int nearEnd_ = -1;
    int farEnd_ = -1; ///< Kept open, so that programs can come and go.
    QSocketNotifier* notifier_ = nullptr;
};

} // namespace hexbench
