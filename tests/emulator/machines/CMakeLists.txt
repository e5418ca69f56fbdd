hexbench_tests(emulator SOURCES bare6301_test.cpp USES emulator_machines)
add_subdirectory(junior)
add_subdirectory(hx20)
add_subdirectory(kim1)
