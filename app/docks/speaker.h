#pragma once

#include "app/controller/pin_signal.h"
#include "app/controller/snapshot.h"

#include <QAudioSink>
#include <QPointer>

namespace hexbench {

/// Plays one of the user ports' pins on the host. It opens the sound device only once it is connected.
class Speaker {
public:
    /// None disconnects it. False if the host has no sound device, which is otherwise harmless.
    bool connectTo(std::optional<int> pin);
    void play(const Snapshot& snapshot);

private:
    int pin_ = 0;
    PinSound sound_;
    std::unique_ptr<QAudioSink> sink_;
    QPointer<QIODevice> output_;
};

} // namespace hexbench
