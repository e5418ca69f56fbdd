#include "app/cli/command.h"
#include "app/cli/program_input.h"
#include "app/cli/run_report.h"
#include "app/cli/screenshot.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"
#include "emulator/debug/key_script.h"
#include "emulator/machines/missing_ram.h"

namespace hexbench::cli {
namespace {

constexpr Cycles defaultCycles = 100'000'000;

struct RunPlan {
    const MachineType* type = nullptr;
    MachineOptions fittings;
    ProgramInput input; ///< Empty for a run with no program.
    std::optional<Address> start;
    std::optional<Address> until;
    Cycles cycles = defaultCycles;
    DateTime clock;
    std::vector<TimedInput> keys; ///< Timed from the moment at which the firmware is idle.
    std::vector<AddressRange> dumps;
};

std::vector<TimedInput> readKeys(Arguments& arguments, const MachineDescription& machine) {
    // Each text is checked alone, for its own columns; joined, they keep their pace and the switches' state.
    const QStringList scripts = arguments.texts("keys");
    for (const QString& script : scripts) {
        if (const auto keys = parseKeyScript(script.toStdString(), machine, 0); !keys) {
            arguments.refuse({TRANSLATABLE("Cli", "--keys \"%1\", character %2: %3"),
                              {script.toStdString(), std::to_string(keys.error().position.column),
                               translated(keys.error().message).toStdString()}});
        }
    }
    const auto keys = parseKeyScript(scripts.join("").toStdString(), machine, 0);
    return keys ? *keys : std::vector<TimedInput>();
}

void checkScreenshot(Arguments& arguments, const MachineDescription& machine) {
    if (!machine.face) {
        arguments.refuse(
            {TRANSLATABLE("Cli", "machine %1 has no display for --screenshot"), {std::string(machine.id)}});
    } else if (!hasExtension(arguments.text("screenshot").toStdString(), "png")) {
        arguments.refuse({TRANSLATABLE("Cli", "--screenshot takes a file name that ends in .png")});
    }
}

/// Reads the options that may name a label.
void readAddresses(Arguments& arguments, RunPlan& plan) {
    arguments.useSymbols(&plan.input.program, plan.type->description().firmware);
    plan.start = arguments.has("start") ? arguments.address("start") : plan.input.program.startAddress();
    plan.until = arguments.address("until");
    plan.dumps = arguments.ranges("dump");
    plan.fittings.expansionRam = arguments.ranges("ram");
}

void warnOfMissingRam(const RunPlan& plan, const QString& path, Console& console) {
    const MachineDescription& machine = plan.type->description();
    for (const AddressRange& range : plan.fittings.expansionRam) {
        if (const std::optional<Address> address = firstUnfittable(range, machine)) {
            console.report(Severity::Warning, {TRANSLATABLE("Cli", "--ram: machine %1 cannot take RAM at %2"),
                                               {std::string(machine.id), toHex(*address, 4)}});
        }
    }
    console.reportAll(findBytesOutsideRam(plan.input.program, path.toStdString(), machine, plan.fittings));
}

/// Brings the machine to the moment from which cycles count, with every later input scheduled.
Debugger prepareMachine(const RunPlan& plan) {
    Debugger debugger(plan.type->create(plan.fittings));
    debugger.boot();
    const Cycles idle = debugger.machine().now();
    if (plan.start) {
        debugger.load(plan.input.program.image);
        debugger.call(*plan.start);
    } else {
        // This run counts from power-on, and may stop during start-up. A new machine goes idle at the same
        // time.
        debugger = Debugger(plan.type->create(plan.fittings));
    }
    debugger.schedule({idle, ClockInput{plan.clock}});
    for (const TimedInput& key : plan.keys) {
        debugger.schedule({idle + key.time, key.input});
    }
    if (plan.until) {
        debugger.setBreakpoints(std::span(&*plan.until, 1));
    }
    return debugger;
}

ExitStatus carryOut(const RunPlan& plan, const Arguments& arguments, Console& console) {
    Debugger debugger = prepareMachine(plan);
    const Machine& machine = debugger.machine();
    const Cycles begun = machine.now();
    const std::optional<StopReason> reason = debugger.advance(begun + plan.cycles);
    const RunOutcome outcome{machine, reason, machine.now() - begun, plan.dumps};
    console.print(arguments.has("json") ? reportAsJson(outcome) : reportAsText(outcome));

    bool succeeded = true;
    if (reason == StopReason::Fault) {
        const Address pc = machine.programCounter();
        succeeded =
            console.report(Diagnostic{Severity::Error,
                                      positionOf(pc, plan.input.program, arguments.file(0).toStdString()),
                                      {TRANSLATABLE("Cli", "the CPU met the undefined opcode %1 at %2"),
                                       {toHex(machine.peek(pc), 2), toHex(pc, 4)}}});
    }
    if (const std::optional<Face>& face = machine.description().face; face && arguments.has("screenshot")) {
        succeeded &= console.report(saveScreenshot(arguments.text("screenshot"), machine.picture(), *face));
    }
    return succeeded ? ExitStatus::Success : ExitStatus::Failure;
}

ExitStatus runProgram(Arguments& arguments, Console& console) {
    RunPlan plan{.type = arguments.machine()};
    if (!arguments.has("machine")) {
        arguments.refuse({TRANSLATABLE("Cli", "--machine is needed; it takes one of %1"), {machineIds()}});
    }
    if (plan.type == nullptr) {
        return ExitStatus::WrongUsage;
    }
    const MachineDescription& machine = plan.type->description();
    const QString path = arguments.file(0);
    const InputRequest request{path, std::nullopt, &machine, arguments.address("load"), arguments.dialect()};
    plan.cycles = arguments.count("cycles").value_or(defaultCycles);
    plan.clock = arguments.dateTime("clock").value_or(DateTime{});
    plan.keys = readKeys(arguments, machine);
    if (arguments.has("screenshot")) {
        checkScreenshot(arguments, machine);
    }
    if (request.loadAddress && path.isEmpty()) {
        arguments.refuse({TRANSLATABLE("Cli", "--load needs a PROGRAM to load")});
    }
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }

    if (!path.isEmpty()) {
        std::optional<ProgramInput> input = readInput(request, console);
        if (!input) {
            return ExitStatus::Failure;
        }
        if (input->program.image.empty()) {
            console.report(Diagnostic{Severity::Error,
                                      {path.toStdString()},
                                      {TRANSLATABLE("Cli", "the program has no bytes to run")}});
            return ExitStatus::Failure;
        }
        plan.input = std::move(*input);
    }
    readAddresses(arguments, plan);
    arguments.keepApart(plan.input.paths, {arguments.text("screenshot")});
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    warnOfMissingRam(plan, path, console);
    return carryOut(plan, arguments, console);
}

} // namespace

Command runCommand() {
    return {
        "run",
        TRANSLATABLE("Cli", "Run a program, or the machine alone, with no window and flat out."),
        {"[PROGRAM]"},
        {machineOption(),
         dialectOption(),
         loadOption(),
         {{"start"},
          "ADDR",
          {TRANSLATABLE("Cli", "Call this address or label, not the program's entry point.")}},
         {{"until"}, "ADDR", {TRANSLATABLE("Cli", "Stop before executing this address or label.")}},
         {{"cycles"},
          "N",
          {TRANSLATABLE("Cli", "Stop after N cycles; %1 unless given."), {std::to_string(defaultCycles)}}},
         {{"ram"}, "FIRST-LAST", {TRANSLATABLE("Cli", "Fit expansion RAM. May repeat.")}},
         {{"keys"},
          "TEXT",
          {TRANSLATABLE(
              "Cli",
              "Press keys: characters, names such as {GO} or {RETURN}, and {WAIT cycles}. May repeat.")}},
         {{"clock"},
          "TIME",
          {TRANSLATABLE("Cli", "What the clock reads at the call, as 2026-01-02T12:34:56.")}},
         {{"dump"}, "FIRST-LAST", {TRANSLATABLE("Cli", "Report this memory. May repeat.")}},
         {{"screenshot"}, "FILE.png", {TRANSLATABLE("Cli", "Save the display as it is at the stop.")}},
         {{"json"}, {}, {TRANSLATABLE("Cli", "Print the result as one JSON object.")}}},
        runProgram};
}

} // namespace hexbench::cli
