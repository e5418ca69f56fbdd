hexbench_library(emulator_led_display SOURCES led_display.cpp USES emulator_state)
hexbench_library(emulator_attachments
    SOURCES barcode_wand.cpp cassette_deck.cpp code39.cpp line_tap.cpp microcassette.cpp microprinter.cpp
        pin_signal.cpp rom_cartridge.cpp serial_terminal.cpp traffic_log.cpp user_ports.cpp
    USES core_base emulator_state)

# The EPSP line, and each of the devices on it.
hexbench_library(emulator_link SOURCES epsp_responder.cpp serial_link.cpp USES core_epsp_blocks emulator_attachments)

# The floppy units.
target_sources(emulator_link PRIVATE tf20.cpp tf20_call.cpp)
target_link_libraries(emulator_link PUBLIC core_disk)

# The display controller.
hexbench_library(emulator_display
    SOURCES display_bitmap.cpp display_controller.cpp display_font.cpp display_page.cpp display_picture.cpp
    USES core_epsp_blocks emulator_state firmware_hx20)
target_link_libraries(emulator_link PUBLIC emulator_display)
