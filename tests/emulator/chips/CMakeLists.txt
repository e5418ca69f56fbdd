hexbench_tests(emulator SOURCES mc146818_test.cpp upd7227_test.cpp USES emulator_mc146818 emulator_upd7227)
hexbench_tests(emulator SOURCES mos6532_test.cpp USES emulator_mos6532)
hexbench_tests(emulator SOURCES mos6522_test.cpp USES emulator_mos6522)
