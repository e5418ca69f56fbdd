#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <variant>

namespace hexbench {

/// A place in a file. Lines and columns count from 1, and 0 means "not known". Columns and lengths count
/// characters (code points), and a tab is one character.
struct Position {
    std::string file;
    int line = 0;
    int column = 0;
    int length = 0;

    bool operator==(const Position&) const = default;
};

enum class Severity : std::uint8_t { Error, Warning };

struct Diagnostic {
    Severity severity = Severity::Error;
    Position position;
    Message message;

    bool operator==(const Diagnostic&) const = default;
};

bool hasErrors(std::span<const Diagnostic> diagnostics);

/// A value, or the error that took its place.
template <typename Value>
class [[nodiscard]] Result {
public:
    Result(Value value) : content_(std::move(value)) {}
    Result(Diagnostic error) : content_(std::move(error)) {}

    explicit operator bool() const { return std::holds_alternative<Value>(content_); }
    Value& operator*() { return std::get<Value>(content_); }
    const Value& operator*() const { return std::get<Value>(content_); }
    Value* operator->() { return &**this; }
    const Value* operator->() const { return &**this; }
    const Diagnostic& error() const { return std::get<Diagnostic>(content_); }

private:
    std::variant<Value, Diagnostic> content_;
};

} // namespace hexbench
