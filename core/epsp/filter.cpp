#include "core/epsp/filter.h"

#include "core/base/text.h"

#include <algorithm>

namespace hexbench::epsp {
namespace {

bool containsIgnoringCase(std::string_view text, std::string_view part) {
    return part.empty() ||
           std::search(text.begin(), text.end(), part.begin(), part.end(), [](char left, char right) {
               return upperCase(left) == upperCase(right);
           }) != text.end();
}

} // namespace

Filter Filter::containingText(std::string_view text) {
    Filter filter;
    for (const FieldId field : {FieldId::Bytes, FieldId::Text, FieldId::Info}) {
        filter.nodes_.push_back({.test = Test::Contains,
                                 .field = field,
                                 .type = infoOf(field).type,
                                 .strings = {std::string(text)}});
    }
    filter.nodes_.push_back({.test = Test::Any, .operands = {0, 1, 2}});
    return filter;
}

bool Filter::holds(const Node& node, const Dissector& dissector, std::size_t row) const {
    const auto operandHolds = [&](std::size_t operand) { return holds(nodes_[operand], dissector, row); };
    switch (node.test) {
    case Test::Any: return std::any_of(node.operands.begin(), node.operands.end(), operandHolds);
    case Test::All: return std::all_of(node.operands.begin(), node.operands.end(), operandHolds);
    case Test::Not: return !operandHolds(node.operands.front());
    default: break;
    }
    const FieldValue value = dissector.value(row, node.field);
    if (!value.present || node.test == Test::Present) {
        return value.present;
    }
    const std::string_view bytes(reinterpret_cast<const char*>(value.bytes.data()), value.bytes.size());
    const bool isText = node.type == FieldType::Text;
    if (node.test == Test::Contains) {
        return isText ? containsIgnoringCase(value.text, node.strings.front())
                      : bytes.find(node.strings.front()) != std::string_view::npos;
    }
    bool found = false;
    for (const Range& range : node.ranges) {
        found = found || (value.number >= range.least && value.number <= range.most);
    }
    for (const std::string& string : node.strings) {
        found = found || (isText ? equalIgnoringCase(value.text, string) : bytes == string);
    }
    return found == (node.test == Test::In);
}

bool Filter::matches(const Dissector& dissector, std::size_t row) const {
    return isEmpty() || holds(nodes_.back(), dissector, row);
}

std::vector<std::size_t> Filter::select(const Dissector& dissector, std::size_t first) const {
    std::vector<std::size_t> rows;
    for (std::size_t row = first, end = dissector.capture().size(); row < end; ++row) {
        if (matches(dissector, row)) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::optional<std::size_t> Filter::find(const Dissector& dissector, std::size_t start, bool backwards) const {
    const std::size_t size = dissector.capture().size();
    for (std::size_t step = 0; step < size; ++step) {
        const std::size_t row = (start % size + (backwards ? size - step : step)) % size;
        if (matches(dissector, row)) {
            return row;
        }
    }
    return std::nullopt;
}

} // namespace hexbench::epsp
