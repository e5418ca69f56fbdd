#include "core/base/hex.h"
#include "core/formats/tape_characters.h"
#include "core/formats/tape_file.h"

#include <algorithm>
#include <cmath>

namespace hexbench {
namespace {

using formats::tapeCharacterBits;
using formats::tapeEndMark;
using formats::tapeEot;
using formats::tapeSyn;

constexpr char unreadableCharacter = '?';
constexpr std::size_t headerDigits = 6;
constexpr std::size_t checksumDigits = 4;
constexpr TapeTime longestDropout = 3 * tapeTicksPerSecond;

// How many characters in a row are too many to be chance.
constexpr std::size_t leaderEvidence = 3;
constexpr std::size_t resumptionEvidence = 4;
constexpr std::size_t strayDataEvidence = 12;

struct TapeBit {
    TapeTime start = 0;
    TapeTime high = 0;
    TapeTime length = 0; ///< With any silence that follows.

    bool isOne() const { return high < length - high; }
};

/// A bit starts wherever the high tone does.
std::vector<TapeBit> splitIntoBits(const Recording& recording) {
    std::vector<TapeBit> bits;
    bool wasLow = true;
    for (std::size_t index = 1; index < recording.crossings.size(); ++index) {
        const TapeTime start = recording.crossings[index - 1];
        const TapeTime half = recording.crossings[index] - start;
        const bool low = isLowTone(half);
        if (wasLow && !low) {
            bits.push_back({start});
        }
        if (!bits.empty()) {
            bits.back().high += low ? 0 : half;
            bits.back().length += half;
        }
        wasLow = low;
    }
    return bits;
}

bool isTapeDigit(char character) {
    return (character >= '0' && character <= '9') || (character >= 'A' && character <= 'F');
}

bool isRecordCharacter(char character) {
    return isTapeDigit(character) || character == tapeEndMark || character == tapeEot;
}

/// What follows a record's start mark, up to the end of its checksum.
struct RecordBody {
    std::string characters;
    std::vector<TapeTime> times; ///< Of each character.
    bool complete = false;

    void append(char character, TapeTime time) {
        characters += character;
        times.push_back(time);
    }

    std::optional<Byte> byteAt(std::size_t index) const {
        if (index + 1 >= characters.size()) {
            return std::nullopt;
        }
        const std::optional<Byte> high = hexDigitValue(characters[index]);
        const std::optional<Byte> low = hexDigitValue(characters[index + 1]);
        return high && low ? std::optional(lowByte(*high << 4 | *low)) : std::nullopt;
    }

    std::optional<Word> wordAt(std::size_t index) const {
        const std::optional<Byte> low = byteAt(index);
        const std::optional<Byte> high = byteAt(index + 2);
        return high && low ? std::optional(makeWord(*high, *low)) : std::nullopt;
    }

    /// Where the end mark is, or should have been.
    std::size_t dataEnd() const {
        const std::size_t trailer = complete ? std::min(characters.size(), 1 + checksumDigits) : 0;
        return std::min(characters.find(tapeEndMark), characters.size() - trailer);
    }
};

void noteUnreadable(const RecordBody& body, TapeFile& file) {
    const std::size_t dataEnd = headerDigits + 2 * file.bytes.size();
    std::size_t first = body.characters.find(unreadableCharacter);
    while (first != std::string::npos) {
        const std::size_t end = body.characters.find_first_not_of(unreadableCharacter, first);
        TapeDamage damage{TapeFault::Unreadable, body.times[first]};
        if (file.address && first >= headerDigits && first < dataEnd) {
            const auto addressOf = [&](std::size_t at) {
                return lowWord(*file.address + (at - headerDigits) / 2);
            };
            damage.lost = {addressOf(first), addressOf(std::min(end, dataEnd) - 1)};
        }
        file.damage.push_back(damage);
        first = body.characters.find(unreadableCharacter, end);
    }
}

void interpret(const RecordBody& body, TapeFile& file) {
    file.id = body.byteAt(0);
    file.address = body.wordAt(2);
    const std::size_t dataEnd = body.dataEnd();
    for (std::size_t index = headerDigits; index + 1 < dataEnd; index += 2) {
        file.bytes.push_back(body.byteAt(index).value_or(0));
    }
    noteUnreadable(body, file);
    const bool addsUp = file.address && dataEnd == headerDigits + 2 * file.bytes.size() &&
                        body.wordAt(dataEnd + 1) == formats::tapeChecksum(*file.address, file.bytes);
    if (!body.complete) {
        file.damage.push_back({TapeFault::Cut, file.end});
    } else if (file.sound() && !addsUp) {
        file.damage.push_back({TapeFault::WrongChecksum, file.end});
    }
}

class TapeScanner {
public:
    explicit TapeScanner(const Recording& recording) : bits_(splitIntoBits(recording)) {}

