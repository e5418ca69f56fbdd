hexbench_library(emulator_led_display SOURCES led_display.cpp USES emulator_state)
hexbench_library(emulator_attachments
    SOURCES barcode_wand.cpp cassette_deck.cpp code39.cpp line_tap.cpp microcassette.cpp microprinter.cpp
        pin_signal.cpp rom_cartridge.cpp serial_terminal.cpp traffic_log.cpp user_ports.cpp
    USES core_base emulator_state)

hexbench_library(emulator_display
    SOURCES display_bitmap.cpp display_controller.cpp display_font.cpp display_page.cpp display_picture.cpp
    USES core_epsp_blocks emulator_state firmware_hx20)
hexbench_library(emulator_link SOURCES epsp_responder.cpp serial_link.cpp tf20.cpp tf20_call.cpp
    USES core_disk core_epsp_blocks emulator_attachments emulator_display)
