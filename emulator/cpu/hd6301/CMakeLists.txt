hexbench_library(emulator_hd6301 SOURCES registers.cpp sci.cpp timer.cpp USES emulator_state)
