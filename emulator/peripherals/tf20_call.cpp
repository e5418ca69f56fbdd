#include "emulator/peripherals/tf20_call.h"

#include "core/base/hex.h"

namespace hexbench {
namespace {

/// Both sides, at 300 turns a minute.
constexpr std::uint32_t trackMilliseconds = 400;
constexpr std::array<Byte, 2> endOfProgress{0xFF, 0xFF};

enum class Relocation : Byte { None, FromStart, FromEnd };

/// 0 is the default drive, which is the unit's first.
std::size_t driveOfCode(Byte code) {
    return code == 0 ? 0 : code - 1U;
}

/// The file has a page of header with the size in bytes 1 and 2, then code for $6000, then a bit for each
/// byte of the code, high bit first, which is set where that byte is the high half of an address.
std::optional<std::vector<Byte>> relocatedProgram(std::span<const Byte> file, Relocation relocation,
                                                  Address address) {
    constexpr std::size_t headerSize = 256;
    constexpr Byte linkedPage = 0x60;
    if (file.size() < headerSize) {
        return std::nullopt;
    }
    const std::size_t size = makeWord(file[2], file[1]);
    const std::size_t mapSize = relocation == Relocation::None ? 0 : (size + 7) / 8;
    if (relocation > Relocation::FromEnd || file.size() < headerSize + size + mapSize) {
        return std::nullopt;
    }
    const std::span<const Byte> code = file.subspan(headerSize, size);
    const std::span<const Byte> map = file.subspan(headerSize + size, mapSize);
    const Byte page = highByte(relocation == Relocation::FromEnd ? address - size : address);
    std::vector<Byte> program(code.begin(), code.end());
    for (std::size_t index = 0; index < size && !map.empty(); ++index) {
        if ((map[index / 8] & 0x80 >> index % 8) != 0) {
            program[index] = lowByte(program[index] + page - linkedPage);
        }
    }
    return program;
}

} // namespace

std::vector<EpspReply> Tf20::Call::perform(Byte function) {
    struct Function {
        Byte fnc;
        std::size_t requestSize;
        std::size_t replySize;
        std::size_t codePlace;
        Code (Call::*work)();
    };
    static constexpr std::array<Function, 22> functions{{
        {0x0D, 1, 1, 0, &Call::doNothing},     {0x0E, 1, 1, 0, &Call::doNothing},
        {0x0F, 15, 1, 0, &Call::open},         {0x10, 2, 1, 0, &Call::close},
        {0x11, 13, 33, 0, &Call::findFirst},   {0x12, 1, 33, 0, &Call::findNext},
        {0x13, 13, 1, 0, &Call::remove},       {0x16, 15, 1, 0, &Call::create},
        {0x17, 32, 1, 0, &Call::rename},       {0x21, 5, 131, 130, &Call::readRecord},
        {0x22, 133, 3, 2, &Call::writeRecord}, {0x23, 2, 6, 5, &Call::fileSize},
        {0x7A, 1, 3, 2, &Call::copyDisk},      {0x7B, 131, 1, 0, &Call::writeSector},
        {0x7C, 1, 3, 2, &Call::format},        {0x7D, 1, 3, 2, &Call::generateSystem},
        {0x7E, 1, 2, 1, &Call::freeSpace},     {0x7F, 3, 129, 128, &Call::readSector},
        {0x80, 1, 256, 0, &Call::boot},        {0x81, 14, 3, 0, &Call::openProgram},
        {0x82, 1, 1, 0, &Call::doNothing},     {0x83, 2, 131, 130, &Call::readProgram},
    }};
    const auto* known = std::find_if(functions.begin(), functions.end(),
                                     [function](const Function& row) { return row.fnc == function; });
    if (known == functions.end()) {
        return {{{static_cast<Byte>(Code::NotFound)}}};
    }
    reply_.resize(known->replySize);
    const Code code = request_.size() < known->requestSize ? Code::SelectError : (this->*known->work)();
    reply_[known->codePlace] = static_cast<Byte>(code);
    progress_.push_back({std::move(reply_), progress_.empty() ? 0 : trackMilliseconds});
    return std::move(progress_);
}

Tf20::Call::Code Tf20::Call::use(std::size_t drive, Access access) {
    if (drive >= unit_.drives.size()) {
        return Code::SelectError;
    }
    Drive& used = unit_.drives.at(drive);
    ++used.accesses;
    if (!used.disk) {
        return Code::ReadError;
    }
    drive_ = lowByte(drive);
    disk_ = &*used.disk;
    return access == Access::Write && used.writeProtected ? Code::DiskProtected : Code::Done;
}

Tf20::Call::Code Tf20::Call::useDriveAt(std::size_t place, Access access) {
    return use(driveOfCode(request_[place]), access);
}

Tf20::Call::Code Tf20::Call::useFile(Access access) {
    for (OpenFile& file : unit_.files) {
        if (file.handle == wordAt(0)) {
            file_ = &file;
            return use(file.drive, access);
        }
    }
    return access == Access::Read ? Code::ReadError : Code::WriteError;
}

Tf20::Call::Code Tf20::Call::useBoth() {
    const Code code = use(0, Access::Read);
    return code == Code::Done ? use(1, Access::Write) : code;
}

Tf20::Call::Code Tf20::Call::changed(DiskOutcome outcome) {
    switch (outcome) {
    case DiskOutcome::Done: ++unit_.drives.at(drive_).revision; return Code::Done;
    case DiskOutcome::ReadOnly: return Code::FileProtected;
    case DiskOutcome::Damaged: return Code::WriteError;
    default: return Code::NotFound;
    }
}

void Tf20::Call::put(std::size_t place, std::span<const Byte> bytes) {
    std::copy_n(bytes.begin(), std::min(bytes.size(), reply_.size() - place), &reply_[place]);
}

Tf20::Call::Code Tf20::Call::doNothing() {
    return Code::Done;
}

// Files

std::optional<DiskEntry> Tf20::Call::nextMatch(Search& search) const {
    while (search.nextEntry < disk::entryCount) {
        const DiskEntry entry = disk_->entry(search.nextEntry++);
        if (entry.user == 0 && entry.name().matches(search.pattern) &&
            (search.extent == '?' || entry.part() == search.extent / 2U)) {
            return entry;
        }
    }
    return std::nullopt;
}

void Tf20::Call::remember(const DiskName& name) {
    close();
    if (unit_.files.size() >= mostOpenFiles) {
        unit_.files.erase(unit_.files.begin());
    }
    unit_.files.push_back({wordAt(0), drive_, name});
}

Tf20::Call::Code Tf20::Call::open() {
    close();
    if (const Code code = useDriveAt(2, Access::Read); code != Code::Done) {
        return code;
    }
    Search search{drive_, nameAt(3), request_[14], 0};
    const std::optional<DiskEntry> entry = nextMatch(search);
    if (!entry) {
        return Code::NotFound;
    }
    remember(entry->name());
    return Code::Done;
}

Tf20::Call::Code Tf20::Call::create() {
    close();
    Code code = useDriveAt(2, Access::Write);
    // CP/M would enter the name a second time. A later extent comes into being with its first record.
    if (code == Code::Done && (request_[14] == 0 || !disk_->find(nameAt(3)))) {
        code = changed(disk_->write(nameAt(3), {}));
    }
    if (code == Code::Done) {
        remember(nameAt(3));
    }
    return code;
}

Tf20::Call::Code Tf20::Call::close() {
    const auto closed =
        std::erase_if(unit_.files, [this](const OpenFile& file) { return file.handle == wordAt(0); });
    return closed != 0 ? Code::Done : Code::NotFound;
}

Tf20::Call::Code Tf20::Call::findFirst() {
    const std::size_t drive = driveOfCode(request_[0]);
    if (drive >= unit_.drives.size()) {
        unit_.search = {};
        return Code::SelectError;
    }
    unit_.search = {lowByte(drive), nameAt(1), request_[12], 0};
    return findNext();
}

Tf20::Call::Code Tf20::Call::findNext() {
    if (const Code code = use(unit_.search.drive, Access::Read); code != Code::Done) {
        return code;
    }
    if (!nextMatch(unit_.search)) {
        return Code::NotFound;
    }
    put(1,
        disk_->sectors().subspan(disk::directoryStart + (unit_.search.nextEntry - 1U) * sizeof(DiskEntry)));
    return Code::Done;
}

Tf20::Call::Code Tf20::Call::remove() {
    if (const Code code = useDriveAt(0, Access::Write); code != Code::Done) {
        return code;
    }
    std::vector<DiskFile> files = disk_->files();
    std::erase_if(files,
                  [this](const DiskFile& file) { return file.user != 0 || !file.name.matches(nameAt(1)); });
    if (std::any_of(files.begin(), files.end(),
                    [](const DiskFile& file) { return file.attributes.readOnly; })) {
        return Code::FileProtected;
    }
    Code code = Code::NotFound;
    for (const DiskFile& file : files) {
        code = changed(disk_->remove(file.name));
    }
    return code;
}

Tf20::Call::Code Tf20::Call::rename() {
    const Code code = useDriveAt(0, Access::Write);
    return code == Code::Done ? changed(disk_->rename(nameAt(1), nameAt(17))) : code;
}

void Tf20::Call::putPosition() {
    reply_[0] = lowByte(file_->record / disk::recordsPerExtent % 32);
    reply_[1] = lowByte(file_->record % disk::recordsPerExtent);
}

Tf20::Call::Code Tf20::Call::seek(std::size_t place) {
    if (request_[place + 2] != 0) {
        return Code::RecordTooHigh;
    }
    file_->record = makeWord(request_[place + 1], request_[place]);
    putPosition();
    return Code::Done;
}

Tf20::Call::Code Tf20::Call::readRecord() {
    Code code = useFile(Access::Read);
    if (code = code == Code::Done ? seek(2) : code; code != Code::Done) {
        return code;
    }
    disk::Record record{};
    switch (disk_->readRecord(file_->name, file_->record, record)) {
    case DiskOutcome::Done: put(2, record); return Code::Done;
    case DiskOutcome::NoRecord: return Code::NoRecord;
    case DiskOutcome::NoExtent: return Code::NoExtent;
    default: return Code::ReadError;
    }
}

Tf20::Call::Code Tf20::Call::writeRecord() {
    Code code = useFile(Access::Write);
    if (code = code == Code::Done ? seek(2 + disk::recordSize) : code; code != Code::Done) {
        return code;
    }
    disk::Record record{};
    std::copy_n(&request_[2], record.size(), record.begin());
    switch (const DiskOutcome outcome = disk_->writeRecord(file_->name, file_->record, record)) {
    case DiskOutcome::DiskFull: return Code::DiskFull;
    case DiskOutcome::DirectoryFull: return Code::DirectoryFull;
    case DiskOutcome::NotFound: return Code::WriteError;
    default: return changed(outcome);
    }
}

Tf20::Call::Code Tf20::Call::fileSize() {
    if (const Code code = useFile(Access::Read); code != Code::Done) {
        return code;
    }
    const std::size_t records = disk_->find(file_->name).value_or(DiskFile{}).records();
    putPosition();
    put(2, std::array{lowByte(records), highByte(records), lowByte(records >> 16)});
    return Code::Done;
}

// Whole disks and sectors

void Tf20::Call::reportTracks(std::size_t count, bool numbered) {
    for (std::size_t track = 0; track < count; ++track) {
        progress_.push_back({{0, lowByte(numbered ? track : 0), 0}, trackMilliseconds});
    }
}

Tf20::Call::Code Tf20::Call::copyDisk() {
    put(0, endOfProgress);
    // The manual has a drive code in the request, but Disk BASIC sends whatever was left in its buffer.
    if (const Code code = useBoth(); code != Code::Done) {
        return code;
    }
    *disk_ = *unit_.drives[0].disk;
    reportTracks(disk::trackCount, true);
    return changed(DiskOutcome::Done);
}

Tf20::Call::Code Tf20::Call::format() {
    put(0, endOfProgress);
    if (const Code code = useDriveAt(0, Access::Write); code != Code::Done) {
        return code;
    }
    *disk_ = DiskImage();
    reportTracks(disk::trackCount, true);
    return changed(DiskOutcome::Done);
}

Tf20::Call::Code Tf20::Call::generateSystem() {
    put(0, endOfProgress);
    if (const Code code = useBoth(); code != Code::Done) {
        return code;
    }
    const DiskImage& source = *unit_.drives[0].disk;
    DiskImage target = *disk_;
    std::copy_n(source.bytes().begin(), disk::directoryStart, target.sectors().begin());
    for (const DiskFile& file : source.files()) {
        if (file.user != 0 || !file.name.text().ends_with(".SYS")) {
            continue;
        }
        if (file.damage) {
            return Code::ReadError;
        }
        target.setAttributes(file.name, {});
        if (target.write(file.name, source.read(file), file.attributes) != DiskOutcome::Done) {
            return Code::WriteError;
        }
    }
    *disk_ = std::move(target);
    reportTracks(disk::directoryStart / disk::trackSize, false);
    return changed(DiskOutcome::Done);
}

Tf20::Call::Code Tf20::Call::freeSpace() {
    const Code code = useDriveAt(0, Access::Read);
    reply_[0] = code == Code::Done ? lowByte(disk_->freeBlocks()) : 0;
    return code;
}

Tf20::Call::Code Tf20::Call::useSector(Access access, std::span<Byte>& sector) {
    if (const Code code = useDriveAt(0, access); code != Code::Done) {
        return code;
    }
    const std::size_t track = request_[1];
    const std::size_t number = request_[2];
    if (track >= disk::trackCount || number == 0 || number > disk::sectorsPerTrack) {
        return access == Access::Read ? Code::ReadError : Code::WriteError;
    }
    sector =
        disk_->sectors().subspan(track * disk::trackSize + (number - 1) * disk::recordSize, disk::recordSize);
    return Code::Done;
}

Tf20::Call::Code Tf20::Call::readSector() {
    std::span<Byte> sector;
    const Code code = useSector(Access::Read, sector);
    put(0, sector);
    return code;
}

Tf20::Call::Code Tf20::Call::writeSector() {
    std::span<Byte> sector;
    if (const Code code = useSector(Access::Write, sector); code != Code::Done) {
        return code;
    }
    std::copy_n(&request_[3], sector.size(), sector.begin());
    return changed(DiskOutcome::Done);
}

// Booting

std::optional<std::vector<Byte>> Tf20::Call::contentOf(const std::optional<DiskName>& name) const {
    const std::optional<DiskFile> file = name ? disk_->find(*name) : std::nullopt;
    return file && !file->damage ? std::optional(disk_->read(*file)) : std::nullopt;
}

Tf20::Call::Code Tf20::Call::boot() {
    if (use(0, Access::Read) != Code::Done) {
        return Code::NotFound;
    }
    const auto loader = contentOf(DiskName::parse("BOOT" + toHex(request_[0], 2) + ".SYS"));
    if (!loader) {
        return Code::NotFound;
    }
    put(1, *loader);
    return Code::Done;
}

Tf20::Call::Code Tf20::Call::openProgram() {
    unit_.program.clear();
    if (use(0, Access::Read) != Code::Done) {
        return Code::NotFound;
    }
    const Relocation relocation{request_[11]};
    std::optional<std::vector<Byte>> program = contentOf(nameAt(0));
    if (program) {
        program = relocatedProgram(*program, relocation, wordAt(12));
    } else if (relocation == Relocation::FromEnd && nameAt(0).text() == "DBASIC.SYS") {
        // Disk BASIC is mostly passed around already relocated, in a file for each end of memory.
        program = contentOf(DiskName::parse("DBASIC" + toHex(request_[12], 2) + ".SYS"));
    }
    if (!program || program->size() >= addressSpaceSize) {
        return Code::NotFound;
    }
    unit_.program = std::move(*program);
    put(1, std::array{highByte(unit_.program.size()), lowByte(unit_.program.size())});
    return Code::Done;
}

Tf20::Call::Code Tf20::Call::readProgram() {
    const std::size_t start = wordAt(0) * disk::recordSize;
    // As in an FCB, the current record is the one after that which was read.
    put(0, std::array{highByte(wordAt(0) + 1), lowByte(wordAt(0) + 1)});
    if (start >= unit_.program.size()) {
        return Code::NotFound;
    }
    put(2, std::span(unit_.program).subspan(start));
    return Code::Done;
}

} // namespace hexbench
