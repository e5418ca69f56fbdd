#include "core/epsp/filter.h"

#include "core/assembler/spelling.h"
#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/epsp/bursts.h"

#include <algorithm>
#include <charconv>
#include <limits>

namespace hexbench::epsp {
namespace {

constexpr int deepestNesting = 32;
constexpr std::size_t longestFilter = 4096;
constexpr std::int64_t lowestValue = std::numeric_limits<std::int64_t>::min();
constexpr std::int64_t highestValue = std::numeric_limits<std::int64_t>::max();

bool isWordCharacter(char character) {
    return std::string_view(" \t\r\n!=<>&|(){},\"'").find(character) == std::string_view::npos;
}

/// The length of the token that `text` begins with. An unclosed string takes all that is left.
std::size_t tokenLength(std::string_view text) {
    for (const std::string_view pair : {"==", "!=", "<=", ">=", "&&", "||", ".."}) {
        if (text.starts_with(pair)) {
            return 2;
        }
    }
    std::size_t length = 1;
    if (text.front() == '"' || text.front() == '\'') {
        while (length < text.size() && text[length] != text.front()) {
            length += text[length] == '\\' ? 2U : 1U;
        }
        return std::min(length + 1, text.size());
    }
    while (isWordCharacter(text.front()) && length < text.size() && isWordCharacter(text[length]) &&
           !text.substr(length).starts_with("..")) {
        ++length;
    }
    return length;
}

std::optional<std::int64_t> integerIn(std::string_view word) {
    const bool hex = word.starts_with('$') || equalIgnoringCase(word.substr(0, 2), "0x");
    word.remove_prefix(hex ? (word.front() == '$' ? 1 : 2) : 0);
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number, hex ? 16 : 10);
    if (error != std::errc() || end != word.data() + word.size() || number >= highestValue) {
        return std::nullopt;
    }
    return static_cast<std::int64_t>(number);
}

std::optional<std::string> bytesIn(std::string_view word) {
    word.remove_prefix(equalIgnoringCase(word.substr(0, 2), "0x") ? 2 : (word.starts_with('$') ? 1 : 0));
    std::string bytes;
    while (word.size() >= 2 && hexDigitValue(word[0]) && hexDigitValue(word[1])) {
        bytes += static_cast<char>(*hexDigitValue(word[0]) << 4 | *hexDigitValue(word[1]));
        word.remove_prefix(word.size() > 3 && (word[2] == ':' || word[2] == '-') ? 3 : 2);
    }
    return word.empty() && !bytes.empty() ? std::optional(bytes) : std::nullopt;
}

} // namespace

/// After the first error it sees only the end of the text, so every rule comes to its end at once.
class FilterParser {
public:
    explicit FilterParser(std::string_view text) : text_(text), token_(text.substr(0, 0)) {
        advance();
        if (text.size() > longestFilter) {
            fail({TRANSLATABLE("Filter", "a filter can be at most %1 characters long"),
                  {std::to_string(longestFilter)}});
        }
    }

    Result<Filter> expression() {
        if (!token_.empty()) {
            either(0);
        }
        if (token_ == ")") {
            fail({TRANSLATABLE("Filter", "this \")\" closes nothing")});
        } else if (!token_.empty()) {
            fail({TRANSLATABLE("Filter", "\"%1\" cannot follow here; join tests with && or ||"),
                  {std::string(token_)}});
        }
        return result();
    }

    Result<Filter> byteSearch() {
        Node node{.test = Test::Contains, .field = FieldId::Bytes, .type = FieldType::Bytes};
        readValue(node);
        if (!token_.empty()) {
            refuseBytes();
        }
        add(std::move(node));
        return result();
    }

private:
    using Node = Filter::Node;
    using Test = Filter::Test;

    Result<Filter> result() { return error_ ? Result<Filter>(*error_) : Result<Filter>(std::move(filter_)); }
    std::size_t offset() const { return static_cast<std::size_t>(token_.data() - text_.data()); }

    void advance() {
        const std::string_view rest = text_.substr(
            std::min(text_.find_first_not_of(" \t\r\n", offset() + token_.size()), text_.size()));
        token_ = rest.substr(0, rest.empty() ? 0 : tokenLength(rest));
    }

    bool accept(std::string_view spelling, std::string_view otherSpelling = {}) {
        if (token_.empty() ||
            (!equalIgnoringCase(token_, spelling) && !equalIgnoringCase(token_, otherSpelling))) {
            return false;
        }
        advance();
        return true;
    }

    void fail(Message message) {
        if (!error_) {
            error_ = {Severity::Error,
                      {{}, 1, characterCount(text_.substr(0, offset())) + 1, characterCount(token_)},
                      std::move(message)};
        }
        token_ = text_.substr(text_.size());
    }

