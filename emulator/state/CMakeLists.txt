hexbench_library(emulator_state SOURCES state_archive.cpp USES core_base)