    std::vector<TapeFile> scan() {
        while (at_ < bits_.size()) {
            if (isLeaderAt(at_)) {
                readLeader();
            } else if (runAt(at_, strayDataEvidence, isTapeDigit)) {
                readStrayData();
            } else {
                ++at_;
            }
        }
        return std::move(files_);
    }

private:
    TapeTime timeAt(std::size_t bit) const {
        return bit < bits_.size() ? bits_[bit].start : bits_.back().start + bits_.back().length;
    }

    /// Like the machines, this ignores the eighth bit, and compares the tones' lengths with each other.
    char characterAt(std::size_t first) const {
        constexpr std::size_t used = tapeCharacterBits - 1;
        if (first + used > bits_.size()) {
            return unreadableCharacter;
        }
        const TapeTime usual = (timeAt(first + used) - timeAt(first)) / TapeTime{used};
        int code = 0;
        for (std::size_t index = 0; index < used; ++index) {
            const TapeBit& bit = bits_[first + index];
            if (bit.length < usual / 2 || bit.length > usual + usual / 2) {
                return unreadableCharacter;
            }
            code |= (bit.isOne() ? 1 : 0) << index;
        }
        return static_cast<char>(code);
    }

    /// Here the eighth bits between the characters must be 0, or a leader read out of step would pass for
    /// data.
    bool runAt(std::size_t first, std::size_t count, bool (*fits)(char)) const {
        for (std::size_t bit = first; bit < first + count * tapeCharacterBits; bit += tapeCharacterBits) {
            if (!fits(characterAt(bit)) || (bit > first && bits_[bit - 1].isOne())) {
                return false;
            }
        }
        return true;
    }

    bool isLeaderAt(std::size_t bit) const {
        return runAt(bit, leaderEvidence, [](char character) { return character == tapeSyn; });
    }

    bool isEndAt(std::size_t bit) const {
        return runAt(bit, 2, [](char character) { return character == tapeEot; });
    }

    /// How long a character takes, going by the `count` that start at `first`.
    double paceAt(std::size_t first, std::size_t count) const {
        return (timeAt(first + count * tapeCharacterBits) - timeAt(first)) / static_cast<double>(count);
    }

    bool inStepAt(std::size_t bit) const { return std::abs(paceAt(bit, 1) - pace_) < pace_ / 4; }

    TapeFile beginFile() {
        const bool followsLeader = leaderEnd_ && timeAt(at_) - *leaderEnd_ <= longestDropout;
        leaderEnd_.reset();
        return {.start = followsLeader ? leaderStart_ : timeAt(at_),
                .bitTime = static_cast<TapeTime>(std::lround(pace_ / tapeCharacterBits))};
    }

    void readLeader() {
        // A leader that a dropout has broken is still one leader.
        if (!leaderEnd_ || timeAt(at_) - *leaderEnd_ > longestDropout) {
            leaderStart_ = timeAt(at_);
        }
        const std::size_t first = at_;
        while (characterAt(at_) == tapeSyn) {
            at_ += tapeCharacterBits;
        }
        pace_ = paceAt(first, (at_ - first) / tapeCharacterBits);
        leaderEnd_ = timeAt(at_);
        if (characterAt(at_) == formats::tapeStartMark) {
            TapeFile file = beginFile();
            at_ += tapeCharacterBits;
            const RecordBody body = readBody();
            file.end = timeAt(at_);
            interpret(body, file);
            files_.push_back(std::move(file));
        }
    }

