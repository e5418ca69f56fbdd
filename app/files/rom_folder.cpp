#include "app/files/rom_folder.h"

#include "app/files/file_io.h"
#include "core/base/hex.h"
#include "core/formats/program_format.h"
#include "core/isa/instruction.h"

#include <QDir>

#include <zlib.h>

#include <algorithm>

namespace hexbench {
namespace {

constexpr MessageId noRomFolder = TRANSLATABLE("Roms", "there is no such folder");
constexpr MessageId crowdedRomFolder =
    TRANSLATABLE("Roms", "this folder has more than %1 files; put the dumps in one of their own");
constexpr MessageId noRomSockets = TRANSLATABLE("Roms", "machine %1 cannot use ROM dumps");
constexpr MessageId noRomsFound = TRANSLATABLE("Roms", "no file in this folder is a ROM dump of machine %1");
constexpr MessageId notARom = TRANSLATABLE("Roms", "not used: this is not a ROM dump of machine %1");
constexpr MessageId romSocketTaken = TRANSLATABLE("Roms", "not used: %1 is the dump for address %2");

constexpr MessageId romTooLarge = TRANSLATABLE("Roms", "this is too large for the socket, which takes %1 KB");
constexpr MessageId noRomImage =
    TRANSLATABLE("Roms", "this file holds no ROM: it is empty, or text that is in no program format");

constexpr qsizetype mostRomFiles = 200;
/// Hex records take about three times the room of their bytes.
constexpr qint64 largestRomFile = 4 * addressSpaceSize;

/// The sockets that `range` covers; none if it does not begin with one, or runs out of them.
std::vector<const RomSocket*> socketsCovering(AddressRange range, const MachineDescription& machine) {
    std::vector<const RomSocket*> sockets;
    std::size_t next = range.first;
    for (const RomSocket& socket : machine.romSockets) {
        if (socket.range.first == next && next <= range.last) {
            sockets.push_back(&socket);
            next += socket.range.size();
        }
    }
    return next > range.last ? sockets : std::vector<const RomSocket*>();
}

/// How many calls and jumps lead back into the dump if it lies at its start address. Firmware has many; at a
/// wrong address it has few, and for another machine it does not touch this one's ports.
int selfReferences(const Segment& dump, const MachineDescription& machine) {
    const std::span<const Byte> bytes = dump.bytes;
    int inside = 0;
    int outside = 0;
    int portUses = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        const Instruction instruction =
            decodeInstruction(machine.cpu.cpu, lowWord(dump.start + at), bytes.subspan(at));
        if (instruction.size == 3 && instruction.target) {
            ++(lowWord(*instruction.target - dump.start) < bytes.size() ? inside : outside);
        } else if (instruction.size == 3) {
            const Address operand = makeWord(bytes[at + 2], bytes[at + 1]);
            portUses += static_cast<int>(
                std::count_if(machine.ioRegisters.begin(), machine.ioRegisters.end(),
                              [operand](const IoRegister& port) { return port.address == operand; }));
        }
        at += instruction.size;
    }
    constexpr int fewestReferences = 8;
    // Only the 6502 machines can be taken for each other, and most HX-20 ROMs touch no port.
    const bool ofThisMachine = machine.cpu.cpu != Cpu::Mos6502 || portUses >= 2;
    return inside >= fewestReferences && inside > outside && ofThisMachine ? inside : 0;
}

std::optional<RomDump> recogniseDump(const QFileInfo& file, const MachineDescription& machine) {
    const Result<std::vector<Byte>> image = readRomImage(file.filePath(), addressSpaceSize);
    if (!image) {
        return std::nullopt;
    }
    const std::vector<Byte>& bytes = *image;
    const auto checksum = static_cast<std::uint32_t>(crc32_z(0, bytes.data(), bytes.size()));
    std::optional<RomDump> best;
    int bestScore = 0;
    for (const RomSocket& socket : machine.romSockets) {
        const std::size_t last = socket.range.first + bytes.size() - 1;
        RomDump dump{file.filePath(),
                     socketsCovering({socket.range.first, lowWord(last)}, machine),
                     {socket.range.first, {bytes.begin(), bytes.end()}},
                     std::find(socket.knownDumps.begin(), socket.knownDumps.end(), checksum) !=
                         socket.knownDumps.end()};
        if (last >= addressSpaceSize || dump.sockets.empty()) {
            continue;
        }
        if (dump.known) {
            return dump;
        }
        if (const int score = selfReferences(dump.content, machine); score > bestScore) {
            bestScore = score;
            best = std::move(dump);
        }
    }
    return best;
}

} // namespace

