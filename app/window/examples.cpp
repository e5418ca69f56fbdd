#include "app/window/examples.h"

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
    const std::string origin = toHex(machine.programOrigin, 4);
    switch (machine.cpu.cpu) {
    case Cpu::Hd6301:
        return {"untitled.asm",
                "        CPU     6301\n        ORG     $" + origin + "\n\n        \n        RTS\n"};
    case Cpu::Z80: return {"untitled.asm", "        org     $" + origin + "\n\n        \n        ret\n"};
    case Cpu::Mos6502: break;
    }
    return {"untitled.asm", "        .org    $" + origin + "\n\n        \n        rts\n"};
}

SourceFile newHexLabelSource() {
    return {"untitled.hxl", "ORG 0200\n\n60\n"};
}

} // namespace hexbench
