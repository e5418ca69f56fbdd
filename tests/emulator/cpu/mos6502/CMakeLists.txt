find_package(ZLIB REQUIRED GLOBAL)
hexbench_tests(emulator SOURCES mos6502_test.cpp mos6502_interrupts_test.cpp mos6502_reference_test.cpp rig.cpp
    USES emulator_mos6502 emulator_machines core_isa ZLIB::ZLIB)
