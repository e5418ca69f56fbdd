#pragma once

#include "emulator/peripherals/tf20.h"

namespace hexbench {

/// One function of a TF-20, from its request to its replies (Software Reference Manual, 10.6).
class Tf20::Call {
public:
    static constexpr std::size_t mostOpenFiles = 64;

    Call(Unit& unit, std::span<const Byte> request) : unit_(unit), request_(request) {}

    std::vector<EpspReply> perform(Byte function);

private:
    /// Those below 7 are CP/M's, for random reading and writing.
    enum class Code : Byte {
        Done = 0x00,
        NoRecord = 0x01,
        DiskFull = 0x02,
        NoExtent = 0x04,
        DirectoryFull = 0x05,
        RecordTooHigh = 0x06,
        ReadError = 0xFA,
        WriteError = 0xFB,
        SelectError = 0xFC,
        DiskProtected = 0xFD,
        FileProtected = 0xFE,
        NotFound = 0xFF,
    };
    enum class Access : std::uint8_t { Read, Write };

    /// Sets `drive_` and `disk_` if the drive, 0 or 1, can be used so.
    Code use(std::size_t drive, Access access);
    /// The same for the drive code at that place in the request.
    Code useDriveAt(std::size_t place, Access access);
    /// The same for the file whose handle opens the request, and sets `file_`.
    Code useFile(Access access);
    /// Counts the change if it was made.
    Code changed(DiskOutcome outcome);
    DiskName nameAt(std::size_t place) const { return DiskName::in(request_.subspan(place)); }
    Word wordAt(std::size_t place) const { return makeWord(request_[place], request_[place + 1]); }
    void put(std::size_t place, std::span<const Byte> bytes);
    void putPosition();
    Code seek(std::size_t place);
    void remember(const DiskName& name);
    std::optional<DiskEntry> nextMatch(Search& search) const;
    std::optional<std::vector<Byte>> contentOf(const std::optional<DiskName>& name) const;
    Code useSector(Access access, std::span<Byte>& sector);
    /// Uses the first drive for reading and the second for writing.
    Code useBoth();
    void reportTracks(std::size_t count, bool numbered);

    Code doNothing();
    Code open();
    Code create();
    Code close();
    Code findFirst();
    Code findNext();
    Code remove();
    Code rename();
    Code readRecord();
    Code writeRecord();
    Code fileSize();
    Code copyDisk();
    Code writeSector();
    Code format();
    Code generateSystem();
    Code freeSpace();
    Code readSector();
    Code boot();
    Code openProgram();
    Code readProgram();

    Unit& unit_;
    std::span<const Byte> request_;
    std::vector<Byte> reply_;
    std::vector<EpspReply> progress_; ///< What goes before the last reply.
    Byte drive_ = 0;
    DiskImage* disk_ = nullptr;
    OpenFile* file_ = nullptr;
};

} // namespace hexbench
