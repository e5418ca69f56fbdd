#pragma once

#include "app/controller/partner_setup.h"
#include "emulator/machines/registry.h"
#include "emulator/peripherals/plug_in_slot.h"

#include <QString>

namespace hexbench {

// The names of the switches of a machine that has a battery.
inline constexpr std::string_view powerSwitchName = "POWER";
inline constexpr std::string_view lowBatterySwitchName = "LOWBATT";

/// A kind of machine and what is fitted to it. ROM dumps are the user's own affair, and do not make two
/// differ.
struct MachineSetup {
    const MachineType* type = nullptr;
    MachineOptions options;
    PlugIn plugIn = PlugIn::Nothing;
    // The files from which readFittedRoms() fills `options`; empty for none.
    QString optionRomFile;
    QString expansionRomFile;
    PartnerSetup partners;

    bool operator==(const MachineSetup& other) const {
        return type == other.type && options.expansionRam == other.options.expansionRam &&
               options.expansionUnit.has_value() == other.options.expansionUnit.has_value() &&
               plugIn == other.plugIn && optionRomFile == other.optionRomFile &&
               expansionRomFile == other.expansionRomFile && partners == other.partners;
    }
};

/// Reads raw binaries or any program format. A file that cannot be used gives an error, and leaves its socket
/// empty.
std::vector<Diagnostic> readFittedRoms(MachineSetup& setup);

} // namespace hexbench
