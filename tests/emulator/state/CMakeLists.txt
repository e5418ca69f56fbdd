hexbench_tests(emulator SOURCES state_archive_test.cpp USES emulator_state)
