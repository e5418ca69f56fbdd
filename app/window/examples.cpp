#include "app/window/examples.h"

#include "app/files/program_files.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QDir>

#include <algorithm>

namespace hexbench {

std::vector<Example> examplesFor(const MachineType& machine) {
    std::vector<Example> examples;
    for (const QFileInfo& entry : QDir(":/examples/" + toQString(machine.description().id)).entryInfoList()) {
        QFile file(entry.filePath());
        if (file.open(QIODevice::ReadOnly | QIODevice::Text)) {
            const QByteArray text = file.readAll();
            const QString heading = QString::fromUtf8(text).section('\n', 0, 0).mid(1);
            examples.push_back({&machine,
                                {entry.fileName().toStdString(), text.toStdString()},
                                heading.section(':', 0, 0).trimmed(),
                                heading.section(':', 1).trimmed()});
        }
    }
    const auto rank = [](const Example& example) {
        return std::pair(!example.source.name.ends_with(".asm"), example.source.text.size());
    };
    std::sort(examples.begin(), examples.end(),
              [&](const Example& one, const Example& other) { return rank(one) < rank(other); });
    return examples;
}

SourceFile newSource(const MachineDescription& machine) {
    const auto line = [](const std::string& statement) { return "        " + statement + '\n'; };
    const SourceFile* names = standardIncludeOf(machine.id);
    const auto include = [&](const std::string& directive) {
        return names != nullptr ? line(directive + " \"" + names->name + '"') : std::string();
    };
    const std::string origin = '$' + toHex(machine.programOrigin, 4) + '\n';
    switch (machine.cpu.cpu) {
    case Cpu::Hd6301:
        return {"untitled.asm", line("CPU     6301") + include("INCLUDE") + line("ORG     " + origin) +
                                    line("") + line("RTS")};
    case Cpu::Z80:
        return {"untitled.asm", include("include") + line("org     " + origin) + line("") + line("ret")};
    case Cpu::Mos6502: break;
    }
    return {"untitled.asm", include(".include") + line(".org    " + origin) + line("") + line("rts")};
}

SourceFile newHexLabelSource() {
    return {"untitled.hxl", "ORG 0200\n\n60\n"};
}

} // namespace hexbench
