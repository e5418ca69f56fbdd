#pragma once

#include "app/cli/arguments.h"
#include "app/files/speaker_recording.h"
#include "core/epsp/capture.h"
#include "emulator/debug/traffic_reader.h"

namespace hexbench::cli {

/// Gathers what a machine puts out during a run, and writes the files that the options ask for.
class RunOutputs {
public:
    /// Refuses files that this machine cannot give, and wrong kinds of name.
    static void check(Arguments& arguments, const MachineDescription& machine);
    static QStringList paths(const Arguments& arguments);

    /// Counts from the machine's present time. Both arguments must outlive it.
    RunOutputs(const Machine& machine, const Arguments& arguments);

    /// Due once in each emulated second, since the devices remember no more.
    void collect();
    /// What the machine sent, without the echo.
    const std::string& terminalText() const { return terminalText_; }
    /// Tells whether all went well.
    bool save(Console& console);

private:
    void captureTraffic();

    const Machine& machine_;
    const Arguments& arguments_;
    std::uint64_t charactersSeen_ = 0;
    std::string terminalText_;
    std::uint64_t soundSeen_ = 0;
    std::optional<SpeakerRecording> sound_;
    TrafficReader traffic_;
    std::optional<epsp::Capture> capture_;
    bool usesRs232_ = false;
    std::vector<LineEvent> heldControls_;
};

} // namespace hexbench::cli
