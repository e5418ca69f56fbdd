#include "app/ports/pseudo_terminal.h"

#include <QSocketNotifier>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#endif

namespace hexbench {

#ifdef Q_OS_UNIX

PseudoTerminal::~PseudoTerminal() {
    delete notifier_;
    for (const int end : {farEnd_, nearEnd_}) {
        if (end >= 0) {
            ::close(end);
        }
    }
}

bool PseudoTerminal::open(OpenMode mode) {
    constexpr int flags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;
    nearEnd_ = posix_openpt(flags);
    const char* name =
        nearEnd_ >= 0 && grantpt(nearEnd_) == 0 && unlockpt(nearEnd_) == 0 ? ptsname(nearEnd_) : nullptr;
    farEnd_ = name != nullptr ? ::open(name, flags) : -1;
    termios settings{};
    if (farEnd_ < 0 || tcgetattr(farEnd_, &settings) != 0) {
        setErrorString(qt_error_string());
        return false;
    }
    cfmakeraw(&settings);
    tcsetattr(farEnd_, TCSANOW, &settings);
    path_ = QString::fromLocal8Bit(name);
    notifier_ = new QSocketNotifier(nearEnd_, QSocketNotifier::Read, this);
    connect(notifier_, &QSocketNotifier::activated, this, &QIODevice::readyRead);
    return QIODevice::open(mode | Unbuffered);
}

qint64 PseudoTerminal::readData(char* data, qint64 most) {
    return std::max<qint64>(0, ::read(nearEnd_, data, static_cast<std::size_t>(most)));
}

qint64 PseudoTerminal::writeData(const char* data, qint64 size) {
    return std::max<qint64>(0, ::write(nearEnd_, data, static_cast<std::size_t>(size)));
}

#else

PseudoTerminal::~PseudoTerminal() = default;

bool PseudoTerminal::open(OpenMode /*mode*/) {
    setErrorString(tr("this system has no pseudo-terminals"));
    return false;
}

qint64 PseudoTerminal::readData(char* /*data*/, qint64 /*most*/) {
    return -1;
}

qint64 PseudoTerminal::writeData(const char* /*data*/, qint64 /*size*/) {
    return -1;
}

#endif

} // namespace hexbench
