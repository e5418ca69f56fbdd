hexbench_tests(emulator SOURCES mc146818_test.cpp upd7227_test.cpp USES emulator_mc146818 emulator_upd7227)
