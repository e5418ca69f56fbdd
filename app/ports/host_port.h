#pragma once

#include "core/epsp/line_format.h"

#include <QElapsedTimer>
#include <QThread>

class QIODevice;

namespace hexbench {

/// A serial port of this computer, or a pseudo-terminal. It is read on a thread of its own, so that a busy
/// window neither loses bytes nor spoils their times.
class HostPort : public QObject {
    Q_OBJECT

public:
    /// The ports that the system lists.
    static QStringList available();

    /// Times count from the start of `clock`.
    explicit HostPort(const QElapsedTimer& clock);
    ~HostPort() override;

    /// An empty name makes a new pseudo-terminal. Gives the reason if it fails, or else an empty text.
    QString open(const QString& name, const LineFormat& format);
    /// The path by which it is known; for a new pseudo-terminal, what the other program must open.
    const QString& name() const { return name_; }
    void write(const QByteArray& bytes);
    void setControl(ModemControl control);

signals:
    /// `nanoseconds` is when the last of them had arrived.
    void received(const QByteArray& bytes, quint64 nanoseconds);
    /// It has been unplugged, and is closed.
    void lost();

private:
    QString openOnThread(const LineFormat& format);

    QElapsedTimer clock_;
    QString name_;
    QThread thread_;
    QObject* worker_;             ///< Lives on that thread, and ends with it.
    QIODevice* device_ = nullptr; ///< Its child, used only there.
};

} // namespace hexbench
