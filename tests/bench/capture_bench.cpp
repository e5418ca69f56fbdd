#include "app/files/capture_file.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>
#include <fstream>
#include <random>

using namespace hexbench;
using namespace hexbench::epsp;

namespace {

constexpr std::size_t framesWanted = 1'000'000;

double cpuSeconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

/// 0 where the system does not say.
long peakMegabytes() {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    long kilobytes = 0;
    status >> kilobytes;
    return kilobytes / 1024;
}

/// A disk at work, as an emulated HX-20 records it: files are opened, eight records are read and eight
/// written, and now and then a block is damaged and sent again.
class BusyDisk {
public:
    std::vector<LineEvent> nextFile() {
        events_.clear();
        const std::string name = "\x0A\x40\x01" + std::to_string(10'000'000 + files_++ % 100) + "BAS" + '\0';
        exchange(0x0F, {name.begin(), name.end()}, {0});
        for (Byte record = 0; record < 8; ++record) {
            exchange(0x21, {0x0A, 0x40, record, 0, 0}, withRecord({0, record}, {0}));
            exchange(0x22, withRecord({0x0A, 0x40}, {record, 0, 0}), {0, record, 0});
        }
        exchange(0x10, {0x0A, 0x40}, {0});
        return events_;
    }

private:
    std::vector<Byte> withRecord(std::vector<Byte> data, const std::vector<Byte>& end) {
        for (std::size_t index = 0; index < 128 + end.size(); ++index) {
            data.push_back(index < 128 ? lowByte(random_()) : end[index - 128]);
        }
        return data;
    }

    void send(Sender sender, const std::vector<Byte>& bytes) {
        cycles_ += 300 + random_() % 600;
        for (const Byte byte : bytes) {
            const Origin origin = sender == Sender::Machine ? Origin{0xE123, 0x3004} : Origin{};
            events_.push_back(
                {cycles_ * 78'125 / 48, byte, SerialLine::HighSpeed, sender, {.origin = origin}});
            cycles_ += 160;
        }
    }

    void message(Sender sender, Sender receiver, const Header& header, const std::vector<Byte>& data) {
        send(sender, headerBlock(header));
        send(receiver, {ack});
        if (random_() % 100 == 0) {
            std::vector<Byte> damaged = textBlock(data);
            damaged[1] ^= 1;
            send(sender, damaged);
            send(receiver, {nak});
        }
        send(sender, textBlock(data));
        send(receiver, {ack});
        send(sender, {eot});
    }

    void exchange(Byte function, const std::vector<Byte>& request, const std::vector<Byte>& reply) {
        send(Sender::Machine, {eot});
        send(Sender::Machine, selectBlock(firstFloppyId, masterId));
        send(Sender::Partner, {ack});
        message(Sender::Machine, Sender::Partner,
                {0, firstFloppyId, masterId, function, lowByte(request.size() - 1)}, request);
        message(Sender::Partner, Sender::Machine,
                {1, masterId, firstFloppyId, function, lowByte(reply.size() - 1)}, reply);
        send(Sender::Machine, {eot});
    }

    std::mt19937 random_;
    std::vector<LineEvent> events_;
    Cycles cycles_ = 0;
    unsigned files_ = 0;
};

int openAndFilter(const QString& path) {
    double start = cpuSeconds();
    const Result<LoadedCapture> loaded = readCaptureFile(path);
    if (!loaded || loaded->capture.size() < framesWanted) {
        return 1;
    }
    std::printf("%-7s %3lld MB, %zu frames: opens in %.2f s\n", qPrintable(QFileInfo(path).suffix()),
                QFileInfo(path).size() >> 20, loaded->capture.size(), cpuSeconds() - start);
    const Dissector dissector(loaded->capture);
    for (const char* expression : {"fnc == 0x0F && !checksum_ok", "file == \"10000042.BAS\" && record > 3",
                                   "data contains 12:34", "info contains \"record 7\""}) {
        start = cpuSeconds();
        const std::size_t found = Filter::compile(expression)->select(dissector).size();
        std::printf("  %-40s %6zu frames in %.2f s\n", expression, found, cpuSeconds() - start);
    }
    std::printf("  peak memory %ld MB\n", peakMegabytes());
    return 0;
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (argc > 1) {
        return openAndFilter(QCoreApplication::arguments().at(1));
    }
    Capture capture;
    BusyDisk disk;
    const double start = cpuSeconds();
    while (capture.size() < framesWanted) {
        capture.append(disk.nextFile());
    }
    capture.finish();
    std::printf("live, %.0f s of traffic: taken in %.2f s\n",
                static_cast<double>(capture.time(capture.size() - 1)) / nanosecondsPerSecond,
                cpuSeconds() - start);
    const QTemporaryDir folder;
    for (const char* name : {"line.txt", "line.pcapng"}) {
        std::fflush(stdout);
        // Each is opened by a process of its own, so that the peak is its own.
        if (writeCaptureFile(folder.filePath(name), capture) ||
            QProcess::execute(QCoreApplication::applicationFilePath(), {folder.filePath(name)}) != 0) {
            return 1;
        }
    }
    return 0;
}