    void expect(std::string_view spelling) {
        if (!accept(spelling)) {
            fail({TRANSLATABLE("Filter", "a \"%1\" is missing here"), {std::string(spelling)}});
        }
    }

    std::size_t add(Node node) {
        filter_.nodes_.push_back(std::move(node));
        return filter_.nodes_.size() - 1;
    }

    std::size_t join(Node node) {
        return node.operands.size() == 1 ? node.operands.front() : add(std::move(node));
    }

    std::size_t either(int depth) {
        Node node{.test = Test::Any};
        do {
            node.operands.push_back(both(depth));
        } while (accept("||", "or"));
        return join(std::move(node));
    }

    std::size_t both(int depth) {
        Node node{.test = Test::All};
        do {
            node.operands.push_back(term(depth));
        } while (accept("&&", "and"));
        return join(std::move(node));
    }

    std::size_t term(int depth) {
        if (depth > deepestNesting) {
            fail({TRANSLATABLE("Filter", "a filter can be nested at most %1 deep"),
                  {std::to_string(deepestNesting)}});
        }
        if (accept("!", "not")) {
            return negated(term(depth + 1));
        }
        if (accept("(")) {
            const std::size_t inner = either(depth + 1);
            expect(")");
            return inner;
        }
        return comparison();
    }

    /// `!checksum_ok` is meant to find bad blocks, not all the frames that have no checksum.
    std::size_t negated(std::size_t operand) {
        Node& node = filter_.nodes_[operand];
        if (node.field == FieldId::None || node.type != FieldType::Flag) {
            return add({.test = Test::Not, .operands = {operand}});
        }
        node.test = node.test == Test::In ? Test::NotIn : Test::In;
        return operand;
    }

    const FieldInfo& field() {
        assembler::NearestWord nearest(token_);
        for (const FieldInfo& info : allFields()) {
            if (accept(info.name)) {
                return info;
            }
            nearest.consider(info.name);
        }
        const std::vector<std::string_view> kinds = choicesOf(FieldId::Kind);
        if (token_.empty() || !isWordCharacter(token_.front())) {
            fail({TRANSLATABLE("Filter", "the name of a field is missing here")});
        } else if (std::find(kinds.begin(), kinds.end(), token_) != kinds.end()) {
            fail({TRANSLATABLE("Filter", "\"%1\" is no field; write kind == %1"), {std::string(token_)}});
        } else {
            fail({nearest.best().empty()
                      ? TRANSLATABLE("Filter", "there is no field \"%1\"")
                      : TRANSLATABLE("Filter", "there is no field \"%1\"; did you mean \"%2\"?"),
                  {std::string(token_), nearest.best()}});
        }
        return infoOf(FieldId::None);
    }

    std::size_t comparison() {
        const FieldInfo& info = field();
        Node node{.test = Test::In, .field = info.id, .type = info.type};
        const bool isString = info.type == FieldType::Text || info.type == FieldType::Bytes;
        if (token_ == "=") {
            fail({TRANSLATABLE("Filter", "write == to compare")});
        } else if (!isString && equalIgnoringCase(token_, "contains")) {
            fail({TRANSLATABLE("Filter", "%1 is neither text nor bytes, so it cannot contain anything"),
                  {std::string(info.name)}});
        } else if (accept("contains")) {
            node.test = Test::Contains;
            readValue(node);
        } else if (accept("==", "eq")) {
            readValue(node);
        } else if (accept("!=", "ne")) {
            node.test = Test::NotIn;
            readValue(node);
        } else if (accept("not")) {
            node.test = Test::NotIn;
            expect("in");
            readSet(node);
        } else if (accept("in")) {
            readSet(node);
        } else if (!readOrder(node, isString)) {
            node.test = info.type == FieldType::Flag ? Test::In : Test::Present;
            node.ranges = {{1, 1}};
        }
        return add(std::move(node));
    }

    bool readOrder(Node& node, bool isString) {
        const std::string_view sign = token_;
        const bool less = accept("<", "lt");
        const bool atMost = !less && accept("<=", "le");
        const bool more = !less && !atMost && accept(">", "gt");
        if (!less && !atMost && !more && !accept(">=", "ge")) {
            return false;
        }
        if (isString || node.type == FieldType::Flag) {
            token_ = sign;
            fail({TRANSLATABLE("Filter", "%1 is not a number, so it has no order"),
                  {std::string(infoOf(node.field).name)}});
        }
        const std::int64_t bound = number(node);
        node.ranges = {less || atMost ? Filter::Range{lowestValue, bound - (less ? 1 : 0)}
                                      : Filter::Range{bound + (more ? 1 : 0), highestValue}};
        return true;
    }

