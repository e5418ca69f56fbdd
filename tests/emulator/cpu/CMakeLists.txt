add_subdirectory(mos6502)
add_subdirectory(hd6301)
hexbench_tests(emulator SOURCES instruction_help_test.cpp USES core_isa emulator_machines)
