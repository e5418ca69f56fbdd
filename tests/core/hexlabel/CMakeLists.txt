hexbench_tests(core SOURCES conversion_test.cpp hex_label_test.cpp pm_editor_test.cpp USES core_hexlabel)
hexbench_tests(emulator SOURCES original_assembler_test.cpp USES core_hexlabel emulator_debug)
