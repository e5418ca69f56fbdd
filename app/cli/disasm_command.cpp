#include "app/cli/command.h"
#include "app/cli/program_input.h"
#include "core/assembler/disassembler.h"
#include "editor/text/message_text.h"

namespace hexbench::cli {
namespace {

ExitStatus printDisassembly(Arguments& arguments, Console& console) {
    const InputRequest request{arguments.file(0), arguments.cpu(), nullptr, arguments.address("load")};
    if (!arguments.has("cpu")) {
        arguments.refuse({TRANSLATABLE("Cli", "--cpu is needed; it takes 6502, 6301 or z80")});
    }
    if (!arguments.valid() || !request.cpu) {
        return ExitStatus::WrongUsage;
    }
    const std::optional<ProgramInput> input = readInput(request, console);
    if (!input) {
        return ExitStatus::Failure;
    }
    console.print(toQString(disassemble(input->program, *request.cpu)));
    return ExitStatus::Success;
}

} // namespace

Command disasmCommand() {
    return {"disasm",
            TRANSLATABLE("Cli", "Print source that assembles back to the same bytes."),
            {"IMAGE"},
            {cpuOption(), loadOption()},
            printDisassembly};
}

} // namespace hexbench::cli
