#include "emulator/peripherals/tf20.h"

#include "emulator/peripherals/tf20_call.h"

namespace hexbench {

std::vector<EpspReply> Tf20::serve(const epsp::Header& header, std::span<const Byte> data) {
    if (!answersTo(header.did)) {
        return {};
    }
    return Call(unitStates_.at(std::size_t{header.did} - epsp::firstFloppyId), data).perform(header.fnc);
}

void Tf20::insert(std::size_t drive, const std::optional<std::vector<Byte>>& image, bool sameDisk) {
    if (drive >= driveCount) {
        return;
    }
    Unit& unit = unitStates_.at(drive / 2);
    Drive& changed = unit.drives.at(drive % 2);
    changed.disk = image ? std::optional(DiskImage(*image)) : std::nullopt;
    ++changed.revision;
    if (!sameDisk) {
        std::erase_if(unit.files, [drive](const OpenFile& file) { return file.drive == drive % 2; });
    }
}

void Tf20::setWriteProtected(std::size_t drive, bool writeProtected) {
    if (drive < driveCount) {
        unitStates_.at(drive / 2).drives.at(drive % 2).writeProtected = writeProtected;
    }
}

DriveStatus Tf20::status(std::size_t drive) const {
    if (drive >= driveCount) {
        return {};
    }
    const Drive& asked = unitStates_.at(drive / 2).drives.at(drive % 2);
    return {asked.disk.has_value(), asked.writeProtected, asked.revision, asked.accesses};
}

std::vector<Byte> Tf20::image(std::size_t drive) const {
    return status(drive).loaded ? unitStates_.at(drive / 2).drives.at(drive % 2).disk->bytes()
                                : std::vector<Byte>();
}

void Tf20::Drive::transferState(StateArchive& archive) {
    bool loaded = disk.has_value();
    archive(loaded, writeProtected, revision, accesses);
    if (!loaded) {
        disk.reset();
        return;
    }
    archive.memory((disk ? *disk : disk.emplace()).sectors());
}

void Tf20::OpenFile::transferState(StateArchive& archive) {
    archive(handle, name.bytes, record);
    archive.bounded(drive, 1);
}

void Tf20::Unit::transferState(StateArchive& archive) {
    archive(drives, search.pattern.bytes, search.extent, search.nextEntry);
    archive.bounded(search.drive, 1);
    archive.sequence(files, Call::mostOpenFiles);
    archive.sequence(program, addressSpaceSize);
}

void Tf20::transferState(StateArchive& archive) {
    archive(unitStates_);
    archive.bounded(units_, driveCount / 2);
}

} // namespace hexbench
