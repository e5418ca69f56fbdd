hexbench_tests(core SOURCES hex_label_test.cpp USES core_hexlabel)
hexbench_tests(emulator SOURCES original_assembler_test.cpp USES core_hexlabel emulator_debug)
