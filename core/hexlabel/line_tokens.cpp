#include "core/hexlabel/line_tokens.h"

#include "core/hexlabel/line_fields.h"
#include "core/hexlabel/opcodes.h"

namespace hexbench {
namespace {

TokenKind kindOfByte(const std::vector<hexlabel::TypedByte>& bytes, std::size_t index) {
    const Byte opcode = bytes.front().value;
    if (opcode == hexlabel::labelOpcode) {
        return TokenKind::Label;
    }
    if (index == 0) {
        return opcode == hexlabel::endOpcode ? TokenKind::Directive : TokenKind::Mnemonic;
    }
    const bool jumpsToLabel = hexlabel::isJump(opcode) && bytes.size() == 3 && bytes.back().value == 0;
    return index == 1 && (jumpsToLabel || hexlabel::isBranch(opcode)) ? TokenKind::Name : TokenKind::Number;
}

} // namespace

std::vector<LineToken> tokenizeHexLabelLine(std::string_view line) {
    std::vector<LineToken> tokens;
    const auto add = [&](TokenKind kind, std::string_view text) {
        tokens.push_back({kind, static_cast<std::size_t>(text.data() - line.data()), text.size()});
    };
    const hexlabel::LineFields fields = hexlabel::splitFields(line);
    if (fields.isOrigin()) {
        for (const std::string_view word : fields.words) {
            add(tokens.empty() ? TokenKind::Directive : TokenKind::Number, word);
        }
    } else {
        const auto bytes = hexlabel::readTypedBytes(fields).bytes;
        for (std::size_t index = 0; index < bytes.size(); ++index) {
            add(kindOfByte(bytes, index), bytes[index].text);
        }
    }
    if (!fields.comment.empty()) {
        add(TokenKind::Comment, fields.comment);
    }
    return tokens;
}

} // namespace hexbench
