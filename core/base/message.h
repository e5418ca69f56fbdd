#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hexbench {

/// Names a text that people read. The English wording is the key under which the interface finds its
/// translation. `%1` to `%9` stand for arguments.
struct MessageId {
    std::string_view context;
    std::string_view english;

    bool operator==(const MessageId&) const = default;
};

/// Makes a MessageId that Qt's lupdate can find. Both arguments must be string literals.
#define TRANSLATABLE(context, english) (::hexbench::MessageId{context, english})

/// A text with its arguments. Arguments are names and numbers, never words that need translating.
struct Message {
    MessageId id;
    std::vector<std::string> arguments;

    /// `wording` with each `%N` replaced. An argument's own `%` signs stay as they are.
    std::string fill(std::string_view wording) const;
    std::string english() const { return fill(id.english); }
    bool operator==(const Message&) const = default;
};

} // namespace hexbench
