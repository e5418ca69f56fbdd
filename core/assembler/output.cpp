#include "core/assembler/output.h"

#include "core/assembler/limits.h"
#include "core/base/hex.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

constexpr std::string_view zeroPageSegment = "ZEROPAGE";
/// Where ld65 puts a program that has segments and no origin.
constexpr std::int32_t linkerOrigin = 0x1000;
constexpr std::int32_t linkerZeroPage = 0x80;

} // namespace

Output::Output(Reporter& reporter) : reporter_(reporter) {
    // The order in which ld65 lays out a program when it has no configuration of its own.
    for (const char* name : {"CODE", "RODATA", "DATA", "BSS"}) {
        sections_.push_back({name});
    }
    sections_.push_back({std::string(zeroPageSegment), linkerZeroPage});
}

void Output::beginPass() {
    if (bytesPlaced_ > 0) {
        image_ = {};
    }
    placements_.clear();
    spots_.clear();
    for (Section& section : sections_) {
        section = {section.name, section.start, section.start};
    }
    section_ = bytesPlaced_ = 0;
    address_ = phase_ = 0;
    revisiting_ = originPerSegment_ = overlapping_ = overflowed_ = false;
}

bool Output::layOutSegments() {
    sections_[section_].address = address_;
    bool settled = true;
    std::int32_t next = sections_.front().address;
    for (Section& section : std::span(sections_).subspan(1)) {
        if (section.hasOrigin || section.name == zeroPageSegment) {
            continue;
        }
        const std::int32_t size = section.address - section.start;
        settled = settled && (size == 0 || section.start == next);
        section.start = std::exchange(next, std::min<std::int32_t>(next + size, addressSpaceSize));
    }
    return settled;
}

void Output::setOrigin(std::int32_t address) {
    address_ = address;
    sections_[section_].hasOrigin = true;
    overlapping_ = overflowed_ = false;
}

bool Output::enterSegment(std::string_view name, bool written) {
    if (section_ == 0 && address_ == 0 && !sections_.front().hasOrigin && !originPerSegment_) {
        address_ = linkerOrigin;
    }
    sections_[section_].address = address_;
    const bool originHolds = sections_[section_].hasOrigin && !originPerSegment_;
    const auto found = std::find_if(sections_.begin(), sections_.end(),
                                    [&](const Section& section) { return section.name == name; });
    section_ = static_cast<std::size_t>(found - sections_.begin());
    if (found == sections_.end()) {
        sections_.push_back({std::string(name)});
    }
    Section& section = sections_[section_];
    section.written = section.written && written;
    if (originHolds) {
        section.hasOrigin = true;
    } else {
        address_ = section.address;
    }
    return sections_.size() <= limits::segments;
}

bool Output::advance(std::size_t size, PlacementKind kind, std::string_view where, CycleRange cycles) {
    if (static_cast<std::size_t>(address_) + size > addressSpaceSize) {
        if (!std::exchange(overflowed_, true)) {
            reporter_.error(where, TRANSLATABLE("Assembler", "this runs past $FFFF, the end of memory"));
        }
        address_ = addressSpaceSize;
        return false;
    }
    if (size > 0) {
        placements_.push_back({line_, lowWord(address_), static_cast<std::uint32_t>(size), kind, cycles});
        spots_.push_back(reporter_.spotOf(where));
    }
    address_ += static_cast<std::int32_t>(size);
    return true;
}

void Output::reserve(std::size_t size, std::string_view where) {
    if (!revisiting_) {
        advance(size, PlacementKind::Reserved, where, {});
    }
}

void Output::revisit(std::size_t placement) {
    revisiting_ = true;
    revisited_ = &placements_[placement];
    address_ = revisited_->address;
    phase_ = 0;
}

void Output::place(std::span<const Byte> bytes, PlacementKind kind, std::string_view where,
                   CycleRange cycles) {
    if (revisiting_) {
        if (revisited_ != nullptr && revisited_->size == bytes.size() && revisited_->kind == kind) {
            image_.write(revisited_->address, bytes);
            std::exchange(revisited_, nullptr)->cycles = cycles;
        }
        return;
    }
    bytesPlaced_ += bytes.size();
    if (bytesPlaced_ > limits::outputBytes) {
        reporter_.fatal(where, TRANSLATABLE("Assembler", "the program places more than the limit of %1 MB"),
                        {std::to_string(limits::outputBytes >> 20)});
        return;
    }
    if (!sections_[section_].written) {
        reserve(bytes.size(), where);
        return;
    }
    Address address = lowWord(address_);
    if (!advance(bytes.size(), kind, where, cycles)) {
        return;
    }
    for (const Byte byte : bytes) {
        const bool overlaps = image_.contains(address);
        if (overlaps && !overlapping_) {
            warnOfOverlap(address, where);
        }
        overlapping_ = overlaps;
        image_.write(address++, byte);
    }
}

void Output::warnOfOverlap(Address address, std::string_view where) {
    for (std::size_t index = 0; index < placements_.size() && !reporter_.isFull(Severity::Warning); ++index) {
        const Placement& earlier = placements_[index];
        if (earlier.kind != PlacementKind::Reserved && address >= earlier.address &&
            address < earlier.address + earlier.size) {
            reporter_.warning(where,
                              TRANSLATABLE("Assembler", "this overlaps what line %2 of %3 placed at $%1"),
                              reporter_.withLineOf(spots_[index], toHex(address, 4)));
            return;
        }
    }
}

void Output::reserveFor(std::size_t statements) {
    placements_.reserve(statements);
    spots_.reserve(statements);
}

void Output::moveTo(Program& program) {
    program.image = std::move(image_);
    program.placements = std::move(placements_);
}

} // namespace hexbench::assembler
