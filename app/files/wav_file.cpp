#include "app/files/wav_file.h"

#include "app/files/file_io.h"
#include "app/files/sound_file.h"
#include "core/formats/byte_text.h"
#include "core/formats/hx20_tape.h"
#include "core/formats/program_format.h"
#include "core/formats/tape_sound.h"

#include <QFile>
#include <QFileInfo>
#include <QtEndian>

#include <tuple>

namespace hexbench {
namespace {

constexpr int lowestSampleRate = 8000;
constexpr int highestSampleRate = 384'000;
constexpr int writtenSampleRate = 44'100;
constexpr int mostChannels = 16;
/// An hour, and the silence that writeWav() puts around it.
constexpr sf_count_t mostSeconds = longestTape / tapeTicksPerSecond + 2;

Diagnostic wavError(const QString& path, Message message) {
    return {Severity::Error, {path.toStdString()}, std::move(message)};
}

QByteArray riffHeaderOf(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(12) : QByteArray();
}

std::optional<Diagnostic> refuseWithoutLibrary(const QString& path) {
    const QString reason = SoundFile::libraryError();
    if (reason.isEmpty()) {
        return std::nullopt;
    }
    return wavError(path, {TRANSLATABLE("Files", "WAV files need libsndfile, which cannot be loaded: %1"),
                           {reason.toStdString()}});
}

Message damagedWav(const SoundFile& sound) {
    return {TRANSLATABLE("Files", "this is not a WAV file, or it is cut or damaged: %1"), {sound.error()}};
}

std::optional<Message> objectionTo(const SoundFile& sound, TapeFormat tape) {
    const SF_INFO& format = sound.format();
    if (!sound.isOpen()) {
        return damagedWav(sound);
    }
    if (format.samplerate < lowestSampleRate || format.samplerate > highestSampleRate) {
        return Message{TRANSLATABLE("Files", "the sample rate is %1 Hz; a tape needs from %2 to %3 Hz"),
                       {std::to_string(format.samplerate), std::to_string(lowestSampleRate),
                        std::to_string(highestSampleRate)}};
    }
    if (format.channels > mostChannels) {
        return Message{TRANSLATABLE("Files", "the recording has %1 channels, and the limit is %2"),
                       {std::to_string(format.channels), std::to_string(mostChannels)}};
    }
    if (format.frames > mostSeconds * format.samplerate) {
        return Message{TRANSLATABLE("Files", "the recording is longer than the limit of an hour")};
    }
    // An HX-20's tape is written with no silence around it, so a blank one is empty.
    if (format.frames == 0 && tape != TapeFormat::Hx20) {
        return Message{TRANSLATABLE("Files", "the file holds no sound")};
    }
    return std::nullopt;
}

Recording readChannel(SoundFile& sound, int channel, TapeFormat format) {
    const auto channels = static_cast<std::size_t>(sound.format().channels);
    CrossingFinder finder(sound.format().samplerate, format);
    std::vector<float> buffer(0x10000);
    for (std::span<float> frames = sound.read(buffer); !frames.empty(); frames = sound.read(buffer)) {
        const std::size_t count = frames.size() / channels;
        for (std::size_t index = 0; index < count; ++index) {
            frames[index] = frames[index * channels + static_cast<std::size_t>(channel)];
        }
        finder.add(frames.first(count));
    }
    return format == TapeFormat::Hx20 ? finder.finish() : restoreTones(finder.finish());
}

/// Loudness says little: the other channel may hold hum, hiss or a voice.
struct ChannelMerit {
    std::size_t soundFiles = 0;
    std::size_t files = 0;
    std::ptrdiff_t flawlessness = 0; ///< Less one for each piece of damage.
    std::size_t crossings = 0;

