#pragma once

#include "app/window/dock_layout.h"
#include "app/window/sound_commands.h"
#include "app/window/tape_commands.h"

namespace hexbench {

class CartridgeView;

/// Takes tapes, cartridges, paper and sound from and to files.
class DeviceCommands : public QObject {
    Q_OBJECT

public:
    DeviceCommands(const Actions& actions, const DockLayout& docks, MachineController& machine,
                   WindowMemory& memory, QWidget* window);

    /// Offers to save each recording. False if the user cancels or a save fails.
    bool settle() { return deck_.settle() && microcassette_.settle() && sound_.settle(); }

private:
    void openCartridge();
    void buildCartridge();
    void saveCartridge();
    void savePaper(const QImage& paper);

    MachineController& machine_;
    QWidget* window_;
    CartridgeView& cartridge_;
    QString cartridgeFolder_;
    DeckCommands deck_;
    MicrocassetteCommands microcassette_;
    SoundCommands sound_;
};

} // namespace hexbench
