# What the KIM-1 and the Junior Computer, which was modelled on it, have in common.
target_sources(emulator_machines PRIVATE keypad_display.cpp trainer_description.cpp)
target_link_libraries(emulator_machines PRIVATE emulator_led_display emulator_mos6502)