    bool perfect() const { return files > 0 && soundFiles == files; }
    auto rank() const { return std::tuple(soundFiles, files > 0, flawlessness, crossings); }
};

template <typename File>
ChannelMerit meritOfFiles(const std::vector<File>& files, const Recording& recording) {
    ChannelMerit merit{.crossings = recording.crossings.size()};
    for (const File& file : files) {
        ++merit.files;
        merit.soundFiles += file.sound() ? 1U : 0U;
        merit.flawlessness -= std::ssize(file.damage);
    }
    return merit;
}

ChannelMerit meritOf(const Recording& recording, TapeFormat format) {
    return format == TapeFormat::Hx20 ? meritOfFiles(findHx20Files(recording), recording)
                                      : meritOfFiles(findTapeFiles(recording), recording);
}

} // namespace

bool isWavFile(const QString& path) {
    return hasWavHeader(toBytes(riffHeaderOf(path).toStdString())) ||
           (programFormatOfName(path.toStdString()) == ProgramFormat::Wav &&
            QFileInfo(path).size() > static_cast<qint64>(largestFileSize));
}

Result<Recording> readWav(const QString& path, TapeFormat format) {
    QFile file(path);
    if (std::optional<Diagnostic> refusal = openToRead(file)) {
        return std::move(*refusal);
    }
    if (std::optional<Diagnostic> refusal = refuseWithoutLibrary(path)) {
        return std::move(*refusal);
    }
    Recording best;
    ChannelMerit bestMerit;
    for (int channel = 0, channels = 1; channel < channels && !bestMerit.perfect(); ++channel) {
        SoundFile sound(file);
        if (std::optional<Message> objection = objectionTo(sound, format)) {
            return wavError(path, std::move(*objection));
        }
        channels = sound.format().channels;
        Recording recording = readChannel(sound, channel, format);
        if (!sound.error().empty()) {
            return wavError(path, damagedWav(sound));
        }
        const ChannelMerit merit = channels > 1 ? meritOf(recording, format) : ChannelMerit();
        if (channel == 0 || merit.rank() > bestMerit.rank()) {
            best = std::move(recording);
            bestMerit = merit;
        }
    }
    return best;
}

Result<RecognisedTape> readAnyWav(const QString& path, TapeFormat likely) {
    Result<Recording> first = readWav(path, likely);
    if (!first) {
        return first.error();
    }
    // Any sound may seem to hold a damaged KIM-1 record, but none has the HX-20's blocks by chance.
    const ChannelMerit merit = meritOf(*first, likely);
    const bool isHx20 = likely == TapeFormat::Hx20;
    if ((isHx20 ? merit.files : merit.soundFiles) == 0) {
        const TapeFormat other = isHx20 ? TapeFormat::Junior : TapeFormat::Hx20;
        if (Result<Recording> second = readWav(path, other); second && meritOf(*second, other).files > 0) {
            return RecognisedTape{std::move(*second), other};
        }
    }
    return RecognisedTape{std::move(*first), likely};
}

std::optional<Diagnostic> warnOfCutWav(const QString& path) {
    // Programs that record to a pipe cannot know the size, and write one near 2 or 4 GB.
    constexpr qint64 unknownSize = 0x7FFF0000;
    const QByteArray header = riffHeaderOf(path);
    if (!header.startsWith("RIFF") || !header.endsWith("WAVE")) {
        return std::nullopt;
    }
    // The stated size leaves out the first eight bytes, though some programs count them.
    const qint64 stated = qFromLittleEndian<quint32>(header.constData() + 4);
    const qint64 size = QFileInfo(path).size();
    if (stated <= size || stated >= unknownSize) {
        return std::nullopt;
    }
    return Diagnostic{Severity::Warning,
                      {path.toStdString()},
                      {TRANSLATABLE("Files", "the file is cut: it has %1 of its %2 bytes"),
                       {std::to_string(size), std::to_string(stated + 8)}}};
}

std::optional<Diagnostic> writeWav(const QString& path, const Recording& recording, TapeFormat format) {
    return writeSound(path, [&](const SampleSink& write) {
        return playRecording(recording, writtenSampleRate, write, format);
    });
}

std::optional<Diagnostic> writeSound(const QString& path,
                                     const std::function<bool(const SampleSink&)>& play) {
    if (std::optional<Diagnostic> refusal = refuseWithoutLibrary(path)) {
        return refusal;
    }
    return writeFile(path, [&](QIODevice& device) {
        SoundFile sound(
            device,
            {.samplerate = writtenSampleRate, .channels = 1, .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16});
        return sound.isOpen() && play([&](std::span<const float> samples) { return sound.write(samples); });
    });
}

} // namespace hexbench
