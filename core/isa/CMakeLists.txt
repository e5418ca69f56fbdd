hexbench_library(core_isa SOURCES hd6301_table.cpp instruction.cpp mos6502_table.cpp opcode.cpp z80_table.cpp
    USES core_base)
target_sources(core_isa PRIVATE instruction_help.cpp hd6301_help.cpp mos6502_help.cpp z80_help.cpp)
