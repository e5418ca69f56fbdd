hexbench_library(emulator_machines SOURCES description.cpp machine.cpp missing_ram.cpp registry.cpp USES emulator_link)

# Each folder adds its sources to emulator_machines.
add_subdirectory(bare)
add_subdirectory(junior)
add_subdirectory(hx20)
add_subdirectory(trainer)
add_subdirectory(kim1)
