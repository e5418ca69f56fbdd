#include "app/docks/speaker.h"

#include <QAudioDevice>
#include <QAudioSink>
#include <QMediaDevices>

namespace hexbench {

Speaker::Speaker() = default;
Speaker::~Speaker() = default;

void Speaker::close() {
    output_.clear();
    sink_.reset();
}

bool Speaker::open() {
    close();
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    if (!device.isNull()) {
        QAudioFormat format;
        format.setSampleRate(PinSound::sampleRate);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        sink_ = std::make_unique<QAudioSink>(device, format);
        constexpr qint64 bufferMicroseconds = 150'000;
        sink_->setBufferSize(format.bytesForDuration(bufferMicroseconds));
        output_ = sink_->start();
    }
    return !output_.isNull();
}

void Speaker::play(const std::deque<PinChange>& log, int pin, Cycles now, Cycles cyclesPerSecond) {
    if (!output_) {
        return;
    }
    const std::vector<std::int16_t> samples = sound_.samplesUntil(log, pin, now, cyclesPerSecond);
    // Above real time there is more sound than can be played, and the rest is dropped.
    const auto bytes = static_cast<qsizetype>(std::span(samples).size_bytes());
    if (bytes > 0 && bytes <= sink_->bytesFree()) {
        output_->write(reinterpret_cast<const char*>(samples.data()), bytes);
    }
}

} // namespace hexbench
