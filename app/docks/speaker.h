#pragma once

#include "emulator/peripherals/pin_signal.h"

#include <QIODevice>
#include <QPointer>

#include <memory>

class QAudioSink;

namespace hexbench {

/// Plays a pin's levels on the host.
class Speaker {
public:
    Speaker();
    ~Speaker();

    /// False if the host has no sound device, which is otherwise harmless.
    bool open();
    void close();
    /// Goes on from the last call up to `now`. It is silent unless it is open.
    void play(const std::deque<PinChange>& log, int pin, Cycles now, Cycles cyclesPerSecond);

private:
    PinSound sound_;
    std::unique_ptr<QAudioSink> sink_;
    QPointer<QIODevice> output_;
};

} // namespace hexbench