Result<std::vector<Byte>> readRomImage(const QString& path, std::size_t size) {
    const std::string name = path.toStdString();
    const Diagnostic tooLarge{Severity::Error, {name}, {romTooLarge, {std::to_string(size / 1024)}}};
    const Result<std::vector<Byte>> stored =
        QFileInfo(path).size() <= largestRomFile ? readBytes(path) : tooLarge;
    if (!stored) {
        return stored.error();
    }
    const auto format = recogniseProgramFormat(*stored, {});
    const Build read = format ? readProgram(*stored, *format, name) : Build();
    for (const Diagnostic& diagnostic : read.diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            return diagnostic;
        }
    }
    const std::optional<AddressRange> extent = read.program.image.extent();
    if (!extent) {
        return Diagnostic{Severity::Error, {name}, {noRomImage, {}}};
    }
    const std::span<const Byte> bytes = read.program.image.bytes(extent->first, extent->size());
    if (bytes.size() > size) {
        return tooLarge;
    }
    return std::vector<Byte>(bytes.begin(), bytes.end());
}

void RomFolder::fitTo(MachineOptions& options) const {
    options.roms.clear();
    options.slaveRoms.clear();
    for (const RomDump& dump : dumps) {
        (dump.sockets.front()->ofSlave ? options.slaveRoms : options.roms).push_back(dump.content);
    }
}

Result<RomFolder> readRomFolder(const QString& folder, const MachineDescription& machine) {
    const std::string id(machine.id);
    const auto refuse = [&](Message message) {
        return Diagnostic{Severity::Error, {folder.toStdString()}, std::move(message)};
    };
    if (machine.romSockets.empty()) {
        return refuse({noRomSockets, {id}});
    }
    if (!QFileInfo(folder).isDir()) {
        return refuse({noRomFolder, {}});
    }
    const QFileInfoList files = QDir(folder).entryInfoList(QDir::Files, QDir::Name);
    if (files.size() > mostRomFiles) {
        return refuse({crowdedRomFolder, {std::to_string(mostRomFiles)}});
    }
    RomFolder result;
    std::vector<RomDump> candidates;
    for (const QFileInfo& file : files) {
        if (auto dump = recogniseDump(file, machine)) {
            candidates.push_back(std::move(*dump));
        } else {
            result.passedOver.push_back(
                {Severity::Warning, {file.filePath().toStdString()}, {notARom, {id}}});
        }
    }
    std::stable_partition(candidates.begin(), candidates.end(),
                          [](const RomDump& dump) { return dump.known; });
    for (RomDump& dump : candidates) {
        const auto rival = std::find_if(result.dumps.begin(), result.dumps.end(), [&](const RomDump& other) {
            return std::find_first_of(other.sockets.begin(), other.sockets.end(), dump.sockets.begin(),
                                      dump.sockets.end()) != other.sockets.end();
        });
        if (rival == result.dumps.end()) {
            result.dumps.push_back(std::move(dump));
        } else {
            result.passedOver.push_back(
                {Severity::Warning,
                 {dump.path.toStdString()},
                 {romSocketTaken,
                  {QFileInfo(rival->path).fileName().toStdString(), toHex(dump.content.start, 4)}}});
        }
    }
    if (result.dumps.empty()) {
        return refuse({noRomsFound, {id}});
    }
    return result;
}

} // namespace hexbench
