#include "core/hexlabel/pm_editor.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/hexlabel/opcodes.h"

#include <algorithm>

namespace hexbench {
namespace {

// The PM Editor's own words, which are the same in every language.
constexpr const char* bannerWords = "PM EDITOR";
constexpr const char* rangeWords = "BEGAD,ENDAD:";
constexpr const char* doneWord = "DONE";
constexpr const char* fullWord = "FULL";
constexpr const char* illegalKeyWords = "ILLEGAL KEY";
constexpr const char* whatWord = "WHAT?";

constexpr Address lastJuniorRam = 0x07FF;
/// The assembler needs room for one entry of its label table before it has removed any label.
constexpr std::size_t labelRecordSize = 3;
constexpr int linesOfAPage = 15;
constexpr std::size_t labelsInARow = 4;

/// The key in upper case, or NUL for one beyond ASCII.
char commandLetter(std::string_view key) {
    return key.size() == 1 ? upperCase(key.front()) : '\0';
}

bool isPrintableKey(std::string_view key) {
    return !key.empty() && static_cast<unsigned char>(key.front()) >= ' ' && key.front() != '\x7F';
}

void dropLastCharacter(std::string& text) {
    const int count = characterCount(text);
    while (count > 0 && characterCount(text) == count) {
        text.pop_back();
    }
}

/// Only the last four digits count.
Address typedAddress(std::string_view digits) {
    return parseHexWord(digits.substr(digits.size() - std::min<std::size_t>(digits.size(), 4))).value_or(0);
}

} // namespace

PmEditor::PmEditor(std::unique_ptr<PmNotation> notation, std::string text, int line)
    : notation_(std::move(notation)), text_(std::move(text)) {
    reread();
    locate(line);
    report(bannerWords);
}

bool PmEditor::follow(std::string text, int line) {
    if (text == text_ && line == line_) {
        return false;
    }
    if (text != text_) {
        text_ = std::move(text);
        slack_ = 0;
        markerKilled_ = false;
        reread();
    }
    locate(line);
    wait_ = PmWait::Command;
    entry_.clear();
    if (lastRowFollows_) {
        rows_.pop_back();
    }
    printCurrent();
    lastRowFollows_ = true;
    return true;
}

std::optional<PmEdit> PmEditor::press(std::string_view key) {
    lastRowFollows_ = false;
    const char letter = commandLetter(key);
    if (wait_ == PmWait::Command) {
        command(key);
    } else if (wait_ == PmWait::Range) {
        typeRange(key);
    } else if (wait_ == PmWait::NextHit) {
        echo(key);
        letter == 'Y' ? search(current_ + 1) : report(doneWord);
    } else if (!isHex()) {
        typeText(key);
    } else if (hexDigitValue(letter)) {
        typeDigit(letter);
    } else {
        echo(key);
        report(illegalKeyWords);
    }
    return std::exchange(edit_, std::nullopt);
}

void PmEditor::start(PmStart kind) {
    lastRowFollows_ = false;
    if (kind == PmStart::Warm) {
        report(bannerWords);
        return;
    }
    starting_ = kind;
    wait_ = PmWait::Range;
    entry_.clear();
    print(rangeWords);
}

void PmEditor::abandon() {
    if (wait_ != PmWait::Command) {
        start(PmStart::Warm);
    }
}

bool PmEditor::onEndMarker() const {
    return isHex() && !pastEnd() && !between_ && !onImpliedMarker() && listing_.lines[current_].endsFile;
}

PmPointers PmEditor::pointers() const {
    const bool inJuniorRam = isHex() && listing_.origin <= lastJuniorRam;
    const std::optional<std::size_t> curad = addressAt(current_);
    return {listing_.origin, endad_.value_or(inJuniorRam ? lastJuniorRam : Address{0xFFFF}),
            curad ? std::optional(lowWord(*curad)) : std::nullopt, lowWord(cend())};
}

// The document and the place in it.

void PmEditor::reread() {
    listing_ = notation_->read(text_);
    std::vector<PmLine>& lines = listing_.lines;
    markerImplied_ =
        isHex() && !markerKilled_ &&
        std::none_of(lines.begin(), lines.end(), [](const PmLine& line) { return line.endsFile; });
    if (markerImplied_) {
        lines.push_back({static_cast<int>(splitLines(text_).size()) + 1, listing_.end++, "77", true});
    }
}

void PmEditor::locate(int line) {
    const std::vector<PmLine>& lines = listing_.lines;
    const auto found =
        std::find_if(lines.begin(), lines.end(), [line](const PmLine& each) { return each.number >= line; });
    current_ = static_cast<std::size_t>(found - lines.begin());
    if (isHex() && found == lines.end() && !lines.empty() && lines.back().endsFile) {
        --current_;
        between_ = true;
    } else {
        between_ = found != lines.end() && found->number != line;
    }
    line_ = line;
}

void PmEditor::moveTo(std::size_t index) {
    current_ = isHex() ? index : std::min(index, listing_.lines.size());
    between_ = false;
    const bool hasNoText = pastEnd() || onImpliedMarker();
    line_ = hasNoText ? static_cast<int>(std::count(text_.begin(), text_.end(), '\n')) + 1
                      : listing_.lines[current_].number;
}

std::optional<std::size_t> PmEditor::addressAt(std::size_t index) const {
    const std::size_t count = listing_.lines.size();
    return index < count ? listing_.lines[index].address : listing_.end + (index - count);
}

std::size_t PmEditor::cend() const {
    return static_cast<std::size_t>(
        std::max<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(listing_.end) + slack_, 0));
}

