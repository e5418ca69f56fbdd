hexbench_tests(emulator SOURCES hx20_bench.cpp hx20_examples_test.cpp hx20_firmware_test.cpp hx20_keyboard_test.cpp
    hx20_lcd_test.cpp hx20_original_test.cpp hx20_test.cpp USES core_assembler emulator_machines emulator_hd6301)
