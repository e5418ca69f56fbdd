#include "emulator/debug/key_script.h"

#include "core/base/text.h"
#include "emulator/debug/key_pacer.h"

#include <algorithm>
#include <charconv>

namespace hexbench {
namespace {

constexpr MessageId noKeyForCharacter = TRANSLATABLE("Keys", "machine %2 has no key that types '%1'");
constexpr MessageId noKeyOfName = TRANSLATABLE("Keys", "machine %2 has no key {%1}; its named keys are: %3");
constexpr MessageId noKeyboard = TRANSLATABLE("Keys", "machine %1 has no keys");
constexpr MessageId unclosedBrace = TRANSLATABLE("Keys", "this '{' has no closing '}'");
constexpr MessageId badWait =
    TRANSLATABLE("Keys", "WAIT takes a decimal number of cycles up to %1, as in {WAIT 50000}");

constexpr Cycles longestWait = 1'000'000'000'000;

std::string namedKeys(const MachineDescription& description) {
    std::string names;
    for (const KeyDescription& key : description.keys) {
        if (key.name.size() > 1) {
            names += (names.empty() ? "" : " ") + std::string(key.name);
        }
    }
    return names;
}

/// The keys of `NAME` or `NAME+NAME`; none if a name is unknown. `+` is a key's name as well.
std::vector<KeyId> keysOfChord(const MachineDescription& description, std::string_view chord) {
    std::vector<KeyId> keys;
    while (true) {
        const std::size_t plus = chord.find('+', 1);
        const std::string_view name = trimmed(chord.substr(0, plus));
        std::vector<KeyId> more;
        if (const auto key = description.keyNamed(name)) {
            more = {*key};
        } else if (name.size() == 1) {
            more = keysForCharacter(description, name.front());
        }
        if (more.empty()) {
            return {};
        }
        keys.insert(keys.end(), more.begin(), more.end());
        if (plus == std::string_view::npos) {
            return keys;
        }
        chord.remove_prefix(plus + 1);
    }
}

class ScriptTypist {
public:
    explicit ScriptTypist(const MachineDescription& description)
        : description_(description), pacer_(description), time_(description.keyTime) {}

    std::optional<Message> typeCharacter(std::string_view character) {
        const auto keys = keysForCharacter(description_, character.front());
        return keys.empty() ? missing({noKeyForCharacter, {std::string(character), machineId()}})
                            : strike(keys);
    }

    std::optional<Message> typeNamed(std::string_view name) {
        if (upperCase(name).starts_with("WAIT")) {
            return wait(trimmed(name.substr(4)));
        }
        const auto keys = keysOfChord(description_, name);
        return keys.empty()
                   ? missing({noKeyOfName, {std::string(name), machineId(), namedKeys(description_)}})
                   : strike(keys);
    }

    /// The pause before the first key of the next script parts it from this one.
    KeyScript takeScript() { return {std::move(inputs_), time_ - description_.keyTime}; }

private:
    std::string machineId() const { return std::string(description_.id); }

    std::optional<Message> missing(Message message) const {
        return description_.keys.empty() ? Message{noKeyboard, {machineId()}} : std::move(message);
    }

    std::optional<Message> wait(std::string_view count) {
        Cycles cycles = 0;
        const char* end = count.data() + count.size();
        const auto [stop, error] = std::from_chars(count.data(), end, cycles);
        if (error != std::errc{} || stop != end || cycles > longestWait) {
            return Message{badWait, {std::to_string(longestWait)}};
        }
        time_ += cycles;
        return std::nullopt;
    }

    std::optional<Message> strike(const std::vector<KeyId>& keys) {
        for (const KeyId key : keys) {
            inputs_.push_back(pacer_.pace({key, true}, time_));
        }
        std::for_each(keys.rbegin(), keys.rend(), [this](KeyId key) {
            if (!isSwitch(key)) {
                inputs_.push_back(pacer_.pace({key, false}, time_));
            }
        });
        time_ = inputs_.back().time + description_.keyTime;
        return std::nullopt;
    }

    bool isSwitch(KeyId key) const { return description_.key(key).kind == KeyKind::Switch; }

    const MachineDescription& description_;
    KeyPacer pacer_;
    Cycles time_;

    std::vector<TimedInput> inputs_;
};

} // namespace

std::vector<KeyId> keysForCharacter(const MachineDescription& description, char character) {
    if (character == '\0') {
        return {};
    }
    const auto plain = [&](char wanted) {
        return description.findKey([wanted](const KeyDescription& key) { return key.character == wanted; });
    };
    if (const auto key = plain(character)) {
        return {*key};
    }
    const auto shift = description.keyOfKind(KeyKind::Shift);
    const auto shifted =
        description.findKey([&](const KeyDescription& key) { return key.shifted == character; });
    if (shift && shifted) {
        return {*shift, *shifted};
    }
    if (const auto key = plain(upperCase(character))) {
        return {*key};
    }
    return {};
}

Result<KeyScript> parseKeyScript(std::string_view script, const MachineDescription& description) {
    ScriptTypist typist(description);
    for (std::size_t at = 0; at < script.size();) {
        std::size_t end = at + 1;
        std::optional<Message> error;
        if (script[at] != '{') {
            while (end < script.size() && characterCount(script.substr(end, 1)) == 0) {
                ++end;
            }
            error = typist.typeCharacter(script.substr(at, end - at));
        } else if (const std::size_t close = script.find('}', at + 2); close != std::string_view::npos) {
            // The search began one character late, so that {}} is the key that types a closing brace.
            end = close + 1;
            error = typist.typeNamed(trimmed(script.substr(at + 1, close - at - 1)));
        } else {
            error = Message{unclosedBrace, {}};
        }
        if (error) {
            const Position position{"", 1, characterCount(script.substr(0, at)) + 1,
                                    characterCount(script.substr(at, end - at))};
            return Diagnostic{Severity::Error, position, *error};
        }
        at = end;
    }
    return typist.takeScript();
}

} // namespace hexbench
