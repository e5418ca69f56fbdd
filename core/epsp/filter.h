#pragma once

#include "core/base/diagnostic.h"
#include "core/epsp/dissector.h"

namespace hexbench::epsp {

/// A test of frames, such as `fnc == 0x0F && !checksum_ok`. allFields() lists the names.
class Filter {
public:
    /// Lets every frame through, as an empty expression does.
    Filter() = default;

    /// An error has the column and length of its cause.
    static Result<Filter> compile(std::string_view expression);
    /// A search for `text` in the summary, the bytes or a terminal's characters.
    static Filter containingText(std::string_view text);
    /// A search for bytes, written in hex with or without spaces.
    static Result<Filter> containingBytes(std::string_view hex);

    bool isEmpty() const { return nodes_.empty(); }
    bool matches(const Dissector& dissector, std::size_t row) const;
    /// The rows from `first` on that match.
    std::vector<std::size_t> select(const Dissector& dissector, std::size_t first = 0) const;
    /// The first match from `start` on, going round the end once.
    std::optional<std::size_t> find(const Dissector& dissector, std::size_t start,
                                    bool backwards = false) const;

private:
    friend class FilterParser;

    enum class Test : std::uint8_t { Any, All, Not, Present, In, NotIn, Contains };

    struct Range {
        std::int64_t least = 0;
        std::int64_t most = 0;
    };

    struct Node {
        Test test = Test::Any;
        FieldId field = FieldId::None;
        FieldType type = FieldType::Flag;
        std::vector<std::size_t> operands;
        std::vector<Range> ranges;
        std::vector<std::string> strings; ///< Text or bytes.
    };

    bool holds(const Node& node, const Dissector& dissector, std::size_t row) const;

    std::vector<Node> nodes_; ///< The root is the last.
};

} // namespace hexbench::epsp
