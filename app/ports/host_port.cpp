#include "app/ports/host_port.h"

#include "app/ports/pseudo_terminal.h"

#include <QSerialPort>
#include <QSerialPortInfo>
#include <QTimer>

#include <array>

#ifdef Q_OS_UNIX
#include <poll.h>
#endif

namespace hexbench {
namespace {

/// Qt 6.8 reports no error for a port that has hung up.
bool hasHungUp([[maybe_unused]] const QSerialPort& port) {
#ifdef Q_OS_UNIX
    pollfd watched{port.handle(), 0, 0};
    return poll(&watched, 1, 0) > 0 && (watched.revents & POLLHUP) != 0;
#else
    return false;
#endif
}

} // namespace

QStringList HostPort::available() {
    QStringList names;
    const QList<QSerialPortInfo> ports = QSerialPortInfo::availablePorts();
    for (const QSerialPortInfo& port : ports) {
        names << port.systemLocation();
    }
    return names;
}

HostPort::HostPort(const QElapsedTimer& clock) : clock_(clock), worker_(new QObject) {
    worker_->moveToThread(&thread_);
    connect(&thread_, &QThread::finished, worker_, &QObject::deleteLater);
    thread_.start();
}

HostPort::~HostPort() {
    thread_.quit();
    thread_.wait();
}

QString HostPort::open(const QString& name, const LineFormat& format) {
    name_ = name;
    QString failure;
    QMetaObject::invokeMethod(
        worker_, [&] { failure = openOnThread(format); }, Qt::BlockingQueuedConnection);
    return failure;
}

QString HostPort::openOnThread(const LineFormat& format) {
    auto* terminal = name_.isEmpty() ? new PseudoTerminal(worker_) : nullptr;
    auto* port = name_.isEmpty() ? nullptr : new QSerialPort(name_, worker_);
    device_ = port != nullptr ? static_cast<QIODevice*>(port) : terminal;
    if (port != nullptr) {
        constexpr std::array parities{QSerialPort::NoParity, QSerialPort::EvenParity, QSerialPort::OddParity};
        port->setBaudRate(static_cast<qint32>(format.baud));
        port->setDataBits(static_cast<QSerialPort::DataBits>(format.dataBits));
        port->setParity(parities.at(static_cast<std::size_t>(format.parity)));
        port->setStopBits(format.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
    }
    if (!device_->open(QIODevice::ReadWrite)) {
        return device_->errorString();
    }
    connect(device_, &QIODevice::readyRead, worker_, [this] {
        if (const QByteArray bytes = device_->readAll(); !bytes.isEmpty()) {
            emit received(bytes, static_cast<quint64>(clock_.nsecsElapsed()));
        }
    });
    if (port == nullptr) {
        name_ = terminal->path();
        return {};
    }
    const auto closeIf = [this, port](bool gone) {
        if (gone && port->isOpen()) {
            port->close();
            emit lost();
        }
    };
    connect(
        port, &QSerialPort::errorOccurred, worker_,
        [closeIf](QSerialPort::SerialPortError error) {
            closeIf(error == QSerialPort::ResourceError || error == QSerialPort::ReadError ||
                    error == QSerialPort::WriteError);
        },
        Qt::QueuedConnection);
    auto* watch = new QTimer(port);
    connect(watch, &QTimer::timeout, port, [closeIf, port] { closeIf(hasHungUp(*port)); });
    watch->start(250);
    return {};
}

void HostPort::write(const QByteArray& bytes) {
    // Far more than a line can have waiting: the rest would only fill memory.
    constexpr qint64 mostUnsent = 1 << 20;
    QMetaObject::invokeMethod(worker_, [this, bytes] {
        if (device_ != nullptr && device_->isOpen() && device_->bytesToWrite() < mostUnsent) {
            device_->write(bytes);
        }
    });
}

void HostPort::setControl(ModemControl control) {
    QMetaObject::invokeMethod(worker_, [this, control] {
        if (auto* port = qobject_cast<QSerialPort*>(device_); port != nullptr && port->isOpen()) {
            port->setDataTerminalReady(control.dtr);
            port->setRequestToSend(control.rts);
        }
    });
}

} // namespace hexbench
