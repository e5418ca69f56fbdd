hexbench_tests(emulator
    SOURCES debugger_test.cpp determinism_test.cpp key_script_test.cpp stepper_test.cpp
    USES core_assembler emulator_debug)
