hexbench_library(emulator_debug
    SOURCES debugger.cpp device_use.cpp input.cpp key_pacer.cpp key_script.cpp peer_start.cpp script_player.cpp stepper.cpp traffic_reader.cpp
    USES core_isa emulator_machines)
