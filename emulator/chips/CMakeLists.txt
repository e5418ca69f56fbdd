hexbench_library(emulator_mc146818 SOURCES mc146818.cpp USES emulator_state)
hexbench_library(emulator_upd7227 SOURCES upd7227.cpp USES emulator_state)
hexbench_library(emulator_mos6532 SOURCES interval_timer.cpp mos6532.cpp USES emulator_state)
hexbench_library(emulator_mos6522 SOURCES mos6522.cpp USES emulator_state)
hexbench_library(emulator_mos6530 SOURCES mos6530.cpp USES emulator_mos6532) # For the timer that they share.
