// The highlighter that runs the definitions in resources/syntax through KSyntaxHighlighting.

#include "editor/highlight/highlighter.h"
#include "editor/lines/utf8_offsets.h"

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>

#include <QCoreApplication>

namespace hexbench {
namespace {

namespace ksh = KSyntaxHighlighting;

ksh::Repository& sharedRepository() {
    static auto* const repository = [] {
        auto* made = new ksh::Repository;
        made->setParent(QCoreApplication::instance());
        made->addCustomSearchPath(":/hexbench"); // It looks in the folder "syntax" there.
        return made;
    }();
    return *repository;
}

QString definitionName(Language language) {
    if (language.hexLabels) {
        return "Hexbench hex labels";
    }
    switch (language.cpu) {
    case Cpu::Mos6502: return "Hexbench 6502";
    case Cpu::Hd6301: return "Hexbench HD6301";
    case Cpu::Z80: break;
    }
    return "Hexbench Z80";
}

std::optional<TokenKind> kindOfStyle(ksh::Theme::TextStyle style) {
    switch (style) {
    case ksh::Theme::Function: return TokenKind::Label;
    case ksh::Theme::Keyword: return TokenKind::Mnemonic;
    case ksh::Theme::Preprocessor: return TokenKind::Directive;
    case ksh::Theme::BuiltIn: return TokenKind::Register;
    case ksh::Theme::Variable: return TokenKind::Name;
    case ksh::Theme::BaseN: return TokenKind::Number;
    case ksh::Theme::String: return TokenKind::String;
    case ksh::Theme::Operator: return TokenKind::Operator;
    case ksh::Theme::Comment: return TokenKind::Comment;
    default: return std::nullopt;
    }
}

class DefinitionHighlighter final : public Highlighter, private ksh::AbstractHighlighter {
public:
    explicit DefinitionHighlighter(Language language) {
        setDefinition(sharedRepository().definitionForName(definitionName(language)));
    }

    std::vector<LineToken> highlight(std::string_view line) override {
        offsets_.emplace(line);
        highlightLine(offsets_->text(), {});
        return std::exchange(tokens_, {});
    }

private:
    void applyFormat(int offset, int length, const ksh::Format& format) override {
        if (const auto kind = kindOfStyle(format.textStyle()); kind && length > 0) {
            const std::size_t start = offsets_->of(offset);
            tokens_.push_back({*kind, start, offsets_->of(offset + length) - start});
        }
    }

    std::optional<Utf8Offsets> offsets_;
    std::vector<LineToken> tokens_;
};

} // namespace

std::unique_ptr<Highlighter> makeHighlighter(Language language) {
    return std::make_unique<DefinitionHighlighter>(language);
}

} // namespace hexbench
