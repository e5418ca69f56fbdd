#pragma once

#include "core/base/program.h"

#include <functional>

namespace hexbench {

/// A source line with what it placed. A line that placed much takes several rows.
struct ListingRow {
    SourceLine source;
    bool continues = false; ///< It belongs to the line of the row before, and has no text.
    std::optional<Address> address;
    std::optional<std::int32_t> value; ///< Of the constant that the line defines.
    std::vector<Byte> bytes;           ///< At most listingBytesPerRow.
    std::optional<CycleRange> cycles;
    std::string_view text; ///< Points into the Program.
};

inline constexpr std::size_t listingBytesPerRow = 4;

/// The lines of the main source, and then those of each include that places something.
std::vector<ListingRow> listingRows(const Program& program);

struct CrossReference {
    const Symbol* symbol = nullptr; ///< Points into the Program.
    std::vector<SourceLine> uses;   ///< Each line once, without those that only define it.
};

/// By name. Constants from an include are left out unless they are used.
std::vector<CrossReference> crossReferences(const Program& program);

/// `3`, or `2-4`.
std::string cyclesText(CycleRange cycles);

/// Gives the wording of a heading in the user's language.
using Translator = std::function<std::string(const Message&)>;

/// The rows and the cross-reference as plain text. With no translator, the headings are in English.
std::string listingText(const Program& program, const Translator& translate = {});

/// One `NAME = $1234` line for each symbol, by name.
std::string symbolFileText(const Program& program);

} // namespace hexbench
