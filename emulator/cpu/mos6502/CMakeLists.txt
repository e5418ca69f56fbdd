hexbench_library(emulator_mos6502 SOURCES state.cpp USES emulator_state)
