hexbench_library(emulator_led_display SOURCES led_display.cpp USES emulator_state)
hexbench_library(emulator_attachments SOURCES barcode_wand.cpp cassette_deck.cpp code39.cpp microcassette.cpp
    microprinter.cpp pin_signal.cpp rom_cartridge.cpp serial_terminal.cpp user_ports.cpp USES core_base emulator_state)
