#pragma once

#include "core/assembler/dialect.h"
#include "core/base/program.h"

#include <functional>
#include <memory>

namespace hexbench {

/// A line that the PM keys stop at.
struct PmLine {
    int number = 0; ///< In the document.
    std::optional<std::size_t> address;
    std::string text;      ///< As it is printed.
    bool endsFile = false; ///< The marker 77, or an END.
};

struct PmLabel {
    std::string name; ///< `$10` for a hex label.
    Address address = 0;
};

/// A document as the PM keys see it.
struct PmListing {
    Address origin = 0;
    std::size_t end = 0; ///< One past the last byte.
    std::vector<PmLine> lines;
    std::vector<PmLabel> labels; ///< In order of definition, with their addresses after assembly.
};

/// Replaces `size` bytes of a document's text at `offset`.
struct PmEdit {
    std::size_t offset = 0;
    std::size_t size = 0;
    std::string text;
};

/// What differs between the kinds of source that the PM keys work on.
class PmNotation {
public:
    virtual ~PmNotation() = default;

    /// Lines are typed as bytes, and lie in a workspace that ends with 77. Otherwise they are typed as text.
    virtual bool isHex() const = 0;
    virtual PmListing read(const std::string& text) const = 0;
    virtual std::vector<Diagnostic> problems(const std::string& text) const = 0;
    virtual std::string emptyText(Address origin) const = 0;
    /// None if the origin is right, or is not the PM Editor's to set.
    virtual std::optional<PmEdit> moveOrigin(const std::string& text, Address origin) const = 0;
    /// The document's line for an entry.
    virtual std::string layOut(const std::string& entry) const = 0;
    virtual bool matches(const PmLine& line, const std::string& entry) const = 0;
};

std::unique_ptr<PmNotation> hexLabelNotation();

/// A text in its assembled program.
struct PmAssembly {
    Build build;
    int file = 0; ///< Index into the program's files.
    std::optional<Dialect> dialect;
};

std::unique_ptr<PmNotation> mnemonicNotation(Cpu cpu, std::function<PmAssembly(const std::string&)> assemble);

} // namespace hexbench
