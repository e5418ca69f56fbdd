#pragma once

#include "core/hexlabel/pm_notation.h"

#include <deque>

namespace hexbench {

/// The entry points 1500, 1533, 1667 and 17C5.
enum class PmStart : std::uint8_t { Cold, Warm, Lukewarm, WarmCend };

/// What the next key is taken for.
enum class PmWait : std::uint8_t { Command, Input, Insert, Search, NextHit, Range };

/// A line on the terminal: what the PM Editor printed, and what was then typed beside it.
struct PmRow {
    std::string printed;
    std::string typed;
    std::optional<Diagnostic> problem; ///< In place of `printed`. It names no file if it is in the document.
};

struct PmPointers {
    Address begad = 0;
    Address endad = 0;
    std::optional<Address> curad; ///< None on a line of mnemonic source that places nothing.
    Address cend = 0;
};

/// The commands of the Junior's PM Editor (Junior Computer Book 4, chapter 13), on the text of a document.
/// It keeps a copy of the text, and gives each change that it makes for the caller to make too.
///
/// A document has no memory after its last line. The current line can move out there, as on the Junior, but
/// only its address is printed, and the edits with which the original would shift all memory are refused.
class PmEditor {
public:
    static constexpr std::size_t mostRows = 2000;

    /// As after a warm start, at `line`.
    PmEditor(std::unique_ptr<PmNotation> notation, std::string text, int line);

    /// Takes note of changes that others made to the text or the cursor, and tells whether there were any.
    bool follow(std::string text, int line);
    /// `key` is one character of UTF-8; RETURN is CR and Backspace is BS.
    std::optional<PmEdit> press(std::string_view key);
    /// All but the warm start go on to ask for BEGAD and ENDAD.
    void start(PmStart kind);
    /// Gives up what has been typed of a command.
    void abandon();

    const std::string& text() const { return text_; }
    /// Where the document's cursor belongs.
    int line() const { return line_; }
    bool isHex() const { return notation_->isHex(); }
    PmWait waiting() const { return wait_; }
    /// What has been typed of a line, a search or a range.
    const std::string& entry() const { return entry_; }
    /// Input would land after the end marker.
    bool onEndMarker() const;
    bool pastEnd() const { return current_ >= listing_.lines.size(); }
    PmPointers pointers() const;
    /// The last `mostRows` rows.
    const std::deque<PmRow>& transcript() const { return rows_; }

private:
    void reread();
    void locate(int line);
    void moveTo(std::size_t index);
    std::optional<std::size_t> addressAt(std::size_t index) const;
    std::size_t cend() const;
    bool pastCend(std::size_t index) const;
    std::size_t indexOfCend() const;
    bool onImpliedMarker() const;
    std::size_t offsetOfLine(int line) const;
    void change(const PmEdit& edit);

    void print(std::string text);
    void printCurrent();
    void report(std::string message);
    void echo(std::string_view key);

    void command(std::string_view key);
    void typeDigit(char digit);
    void typeText(std::string_view key);
    void typeRange(std::string_view key);
    void finishEntry();
    void finishStart(AddressRange range);
    void enter(const std::string& entry, bool before);
    void kill();
    void skip();
    void list();
    void printPage();
    void search(std::size_t from);
    void assemble();

    std::unique_ptr<PmNotation> notation_;
    std::string text_;
    PmListing listing_;
    std::optional<Address> endad_;
    /// How far CEND is from the document's end: FULL and the lukewarm start leave it elsewhere.
    std::ptrdiff_t slack_ = 0;
    bool markerKilled_ = false;
    bool markerImplied_ = false; ///< The document has no 77, so the listing's last line stands for one.

    std::size_t current_ = 0; ///< Index into the listing; each one past its end is a byte further on.
    int line_ = 1;
    bool between_ = false; ///< The cursor is on a comment or the like, above the current line.

    PmWait wait_ = PmWait::Command;
    PmStart starting_ = PmStart::Cold;
    std::string entry_;
    std::string sought_;
    std::optional<PmEdit> edit_;
    std::deque<PmRow> rows_;
    bool lastRowFollows_ = false; ///< It only shows where the cursor went, so the next move replaces it.
};

} // namespace hexbench