bool PmEditor::pastCend(std::size_t index) const {
    return slack_ == 0 ? index >= listing_.lines.size() : addressAt(index) >= cend();
}

std::size_t PmEditor::indexOfCend() const {
    std::size_t index = 0;
    while (!pastCend(index)) {
        ++index;
    }
    return index;
}

bool PmEditor::onImpliedMarker() const {
    return markerImplied_ && current_ + 1 == listing_.lines.size();
}

/// The end of the text, for a line past it.
std::size_t PmEditor::offsetOfLine(int line) const {
    std::size_t offset = 0;
    for (; line > 1 && offset < text_.size(); --line) {
        offset = std::min(text_.find('\n', offset), text_.size() - 1) + 1;
    }
    return offset;
}

void PmEditor::change(const PmEdit& edit) {
    text_.replace(edit.offset, edit.size, edit.text);
    edit_ = edit;
    reread();
}

// The terminal.

void PmEditor::print(std::string text) {
    rows_.push_back({std::move(text)});
    if (rows_.size() > mostRows) {
        rows_.pop_front();
    }
}

void PmEditor::printCurrent() {
    const std::optional<std::size_t> address = addressAt(current_);
    print((address ? toHex(lowWord(*address), 4) : "    ") +
          (pastEnd() ? "" : ' ' + listing_.lines[current_].text));
}

/// Ends the command.
void PmEditor::report(std::string message) {
    wait_ = PmWait::Command;
    entry_.clear();
    print(std::move(message));
    printCurrent();
}

void PmEditor::echo(std::string_view key) {
    std::string& typed = rows_.back().typed;
    if (key == " " || key == "\r") {
        typed += std::string(typed.empty() ? "" : " ") + (key == " " ? "SP" : "CR");
    } else if (isPrintableKey(key)) {
        typed += upperCase(key);
    }
}

// Keys.

void PmEditor::command(std::string_view key) {
    const char letter = commandLetter(key);
    if (isHex() ? hexDigitValue(letter).has_value() : letter == '\r') {
        wait_ = PmWait::Input;
        if (isHex()) {
            typeDigit(letter);
        }
        return;
    }
    echo(key);
    switch (letter) {
    case 'I': wait_ = PmWait::Insert; break;
    case 'S': wait_ = PmWait::Search; break;
    case 'K': kill(); break;
    case ' ': skip(); break;
    case 'L': list(); break;
    case 'P': printPage(); break;
    case 'X': assemble(); break;
    case 'Z':
    case 'T':
        moveTo(letter == 'Z' && current_ > 0 ? current_ - 1 : 0);
        printCurrent();
        break;
    default: report(illegalKeyWords);
    }
}

void PmEditor::typeDigit(char digit) {
    constexpr std::size_t byteWidth = 3; // Two digits and a space
    const std::string added = (entry_.size() % byteWidth == 2 ? " " : "") + std::string(1, digit);
    entry_ += added;
    rows_.back().typed += added;
    const Byte opcode = lowByte(typedAddress(entry_.substr(0, 2)));
    if (entry_.size() + 1 == byteWidth * hexlabel::instructionLength(opcode)) {
        finishEntry();
    }
}

void PmEditor::typeText(std::string_view key) {
    std::string& typed = rows_.back().typed;
    if (key == "\r" && trimmed(entry_).empty()) {
        wait_ = PmWait::Command;
        entry_.clear();
        typed.clear();
    } else if (key == "\r") {
        finishEntry();
    } else if (key == "\b" && !entry_.empty()) {
        dropLastCharacter(entry_);
        dropLastCharacter(typed);
    } else if (key == "\t" || isPrintableKey(key)) {
        const std::string_view added = key == "\t" ? " " : key;
        entry_ += added;
        typed += added;
    }
}

void PmEditor::typeRange(std::string_view key) {
    const char letter = commandLetter(key);
    const std::size_t comma = entry_.find(',');
    if (hexDigitValue(letter) || (letter == ',' && comma == std::string::npos)) {
        entry_ += letter;
        echo(key);
    } else if (letter == '\r' && entry_.empty()) {
        finishStart({pointers().begad, pointers().endad});
    } else if (letter == '\r' && comma != std::string::npos) {
        finishStart({typedAddress(entry_.substr(0, comma)), typedAddress(entry_.substr(comma + 1))});
    } else {
        echo(key);
        print(whatWord);
        start(starting_);
    }
}

