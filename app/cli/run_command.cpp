#include "app/cli/attachments.h"
#include "app/cli/command.h"
#include "app/cli/program_input.h"
#include "app/cli/run_report.h"
#include "app/cli/run_script.h"

#include "app/cli/run_outputs.h"
#include "app/files/rom_folder.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"
#include "emulator/debug/device_use.h"
#include "emulator/machines/missing_ram.h"

namespace hexbench::cli {
namespace {

constexpr Cycles defaultCycles = 100'000'000;
/// For the devices to finish in, after the program has returned.
constexpr Cycles longestRunOutSeconds = 120;

struct RunPlan {
    const MachineType* type = nullptr;
    MachineOptions fittings;
    ProgramInput input; ///< Empty for a run with no program.
    std::optional<Address> start;
    std::optional<Address> until;
    Cycles cycles = defaultCycles;
    DateTime clock;
    std::vector<ScriptPart> script; ///< Played from the moment at which the firmware is idle.
    AttachRequest attached;
    AttachInputs devices;
    bool coldStart = false;
    bool usesTerminal = false;
    std::vector<AddressRange> dumps;
};

bool readRoms(const QString& folder, RunPlan& plan, Console& console) {
    const Result<RomFolder> roms = readRomFolder(folder, plan.type->description());
    if (!roms) {
        return console.report(roms.error());
    }
    console.reportAll(roms->passedOver);
    roms->fitTo(plan.fittings);
    return true;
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

Debugger switchOn(const RunPlan& plan) {
    Debugger debugger(plan.type->create(plan.fittings));
    for (const Input& input : plan.devices.beforePowerOn) {
        debugger.apply(input);
    }
    if (plan.usesTerminal) {
        fitTerminal(debugger);
    }
    return debugger;
}

struct PreparedRun {
    Debugger debugger; ///< At the moment from which cycles count.
    Cycles idle = 0;   ///< When the firmware is ready for input.
};

PreparedRun prepareMachine(const RunPlan& plan) {
    Debugger debugger = switchOn(plan);
    debugger.boot();
    if (plan.start || plan.coldStart) {
        coldStartIfNeeded(debugger);
    }
    if (plan.start && plan.usesTerminal) {
        startTerminalMonitor(debugger);
    }
    const Cycles idle = debugger.machine().now();
    if (plan.start) {
        debugger.load(plan.input.program.image);
        debugger.call(*plan.start);
    } else if (!plan.coldStart) {
        // This run counts from power-on, and may stop during start-up. A new machine goes idle at the same
        // time.
        debugger = switchOn(plan);
    }
    for (const Input& input : plan.devices.atTheCall) {
        debugger.apply(input);
    }
    debugger.schedule({idle, ClockInput{plan.clock}});
    if (plan.until) {
        debugger.setBreakpoints(std::span(&*plan.until, 1));
    }
    return {std::move(debugger), idle};
}

RunOutcome play(PreparedRun& run, const RunPlan& plan, RunOutputs& outputs) {
    const Machine& machine = run.debugger.machine();
    const Cycles second = machine.description().cyclesPerSecond;
    const Cycles begun = machine.now();
    const Cycles end = begun + plan.cycles;
    RunOutcome outcome{machine, run.debugger.advance(std::min(end, run.idle)), 0, plan.dumps};
    ScriptPlayer player(run.debugger, plan.script);
    while (!outcome.reason && machine.now() < end) {
        outcome.reason = player.advance(std::min(end, machine.now() + second));
        outputs.collect();
    }
    outcome.cycles = machine.now() - begun;
    for (const Cycles limit = machine.now() + longestRunOutSeconds * second;
         outcome.reason == StopReason::Returned && machine.devicesBusy() && machine.now() < limit;) {
        run.debugger.apply(HoldInput{second / 100});
        outputs.collect();
    }
    outcome.terminalText = outputs.terminalText();
    return outcome;
}

ExitStatus carryOut(RunPlan& plan, const Arguments& arguments, Console& console) {
    PreparedRun run = prepareMachine(plan);
    const Machine& machine = run.debugger.machine();
    RunOutputs outputs(machine, arguments);
    const RunOutcome outcome = play(run, plan, outputs);
    console.print(arguments.has("json") ? reportAsJson(outcome) : reportAsText(outcome));

    bool succeeded = true;
    if (outcome.reason == StopReason::Fault) {
        const Address pc = machine.programCounter();
        succeeded =
            console.report(Diagnostic{Severity::Error,
                                      positionOf(pc, plan.input.program, arguments.file(0).toStdString()),
                                      {TRANSLATABLE("Cli", "the CPU met the undefined opcode %1 at %2"),
                                       {toHex(machine.peek(pc), 2), toHex(pc, 4)}}});
    }
    succeeded &= outputs.save(console);
    succeeded &= saveAttachments(plan.attached, plan.devices, machine, console);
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
    const InputRequest request{path,
                               std::nullopt,
                               &machine,
                               arguments.address("load"),
                               arguments.dialect(),
                               arguments.tapeId(),
                               false,
                               arguments.tapeName()};
    plan.coldStart = arguments.has("cold-start");
    plan.attached = readAttachRequest(arguments, machine);
    plan.cycles = arguments.count("cycles").value_or(defaultCycles);
    plan.clock = arguments.dateTime("clock").value_or(DateTime{});
    plan.script = readScript(arguments, machine);
    RunOutputs::check(arguments, machine);
    if ((request.loadAddress || request.tapeId || request.tapeName) && path.isEmpty()) {
        arguments.refuse({TRANSLATABLE("Cli", "%1 needs a PROGRAM to load"),
                          {request.loadAddress ? "--load" : (request.tapeId ? "--id" : "--name")}});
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
        warnOfIdleTapeOptions(request, *input, console);
        plan.input = std::move(*input);
    }
    readAddresses(arguments, plan);
    arguments.keepApart(plan.input.paths + plan.attached.inputs(),
                        RunOutputs::paths(arguments) + plan.attached.outputs());
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    if (arguments.has("rom") && !readRoms(arguments.text("rom"), plan, console)) {
        return ExitStatus::Failure;
    }
    std::optional<AttachInputs> devices = loadAttachments(plan.attached, machine, plan.fittings, console);
    if (!devices) {
        return ExitStatus::Failure;
    }
    plan.devices = std::move(*devices);
    plan.usesTerminal = arguments.has("tty") || usesTerminal(plan.input.program, machine);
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
         idOption(),
         nameOption(),
         attachOption(),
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
         {{"tty"},
          "TEXT",
          {TRANSLATABLE("Cli", "Type on the serial terminal, with the escapes %1. May repeat."),
           {R"(\r \n \xHH)"}}},
         {{"scan"},
          "TEXT",
          {TRANSLATABLE("Cli", "Draw the bar-code wand across a Code 39 label. May repeat.")}},
         {{"cold-start"},
          {},
          {TRANSLATABLE("Cli", "With no PROGRAM: first do the cold start that Epson's ROMs need.")}},
         {{"rom"},
          "DIR",
          {TRANSLATABLE("Cli", "Use the ROM dumps in this folder in place of our firmware.")}},
         {{"clock"},
          "TIME",
          {TRANSLATABLE("Cli", "What the clock reads at the call, as 2026-01-02T12:34:56.")}},
         {{"dump"}, "FIRST-LAST", {TRANSLATABLE("Cli", "Report this memory. May repeat.")}},
         {{"screenshot"}, "FILE.png", {TRANSLATABLE("Cli", "Save the display as it is at the stop.")}},
         {{"capture"},
          "FILE",
          {TRANSLATABLE("Cli", "Record the external serial lines, as .pcapng or .txt.")}},
         {{"paper"}, "FILE.png", {TRANSLATABLE("Cli", "Save what the printer has printed.")}},
         {{"sound"}, "FILE.wav", {TRANSLATABLE("Cli", "Save what the speaker has played.")}},
         {{"json"}, {}, {TRANSLATABLE("Cli", "Print the result as one JSON object.")}}},
        runProgram};
}

} // namespace hexbench::cli
