hexbench_tests(emulator
    SOURCES junior_bench.cpp junior_examples_test.cpp junior_firmware_test.cpp junior_original_test.cpp
        junior_test.cpp
    USES core_assembler core_hexlabel emulator_debug)
