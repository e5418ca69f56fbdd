#pragma once

#include "app/cli/console.h"
#include "core/assembler/dialect.h"
#include "emulator/machines/registry.h"

#include <QCommandLineParser>

namespace hexbench::cli {

/// As in "as, motorola".
std::string dialectNames();

/// A command's arguments as typed values. A getter gives nothing both for an option that is absent and for
/// one that is wrong; it reports the second, and valid() is false from then on.
class Arguments {
public:
    Arguments(const QCommandLineParser& parser, Console& console) : parser_(parser), console_(console) {}

    bool valid() const { return valid_; }
    void refuse(Message message);

    /// Empty where it was left out.
    QString file(qsizetype index) const { return parser_.positionalArguments().value(index); }
    QStringList files() const { return parser_.positionalArguments(); }
    bool has(const QString& option) const { return parser_.isSet(option); }
    QString text(const QString& option) const { return parser_.value(option); }
    QStringList texts(const QString& option) const { return parser_.values(option); }

    /// Once for each time that it was given.
    QStringList optionsInOrder() const { return parser_.optionNames(); }

    std::optional<Cpu> cpu();
    std::optional<Dialect> dialect();
    const MachineType* machine();
    std::optional<Byte> tapeId();
    std::optional<std::string> tapeName() const {
        return has("name") ? std::optional(text("name").toStdString()) : std::nullopt;
    }
    std::optional<Cycles> count(const QString& option);
    std::optional<DateTime> dateTime(const QString& option);

    /// From now on an address may be a symbol too. Where a word reads both ways, only a label of `program`
    /// comes before hex. Both programs may be null, and must outlive their use.
    void useSymbols(const Program* program, const Program* firmware);
    std::optional<Address> address(const QString& option);
    /// Each `FIRST-LAST` of an option that may repeat.
    std::vector<AddressRange> ranges(const QString& option);

    /// Refuses outputs that would replace an input or each other. Empty names do not count.
    void keepApart(const QStringList& inputs, const QStringList& outputs);

private:
    std::optional<Address> readAddress(const QString& option, const QString& word);

    const QCommandLineParser& parser_;
    Console& console_;
    const Program* program_ = nullptr;
    const Program* firmware_ = nullptr;
    bool valid_ = true;
};

} // namespace hexbench::cli
