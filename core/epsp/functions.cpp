#include "core/epsp/functions.h"

#include <algorithm>

namespace hexbench::epsp {
namespace {

constexpr Byte rest = 0;
constexpr MessageId justTheValue{"Inspector", "%1"};
constexpr Byte lastFloppyId = 0x34;

constexpr std::array knownFunctions{
    Function{0x0D,
             TRANSLATABLE("Inspector", "Reset drives"),
             {{}, {{{FieldId::None, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x0E,
             TRANSLATABLE("Inspector", "Reset drives"),
             {{}, {{{FieldId::None, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x0F,
             TRANSLATABLE("Inspector", "Open"),
             {TRANSLATABLE("Inspector", "Open %2%3"),
              {{{FieldId::Fcb, 2}, {FieldId::Drive, 1}, {FieldId::File, 11}, {FieldId::Extent, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x10,
             TRANSLATABLE("Inspector", "Close"),
             {TRANSLATABLE("Inspector", "Close %1"), {{{FieldId::Fcb, 2}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x11,
             TRANSLATABLE("Inspector", "Find first"),
             {TRANSLATABLE("Inspector", "Find first %1%2"),
              {{{FieldId::Drive, 1}, {FieldId::File, 11}, {FieldId::Extent, 1}}}},
             {TRANSLATABLE("Inspector", "found %3"),
              {{{FieldId::Result, 1},
                {FieldId::User, 1},
                {FieldId::File, 11},
                {FieldId::Extent, 1},
                {FieldId::None, 2},
                {FieldId::Records, 1},
                {FieldId::Blocks, 16}}}}},
    Function{0x12,
             TRANSLATABLE("Inspector", "Find next"),
             {{}, {{{FieldId::None, 1}}}},
             {TRANSLATABLE("Inspector", "found %3"),
              {{{FieldId::Result, 1},
                {FieldId::User, 1},
                {FieldId::File, 11},
                {FieldId::Extent, 1},
                {FieldId::None, 2},
                {FieldId::Records, 1},
                {FieldId::Blocks, 16}}}}},
    Function{0x13,
             TRANSLATABLE("Inspector", "Delete"),
             {TRANSLATABLE("Inspector", "Delete %1%2"),
              {{{FieldId::Drive, 1}, {FieldId::File, 11}, {FieldId::Extent, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x16,
             TRANSLATABLE("Inspector", "Create"),
             {TRANSLATABLE("Inspector", "Create %2%3"),
              {{{FieldId::Fcb, 2}, {FieldId::Drive, 1}, {FieldId::File, 11}, {FieldId::Extent, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x17,
             TRANSLATABLE("Inspector", "Rename"),
             {TRANSLATABLE("Inspector", "Rename %1%2 to %6"),
              {{{FieldId::Drive, 1},
                {FieldId::File, 11},
                {FieldId::Extent, 1},
                {FieldId::None, 3},
                {FieldId::Drive, 1},
                {FieldId::NewFile, 11},
                {FieldId::Extent, 1},
                {FieldId::None, 3}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{
        0x21,
        TRANSLATABLE("Inspector", "Read record"),
        {TRANSLATABLE("Inspector", "Read %1 record %2"), {{{FieldId::Fcb, 2}, {FieldId::Record, 3}}}},
        {{},
         {{{FieldId::Extent, 1}, {FieldId::CurrentRecord, 1}, {FieldId::Data, 128}, {FieldId::Result, 1}}}}},
    Function{0x22,
             TRANSLATABLE("Inspector", "Write record"),
             {TRANSLATABLE("Inspector", "Write %1 record %3"),
              {{{FieldId::Fcb, 2}, {FieldId::Data, 128}, {FieldId::Record, 3}}}},
             {{}, {{{FieldId::Extent, 1}, {FieldId::CurrentRecord, 1}, {FieldId::Result, 1}}}}},
    Function{
        0x23,
        TRANSLATABLE("Inspector", "File size"),
        {TRANSLATABLE("Inspector", "Size of %1"), {{{FieldId::Fcb, 2}}}},
        {TRANSLATABLE("Inspector", "records: %3"),
         {{{FieldId::Extent, 1}, {FieldId::CurrentRecord, 1}, {FieldId::Records, 3}, {FieldId::Result, 1}}}}},
    Function{0x7A,
             TRANSLATABLE("Inspector", "Copy disk"),
             {TRANSLATABLE("Inspector", "Copy disk %1"), {{{FieldId::Drive, 1}}}},
             {justTheValue, {{{FieldId::Track, 2}, {FieldId::Result, 1}}}}},
    Function{0x7B,
             TRANSLATABLE("Inspector", "Write sector"),
             {TRANSLATABLE("Inspector", "Write %1 track %2 sector %3"),
              {{{FieldId::Drive, 1}, {FieldId::Track, 1}, {FieldId::Sector, 1}, {FieldId::Data, 128}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x7C,
             TRANSLATABLE("Inspector", "Format disk"),
             {TRANSLATABLE("Inspector", "Format %1"), {{{FieldId::Drive, 1}}}},
             {justTheValue, {{{FieldId::Track, 2}, {FieldId::Result, 1}}}}},
    Function{0x7D,
             TRANSLATABLE("Inspector", "Make system disk"),
             {{}, {{{FieldId::None, 1}}}},
             {justTheValue, {{{FieldId::Progress, 2}, {FieldId::Result, 1}}}}},
    Function{0x7E,
             TRANSLATABLE("Inspector", "Free space"),
             {TRANSLATABLE("Inspector", "Free space on %1"), {{{FieldId::Drive, 1}}}},
             {justTheValue, {{{FieldId::Free, 1}, {FieldId::Result, 1}}}}},
    Function{0x7F,
             TRANSLATABLE("Inspector", "Read sector"),
             {TRANSLATABLE("Inspector", "Read %1 track %2 sector %3"),
              {{{FieldId::Drive, 1}, {FieldId::Track, 1}, {FieldId::Sector, 1}}}},
             {{}, {{{FieldId::Data, 128}, {FieldId::Result, 1}}}}},
    Function{0x80,
             TRANSLATABLE("Inspector", "Boot"),
             {TRANSLATABLE("Inspector", "Boot BOOT%1.SYS"), {{{FieldId::Application, 1}}}},
             {{}, {{{FieldId::Result, 1}, {FieldId::Data, rest}}}}},
    Function{0x81,
             TRANSLATABLE("Inspector", "Open for loading"),
             {TRANSLATABLE("Inspector", "Load %1"),
              {{{FieldId::File, 11}, {FieldId::Relocation, 1}, {FieldId::Address, 2}}}},
             {TRANSLATABLE("Inspector", "bytes: %2"), {{{FieldId::Result, 1}, {FieldId::FileSize, 2}}}}},
    Function{0x82,
             TRANSLATABLE("Inspector", "End loading"),
             {{}, {{{FieldId::None, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x83,
             TRANSLATABLE("Inspector", "Load block"),
             {TRANSLATABLE("Inspector", "Load block %1"), {{{FieldId::Record, 2}}}},
             {{}, {{{FieldId::Record, 2}, {FieldId::Data, 128}, {FieldId::Result, 1}}}}},
    Function{0x84,
             TRANSLATABLE("Inspector", "Select screen"),
             {TRANSLATABLE("Inspector", "Select screen %1"), {{{FieldId::Screen, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x85,
             TRANSLATABLE("Inspector", "Initialise screen"),
             {{}, {{{FieldId::None, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    // 86 and D4 are not in the manual, but Epson's ROMs send them.
    Function{0x86,
             TRANSLATABLE("Inspector", "Get screen device"),
             {{}, {{{FieldId::None, 1}}}},
             {justTheValue, {{{FieldId::Screen, 1}}}}},
    Function{0x87,
             TRANSLATABLE("Inspector", "Set page size"),
             {TRANSLATABLE("Inspector", "Set the page to end at column %1, row %2"),
              {{{FieldId::LastColumn, 1}, {FieldId::LastRow, 1}, {FieldId::Address, 2}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x88,
             TRANSLATABLE("Inspector", "Get page size"),
             {{}, {{{FieldId::None, 1}}}},
             {TRANSLATABLE("Inspector", "last column %1, last row %2"),
              {{{FieldId::LastColumn, 1}, {FieldId::LastRow, 1}}}}},
    Function{0x89,
             TRANSLATABLE("Inspector", "Get window size"),
             {{}, {{{FieldId::None, 1}}}},
             {TRANSLATABLE("Inspector", "last column %1, last row %2"),
              {{{FieldId::LastColumn, 1}, {FieldId::LastRow, 1}}}}},
    Function{0x8A,
             TRANSLATABLE("Inspector", "Get window position"),
             {{}, {{{FieldId::None, 1}}}},
             {TRANSLATABLE("Inspector", "(%1, %2)"), {{{FieldId::X, 1}, {FieldId::Y, 1}}}}},
    Function{0x8C,
             TRANSLATABLE("Inspector", "Get cursor position"),
             {{}, {{{FieldId::None, 1}}}},
             {TRANSLATABLE("Inspector", "(%1, %2)"), {{{FieldId::X, 1}, {FieldId::Y, 1}}}}},
    Function{0x8D,
             TRANSLATABLE("Inspector", "Get cursor margin"),
             {{}, {{{FieldId::None, 1}}}},
             {justTheValue, {{{FieldId::Margin, 1}}}}},
    Function{0x8E,
             TRANSLATABLE("Inspector", "Get scroll steps"),
             {{}, {{{FieldId::None, 1}}}},
             {TRANSLATABLE("Inspector", "%1 across, %2 down"),
              {{{FieldId::StepsAcross, 1}, {FieldId::StepsDown, 1}}}}},
    Function{0x8F,
             TRANSLATABLE("Inspector", "Read dot"),
             {TRANSLATABLE("Inspector", "Read the dot at (%1, %2)"), {{{FieldId::X, 2}, {FieldId::Y, 2}}}},
             {justTheValue, {{{FieldId::Colour, 1}}}}},
    Function{
        0x91,
        TRANSLATABLE("Inspector", "Get logical line"),
        {{}, {{{FieldId::None, 1}}}},
        {TRANSLATABLE("Inspector", "rows %2 to %4"),
         {{{FieldId::None, 1}, {FieldId::FirstLine, 1}, {FieldId::LastColumn, 1}, {FieldId::LastLine, 1}}}}},
    Function{0x92,
             TRANSLATABLE("Inspector", "Put character"),
             {TRANSLATABLE("Inspector", "Put %1"), {{{FieldId::Character, 1}}}},
             {TRANSLATABLE("Inspector", "cursor at (%1, %2)"), {{{FieldId::X, 1}, {FieldId::Y, 1}}}}},
    Function{0x93,
             TRANSLATABLE("Inspector", "Set display mode"),
             {TRANSLATABLE("Inspector", "Set text mode %1, graphics mode %2, background %3"),
              {{{FieldId::TextMode, 1}, {FieldId::GraphicsMode, 1}, {FieldId::Colour, 1}}}},
             {{}, {{{FieldId::Result, 1}}}}},
    Function{0x95,
             TRANSLATABLE("Inspector", "Read at access pointer"),
             {{}, {{{FieldId::None, 1}}}},
             {TRANSLATABLE("Inspector", "%1 in %2"), {{{FieldId::Character, 1}, {FieldId::Colour, 1}}}}},
    // The manual gives the count as a word, and Epson's BASIC sends one byte.
    Function{0x97,
             TRANSLATABLE("Inspector", "Read characters"),
             {TRANSLATABLE("Inspector", "Read characters from (%1, %2), count %3"),
              {{{FieldId::X, 1}, {FieldId::Y, 1}, {FieldId::Count, rest}}}},
             {justTheValue, {{{FieldId::Text, rest}}}}},
    Function{0x98,
             TRANSLATABLE("Inspector", "Put character, get line"),
             {TRANSLATABLE("Inspector", "Put %1"), {{{FieldId::Character, 1}}}},
             {TRANSLATABLE("Inspector", "cursor at (%1, %2), rows %3 to %4"),
              {{{FieldId::X, 1}, {FieldId::Y, 1}, {FieldId::FirstLine, 1}, {FieldId::LastLine, 1}}}}},
    Function{0xC0,
             TRANSLATABLE("Inspector", "Move window"),
             {TRANSLATABLE("Inspector", "Move the window to (%1, %2)"), {{{FieldId::X, 1}, {FieldId::Y, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xC2,
             TRANSLATABLE("Inspector", "Move cursor"),
             {TRANSLATABLE("Inspector", "Move the cursor to (%1, %2)"), {{{FieldId::X, 1}, {FieldId::Y, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xC3,
             TRANSLATABLE("Inspector", "Set cursor margin"),
             {TRANSLATABLE("Inspector", "Set the cursor margin to %1"), {{{FieldId::Margin, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xC4,
             TRANSLATABLE("Inspector", "Set scroll steps"),
             {TRANSLATABLE("Inspector", "Set scroll steps to %1 across, %2 down"),
              {{{FieldId::StepsAcross, 1}, {FieldId::StepsDown, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xC5,
             TRANSLATABLE("Inspector", "Set list flag"),
             {{}, {{{FieldId::None, rest}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xC6,
             TRANSLATABLE("Inspector", "Clear list flag"),
             {{}, {{{FieldId::None, rest}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xC7,
             TRANSLATABLE("Inspector", "Plot dot"),
             {TRANSLATABLE("Inspector", "Plot (%1, %2) in %3"),
              {{{FieldId::X, 2}, {FieldId::Y, 2}, {FieldId::Colour, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{
        0xC8,
        TRANSLATABLE("Inspector", "Draw line"),
        {TRANSLATABLE("Inspector", "Draw a line from (%1, %2) to (%3, %4) in %5"),
         {{{FieldId::X, 2}, {FieldId::Y, 2}, {FieldId::EndX, 2}, {FieldId::EndY, 2}, {FieldId::Colour, 1}}}},
        {{}, {{{FieldId::None, 1}}}}},
    Function{0xC9,
             TRANSLATABLE("Inspector", "Start logical line"),
             {TRANSLATABLE("Inspector", "Start a logical line at row %1"), {{{FieldId::Y, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xCA,
             TRANSLATABLE("Inspector", "Clear graphics"),
             {TRANSLATABLE("Inspector", "Clear graphics to %1"), {{{FieldId::Colour, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xCB,
             TRANSLATABLE("Inspector", "Set scroll speed"),
             {TRANSLATABLE("Inspector", "Set the scroll speed to %1"), {{{FieldId::Speed, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xCD,
             TRANSLATABLE("Inspector", "Write at access pointer"),
             {TRANSLATABLE("Inspector", "Write %1 in %2 at the access pointer"),
              {{{FieldId::Character, 1}, {FieldId::Colour, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xCE,
             TRANSLATABLE("Inspector", "Set access pointer"),
             {TRANSLATABLE("Inspector", "Set the access pointer to (%1, %2)"),
              {{{FieldId::X, 1}, {FieldId::Y, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xCF,
             TRANSLATABLE("Inspector", "Select colour set"),
             {TRANSLATABLE("Inspector", "Select colour set %1"), {{{FieldId::ColourSet, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
    Function{0xD4,
             TRANSLATABLE("Inspector", "Select national characters"),
             {TRANSLATABLE("Inspector", "Select national character set %1"), {{{FieldId::Country, 1}}}},
             {{}, {{{FieldId::None, 1}}}}},
};

constexpr auto functionsByCode = [] {
    std::array<const Function*, 256> byCode{};
    for (const Function& function : knownFunctions) {
        byCode[function.code] = &function;
    }
    return byCode;
}();

bool isEnd(const Part& part) {
    return part.size == Part::end;
}

} // namespace

bool Layout::fits(std::size_t dataSize) const {
    const bool open =
        std::any_of(parts.begin(), parts.end(), [](const Part& part) { return part.size == rest; });
    return open ? dataSize >= size() : dataSize == size();
}

std::size_t Layout::size() const {
    std::size_t total = 0;
    for (const Part& part : parts) {
        total += isEnd(part) ? 0 : std::max<std::size_t>(part.size, 1);
    }
    return total;
}

std::vector<FoundPart> Layout::split(std::span<const Byte> data) const {
    std::vector<FoundPart> found;
    for (const Part& part : parts) {
        const std::size_t length = part.size == rest ? data.size() : part.size;
        if (isEnd(part) || length == 0 || length > data.size()) {
            break;
        }
        found.push_back({part.field, data.first(length)});
        data = data.subspan(length);
    }
    return found;
}

std::span<const Byte> Layout::find(FieldId field, std::span<const Byte> data) const {
    for (const Part& part : parts) {
        const std::size_t length = part.size == rest ? data.size() : part.size;
        if (isEnd(part) || length > data.size()) {
            break;
        }
        if (part.field == field) {
            return data.first(length);
        }
        data = data.subspan(length);
    }
    return {};
}

const Function* functionWithCode(Byte code) {
    return functionsByCode[code];
}

const Function* functionOf(const Frame& frame) {
    if (!frame.inMessage || frame.line != SerialLine::HighSpeed) {
        return nullptr;
    }
    const Byte unit = frame.unit();
    const bool served = frame.header.fnc >= fnc::selectScreen ? unit == displayId
                                                              : unit >= firstFloppyId && unit <= lastFloppyId;
    return served ? functionsByCode[frame.header.fnc] : nullptr;
}

const Layout* layoutOf(const Frame& frame) {
    const Function* function = functionOf(frame);
    if (function == nullptr) {
        return nullptr;
    }
    return frame.inReply ? &function->reply : &function->request;
}

std::span<const Byte> dataOf(const Frame& text, std::span<const Byte> bytes) {
    return text.cut ? bytes.subspan(1, std::min(bytes.size() - 1,
                                                text.inMessage ? text.header.dataSize() : longestText))
                    : bytes.subspan(1, bytes.size() - textOverhead);
}

std::span<const Byte> partOf(const Frame& frame, std::span<const Byte> bytes, FieldId field) {
    const Layout* layout = frame.kind == FrameKind::Text ? layoutOf(frame) : nullptr;
    return layout != nullptr ? layout->find(field, dataOf(frame, bytes)) : std::span<const Byte>();
}

std::uint32_t numberIn(std::span<const Byte> part) {
    if (part.size() == 3) {
        return std::uint32_t{part[2]} << 16 | makeWord(part[1], part[0]);
    }
    return part.size() == 2 ? makeWord(part[0], part[1]) : part[0];
}

ReturnCode meaningOf(Byte function, Byte code) {
    constexpr ReturnCode ok{TRANSLATABLE("Inspector", "ok"), false};
    if (code == 0) {
        return ok;
    }
    if (function >= fnc::selectScreen) {
        return {code == 0xFE ? TRANSLATABLE("Inspector", "not ready") : TRANSLATABLE("Inspector", "invalid")};
    }
    // The first two are CP/M's, which the drive runs. The manual gives the rest.
    switch (makeWord(function, code)) {
    case makeWord(fnc::readRecord, 1):
    case makeWord(fnc::readRecord, 4): return {TRANSLATABLE("Inspector", "no such record")};
    case makeWord(fnc::writeRecord, 2): return {TRANSLATABLE("Inspector", "disk full")};
    case makeWord(fnc::writeRecord, 5):
    case makeWord(fnc::create, 0xFF): return {TRANSLATABLE("Inspector", "directory full")};
    case makeWord(fnc::loadBlock, 0xFF): return {TRANSLATABLE("Inspector", "end of file"), false};
    default: break;
    }
    switch (code) {
    case 0xFA: return {TRANSLATABLE("Inspector", "read error")};
    case 0xFB: return {TRANSLATABLE("Inspector", "write error")};
    case 0xFC: return {TRANSLATABLE("Inspector", "drive select error")};
    case 0xFD:
    case 0xFE: return {TRANSLATABLE("Inspector", "write-protected")};
    case 0xFF: return {TRANSLATABLE("Inspector", "not found")};
    default: return function < fnc::readRecord ? ok : ReturnCode{TRANSLATABLE("Inspector", "error")};
    }
}

bool reportsFailure(const Frame& frame, std::span<const Byte> bytes) {
    const std::span<const Byte> code = partOf(frame, bytes, FieldId::Result);
    return !code.empty() && meaningOf(frame.header.fnc, code[0]).failed;
}

} // namespace hexbench::epsp
