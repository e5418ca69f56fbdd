hexbench_tests(emulator SOURCES hx20_bench.cpp on_each_firmware.cpp
    USES core_assembler core_formats emulator_debug emulator_machines emulator_hd6301)

# The hardware, and Epson's ROMs on it.
hexbench_tests(emulator SOURCES hx20_test.cpp hx20_board_test.cpp hx20_docs_test.cpp hx20_original_test.cpp
    USES firmware_hx20_slave)

# The external display.
hexbench_tests(emulator SOURCES hx20_display_test.cpp)

# Keyboard, LCD and clock.
hexbench_tests(emulator SOURCES hx20_examples_test.cpp hx20_firmware_test.cpp hx20_keyboard_test.cpp hx20_lcd_test.cpp)

# The slave's commands.
hexbench_tests(emulator SOURCES hx20_slave_test.cpp hx20_slave_tape_test.cpp)

# Power, sound, printer and serial lines.
hexbench_tests(emulator SOURCES hx20_epsp_test.cpp hx20_io_examples_test.cpp hx20_printer_test.cpp hx20_rs232_test.cpp
    hx20_startup_test.cpp hx20_system_test.cpp)

# Tapes, cartridge and load modules.
hexbench_tests(emulator SOURCES file_bench.cpp hx20_cassette_test.cpp hx20_winding_test.cpp hx20_cartridge_test.cpp
    hx20_interchange_test.cpp)

# Virtual screen, menu and monitor.
hexbench_tests(emulator SOURCES hx20_menu_test.cpp hx20_screen_test.cpp)

# A second machine.
hexbench_tests(emulator SOURCES hx20_peer_test.cpp)

# The floppy unit.
hexbench_tests(emulator SOURCES hx20_disk_basic_test.cpp hx20_floppy_test.cpp USES core_epsp)
