hexbench_library(core_isa SOURCES hd6301_table.cpp instruction.cpp mos6502_table.cpp opcode.cpp z80_table.cpp
    USES core_base)
