#include "core/formats/basic_loader.h"

#include "core/base/hex.h"
#include "core/formats/byte_text.h"
#include "core/formats/records.h"

namespace hexbench::formats {
namespace {

/// MEMSET keeps BASIC out of the memory from here up to the address that it is given.
constexpr Address firstFreeAddress = 0x0A40;
/// With the expansion unit.
constexpr std::size_t endOfRam = 0x8000;
constexpr std::size_t firstDataLine = 100;
constexpr std::size_t lineStep = 10;

/// Each byte is weighted by its place, so that a typist who swaps two is found out as well.
unsigned typingChecksum(const Segment& piece) {
    unsigned sum = piece.start;
    unsigned weight = 0;
    for (const Byte byte : piece.bytes) {
        sum += ++weight * byte;
    }
    return sum;
}

std::string loaderText(const Program& program, AddressRange extent) {
    constexpr std::size_t bytesPerLine = 16;
    const std::vector<Segment> pieces = piecesOf(program.image, bytesPerLine);
    std::string text;
    const auto add = [&](std::size_t number, const std::string& statements) {
        text += std::to_string(number) + ' ' + statements + "\r\n";
    };
    const std::size_t lastDataLine = firstDataLine + lineStep * (pieces.size() - 1);
    add(10, "MEMSET &H" + toHex(extent.last + 1U, 4));
    add(20, "FOR L=" + std::to_string(firstDataLine) + " TO " + std::to_string(lastDataLine) + " STEP " +
                std::to_string(lineStep));
    add(30, R"(READ A$,D$,C:A=VAL("&H"+A$):S=A:N=LEN(D$)/2)");
    // A line is checked before any of it is poked, so that a mistyped address does no harm.
    add(40, R"(FOR I=1 TO N:S=S+I*VAL("&H"+MID$(D$,2*I-1,2)):NEXT I)");
    add(50, R"(IF S<>C THEN PRINT "CHECK LINE";L:END)");
    add(60, R"(FOR I=1 TO N:POKE A+I-1,VAL("&H"+MID$(D$,2*I-1,2)):NEXT I)");
    add(70, "NEXT L");
    add(80, "EXEC &H" + toHex(program.startAddress().value_or(extent.first), 4));
    add(90, "END");
    std::size_t number = firstDataLine;
    for (const Segment& piece : pieces) {
        add(number, "DATA " + toHex(piece.start, 4) + ',' + toHex(piece.bytes) + ',' +
                        std::to_string(typingChecksum(piece)));
        number += lineStep;
    }
    return text;
}

} // namespace

Result<std::vector<Byte>> writeBasicLoader(const Program& program, const std::string& fileName) {
    const auto refusal = [&](Message message) {
        return Diagnostic{Severity::Error, {fileName}, std::move(message)};
    };
    const std::optional<AddressRange> extent = program.image.extent();
    if (!extent) {
        return refusal({TRANSLATABLE("Formats", "the program has no bytes for a BASIC loader to load")});
    }
    if (program.cpu && program.cpu != Cpu::Hd6301) {
        return refusal(
            {TRANSLATABLE("Formats", "a BASIC loader is for the HX-20, and this is not a 6301 program")});
    }
    if (extent->first < firstFreeAddress) {
        return refusal(
            {TRANSLATABLE("Formats", "the program has bytes at %1, but the HX-20's memory below %2 "
                                     "belongs to the system"),
             {toHex(extent->first, 4), toHex(firstFreeAddress, 4)}});
    }
    const std::string text = loaderText(program, *extent);
    if (extent->last + text.size() >= endOfRam) {
        return refusal(
            {TRANSLATABLE("Formats", "the program ends at %1, which leaves no room for its BASIC loader "
                                     "of %2 bytes in the HX-20's RAM"),
             {toHex(extent->last, 4), std::to_string(text.size())}});
    }
    return toBytes(text);
}

} // namespace hexbench::formats