    void readStrayData() {
        pace_ = paceAt(at_, strayDataEvidence);
        TapeFile file = beginFile();
        file.damage.push_back({TapeFault::StartMissing, timeAt(at_)});
        const std::size_t first = at_;
        readBody();
        at_ = std::max(at_, first + strayDataEvidence * tapeCharacterBits);
        file.end = timeAt(at_);
        files_.push_back(std::move(file));
    }

    RecordBody readBody() {
        RecordBody body;
        std::optional<std::size_t> fullSize;
        while (!(fullSize && body.characters.size() >= *fullSize) && !isEndAt(at_)) {
            const char character = characterAt(at_);
            const double pace = paceAt(at_, 1);
            const bool inStep = inStepAt(at_);
            // A dropout that starts in the unused eighth bit takes whole characters and leaves no other
            // trace.
            const bool hidesDropout = !inStep && !(fullSize && body.characters.size() + 1 == *fullSize);
            if ((isTapeDigit(character) || character == tapeEndMark) && !hidesDropout) {
                body.append(character, timeAt(at_));
                at_ += tapeCharacterBits;
                pace_ += inStep ? (pace - pace_) / 16 : 0;
                if (character == tapeEndMark && !fullSize) {
                    fullSize = body.characters.size() + checksumDigits;
                }
            } else if (!skipDamage(body)) {
                return body;
            }
        }
        body.complete = true;
        return body;
    }

    /// How many characters would fit between the present bit and `bit`.
    double charactersUntil(std::size_t bit) const { return (timeAt(bit) - timeAt(at_)) / pace_; }

    /// How far from the start of a character `bit` is, going by the time, if the record may go on there.
    std::optional<double> misfitOfResuming(std::size_t bit) const {
        constexpr double speedDoubt = 0.04;
        const double passed = charactersUntil(bit);
        const double misfit = std::abs(passed - std::round(passed));
        const bool resumes = misfit <= 1.0 / tapeCharacterBits + speedDoubt * passed && inStepAt(bit) &&
                             (runAt(bit, resumptionEvidence, isRecordCharacter) || isEndAt(bit));
        return resumes ? std::optional(misfit) : std::nullopt;
    }

    /// Moves to where the record goes on, if it does. The time that has passed tells how much was lost.
    bool skipDamage(RecordBody& body) {
        const TapeTime from = timeAt(at_);
        std::size_t first = at_ + 1;
        for (; !misfitOfResuming(first); ++first) {
            if (first >= bits_.size() || timeAt(first) - from > longestDropout || isLeaderAt(first)) {
                return false;
            }
        }
        // Out of step, a row of F reads as a row of 2.
        std::size_t best = first;
        for (std::size_t bit = first + 1; bit < first + tapeCharacterBits; ++bit) {
            if (misfitOfResuming(bit).value_or(1) < misfitOfResuming(best).value_or(1)) {
                best = bit;
            }
        }
        for (long index = 0; index < std::lround(charactersUntil(best)); ++index) {
            body.append(unreadableCharacter,
                        from + static_cast<TapeTime>(static_cast<double>(index) * pace_));
        }
        at_ = best;
        return true;
    }

    std::vector<TapeBit> bits_;
    std::vector<TapeFile> files_;
    std::size_t at_ = 0;
    double pace_ = 0; ///< The time of a character.
    TapeTime leaderStart_ = 0;
    std::optional<TapeTime> leaderEnd_;
};

} // namespace

TapeFormat TapeFile::format() const {
    // The geometric mean of 1250 and 7452 µs.
    return bitTime < 3052 ? TapeFormat::Junior : TapeFormat::Kim1;
}

std::vector<TapeFile> findTapeFiles(const Recording& recording) {
    return TapeScanner(recording).scan();
}

} // namespace hexbench