void PmEditor::finishEntry() {
    const PmWait purpose = std::exchange(wait_, PmWait::Command);
    const std::string entry = std::exchange(entry_, {});
    if (purpose == PmWait::Search) {
        sought_ = entry;
        search(0);
        return;
    }
    enter(entry, purpose == PmWait::Insert);
    // Text cannot announce itself by its first key as hex does, so input goes on until an empty line.
    wait_ = !isHex() && edit_ ? PmWait::Input : PmWait::Command;
}

// Commands.

void PmEditor::finishStart(AddressRange range) {
    endad_ = range.last;
    slack_ = 0;
    markerKilled_ = false;
    if (starting_ == PmStart::Cold) {
        change({0, text_.size(), notation_->emptyText(range.first)});
    } else if (const std::optional<PmEdit> edit = notation_->moveOrigin(text_, range.first)) {
        change(*edit);
    } else {
        reread();
    }
    const std::vector<PmLine>& lines = listing_.lines;
    std::size_t index = 0;
    while (starting_ != PmStart::Lukewarm && index + 1 < lines.size() && !lines[index].endsFile) {
        ++index;
    }
    moveTo(index);
    if (isHex()) {
        const std::size_t end = starting_ == PmStart::Lukewarm ? range.last : addressAt(index).value() + 1;
        slack_ = static_cast<std::ptrdiff_t>(end) - static_cast<std::ptrdiff_t>(listing_.end);
    }
    report(bannerWords);
}

void PmEditor::enter(const std::string& entry, bool before) {
    const std::vector<PmLine>& lines = listing_.lines;
    before = before || between_ || onImpliedMarker();
    const std::size_t index = current_ + (before ? 0 : 1);
    if (isHex() && index > lines.size()) {
        report(illegalKeyWords);
        return;
    }
    const std::size_t offset =
        pastEnd() ? text_.size() : offsetOfLine(lines[current_].number + (before ? 0 : 1));
    const std::string line = notation_->layOut(entry);
    const bool unended = offset == text_.size() && !text_.empty() && !text_.ends_with('\n');
    const PmEdit edit{offset, 0, unended ? '\n' + line : line + '\n'};

    const std::size_t oldEnd = listing_.end - (markerImplied_ ? 1 : 0);
    const std::size_t newEnd = notation_->read(std::string(text_).insert(offset, edit.text)).end;
    const std::size_t room = std::size_t{pointers().endad} + 1;
    if (newEnd > oldEnd && cend() + (newEnd - oldEnd) + (isHex() ? labelRecordSize : 0) > room) {
        if (isHex()) { // The original has moved both pointers by the time that it notices.
            slack_ += static_cast<std::ptrdiff_t>(newEnd - oldEnd);
            moveTo(index);
        }
        report(fullWord);
        return;
    }
    const auto linesAbove =
        std::count(text_.begin(), text_.begin() + static_cast<std::ptrdiff_t>(offset), '\n');
    change(edit);
    locate(static_cast<int>(linesAbove) + (unended ? 2 : 1));
    printCurrent();
}

void PmEditor::kill() {
    if (pastEnd() || between_ || onImpliedMarker()) {
        report(illegalKeyWords);
        return;
    }
    const PmLine& line = listing_.lines[current_];
    markerKilled_ = markerKilled_ || line.endsFile;
    const std::size_t end = offsetOfLine(line.number + 1);
    std::size_t start = offsetOfLine(line.number);
    start -= start > 0 && text_[end - 1] != '\n' ? 1 : 0; // An unended line takes the line end before it.
    change({start, end - start, {}});
    moveTo(current_);
    printCurrent();
}

void PmEditor::skip() {
    moveTo(current_ + (between_ ? 0 : 1));
    pastCend(current_) ? report(doneWord) : printCurrent();
}

void PmEditor::list() {
    const std::size_t end = indexOfCend();
    for (current_ = 0; current_ < end && !pastEnd(); ++current_) {
        printCurrent();
    }
    moveTo(end);
    report(doneWord);
}

void PmEditor::printPage() {
    for (int count = 0; count < linesOfAPage; ++count) {
        moveTo(current_ + (between_ ? 0 : 1));
        printCurrent();
        if (pastEnd() || listing_.lines[current_].endsFile) {
            break;
        }
    }
}

void PmEditor::search(std::size_t from) {
    const std::size_t end = indexOfCend();
    for (std::size_t index = from; index < std::min(end, listing_.lines.size()); ++index) {
        if (notation_->matches(listing_.lines[index], sought_)) {
            moveTo(index);
            printCurrent();
            wait_ = PmWait::NextHit;
            return;
        }
    }
    moveTo(end);
    report(doneWord);
}

void PmEditor::assemble() {
    for (std::size_t index = 0; index < listing_.labels.size(); ++index) {
        if (index % labelsInARow == 0) {
            print({});
        }
        const PmLabel& label = listing_.labels[index];
        rows_.back().printed += "LAB " + label.name + ": $" + toHex(label.address, 4) + ' ';
    }
    for (Diagnostic& problem : notation_->problems(text_)) {
        print({});
        rows_.back().problem = std::move(problem);
    }
    moveTo(0);
    report(bannerWords);
}

} // namespace hexbench
