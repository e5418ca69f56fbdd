hexbench_tests(emulator
    SOURCES junior_bench.cpp junior_editors_test.cpp junior_examples_test.cpp junior_firmware_test.cpp
        junior_interface_original_test.cpp junior_original_test.cpp junior_tape_test.cpp junior_terminal_test.cpp
        junior_test.cpp
    USES core_assembler core_formats core_hexlabel emulator_debug standard_includes)