    void readSet(Node& node) {
        expect("{");
        do {
            readValue(node, true);
            if (!node.ranges.empty() && accept("..")) {
                node.ranges.back().most = number(node);
            }
        } while (accept(",") || (!token_.empty() && token_ != "}"));
        expect("}");
    }

    void readValue(Node& node, bool inSet = false) {
        if (node.type != FieldType::Text && node.type != FieldType::Bytes) {
            const std::int64_t value = number(node);
            node.ranges.push_back({value, value});
        } else if (atString()) {
            node.strings.push_back(string());
        } else if (node.type == FieldType::Bytes) {
            node.strings.push_back(bytes(inSet));
        } else if (token_.empty() || !isWordCharacter(token_.front())) {
            refuseMissingValue();
        } else {
            node.strings.emplace_back(token_);
            advance();
        }
    }

    void refuseMissingValue() { fail({TRANSLATABLE("Filter", "a value is missing here")}); }
    void refuseBytes() {
        fail({TRANSLATABLE("Filter",
                           "write bytes as pairs of hex digits, such as 02:00:03, or as text in quotes")});
    }
    bool atString() const { return token_.starts_with('"') || token_.starts_with('\''); }

    std::string bytes(bool inSet) {
        std::string all;
        while (const std::optional<std::string> some =
                   inSet && !all.empty() ? std::nullopt : bytesIn(token_)) {
            all += *some;
            advance();
        }
        if (all.empty()) {
            refuseBytes();
        }
        return all;
    }

    std::string string() {
        std::string text;
        for (std::size_t index = 1; index < token_.size(); ++index) {
            if (token_[index] == token_.front()) {
                advance();
                return text;
            }
            if (token_[index] != '\\' || ++index == token_.size()) {
                text += token_[std::min(index, token_.size() - 1)];
            } else if (const std::size_t known = std::string_view("rnt\\\"'").find(token_[index]);
                       known != std::string_view::npos) {
                text += "\r\n\t\\\"'"[known];
            } else if (const std::optional<std::string> byte = bytesIn(token_.substr(index + 1, 2));
                       byte && token_[index] == 'x') {
                text += *byte;
                index += 2;
            } else {
                fail({TRANSLATABLE("Filter", "a backslash must be followed by r, n, t, a quote, a backslash, "
                                             "or x and two hex digits")});
            }
        }
        fail({TRANSLATABLE("Filter", "the closing quote is missing")});
        return text;
    }

    std::int64_t choice(FieldId id, const std::vector<std::string_view>& choices) {
        const std::string_view word = atString() && token_.size() > 2 && token_.back() == token_.front()
                                          ? token_.substr(1, token_.size() - 2)
                                          : token_;
        std::string list;
        for (std::size_t index = 0; index < choices.size(); ++index) {
            if (equalIgnoringCase(word, choices[index])) {
                advance();
                return static_cast<std::int64_t>(index);
            }
            list += (index == 0 ? "" : ", ") + std::string(choices[index]);
        }
        fail({TRANSLATABLE("Filter", "%1 is one of: %2"), {std::string(infoOf(id).name), list}});
        return 0;
    }

    std::int64_t number(const Node& node) {
        if (node.type == FieldType::Flag) {
            return choice(node.field, {"false", "true", "0", "1"}) % 2;
        }
        if (node.type == FieldType::Choice) {
            return choice(node.field, choicesOf(node.field));
        }
        if (atString() && node.field == FieldId::Character) {
            const std::string_view quoted = token_;
            if (const std::string text = string(); text.size() == 1 || error_) {
                return lowByte(text[0]);
            }
            token_ = quoted;
        }
        const std::optional<std::int64_t> value =
            node.type == FieldType::Seconds ? seconds() : integerIn(token_);
        if (value) {
            advance();
        } else if (token_.empty()) {
            refuseMissingValue();
        } else {
            fail({node.type != FieldType::Seconds && integerIn("$" + std::string(token_))
                      ? TRANSLATABLE("Filter", "\"%1\" is not a decimal number; write 0x%1 for hex")
                      : TRANSLATABLE("Filter", "\"%1\" is not a number"),
                  {std::string(token_)}});
        }
        return value.value_or(0);
    }

    std::optional<std::int64_t> seconds() const {
        const bool negative = token_.starts_with('-');
        const std::optional<std::uint64_t> time = parseSeconds(token_.substr(negative ? 1 : 0));
        return time ? std::optional((negative ? -1 : 1) * static_cast<std::int64_t>(*time)) : std::nullopt;
    }

    std::string_view text_;
    std::string_view token_; ///< Empty at the end.
    Filter filter_;
    std::optional<Diagnostic> error_;
};

Result<Filter> Filter::compile(std::string_view expression) {
    return FilterParser(expression).expression();
}

Result<Filter> Filter::containingBytes(std::string_view hex) {
    return FilterParser(hex).byteSearch();
}

} // namespace hexbench::epsp
