hexbench_tests(emulator
    SOURCES kim1_bench.cpp kim1_firmware_test.cpp kim1_original_test.cpp kim1_own_code_test.cpp kim1_test.cpp
    USES core_assembler emulator_debug standard_includes)
