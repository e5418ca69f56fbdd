#pragma once

#include "core/assembler/reporter.h"

namespace hexbench::assembler {

/// The location counter, and the bytes placed in one pass. Each `where` is the statement to blame.
class Output {
public:
    explicit Output(Reporter& reporter);

    void beginPass();
    /// Gives each segment without an origin its place. False if that moved one, so that another pass is due.
    bool layOutSegments();

    /// The address at which the next byte will run.
    std::int32_t location() const { return address_ + phase_; }
    void setOrigin(std::int32_t address);
    /// Assembles for `address` from here on, but goes on placing bytes where it was.
    void setPhase(std::optional<std::int32_t> address) { phase_ = address ? *address - address_ : 0; }
    /// In ca65 an origin holds for all segments, unless a feature says otherwise.
    void setOriginPerSegment() { originPerSegment_ = true; }
    /// False if that would make too many.
    bool enterSegment(std::string_view name, bool written);

    /// The line to which placements are charged.
    void setLine(SourceLine line) { line_ = line; }
    void place(std::span<const Byte> bytes, PlacementKind kind, std::string_view where,
               CycleRange cycles = {});
    void reserve(std::size_t size, std::string_view where);

    std::size_t placementCount() const { return placements_.size(); }
    bool hasPhase() const { return phase_ != 0; }
    /// Has the next place() write over an earlier placement, if it is of the same size.
    void revisit(std::size_t placement);
    /// Whether that has happened.
    bool replaced() const { return !revisited_; }

    void reserveFor(std::size_t statements);
    void moveTo(Program& program);

private:
    struct Section {
        std::string name;
        std::int32_t start = 0; ///< Where the layout has put it.
        std::int32_t address = 0;
        bool hasOrigin = false;
        bool written = true;
    };

    bool advance(std::size_t size, PlacementKind kind, std::string_view where, CycleRange cycles);
    void warnOfOverlap(Address address, std::string_view where);

    Reporter& reporter_;
    Image image_;
    std::vector<Placement> placements_;
    std::vector<Spot> spots_; ///< Of each placement.
    std::vector<Section> sections_;
    Placement* revisited_ = nullptr;
    std::size_t section_ = 0;
    std::size_t bytesPlaced_ = 0;
    SourceLine line_;
    std::int32_t address_ = 0;
    std::int32_t phase_ = 0;
    bool revisiting_ = false;
    bool originPerSegment_ = false;
    // A fault that lasts for many statements is reported at the first.
    bool overlapping_ = false;
    bool overflowed_ = false;
};

} // namespace hexbench::assembler
