hexbench_tests(emulator
    SOURCES hd6301_bus_cycles_test.cpp hd6301_interrupts_test.cpp hd6301_opcodes_test.cpp hd6301_ports_test.cpp
        hd6301_sci_test.cpp hd6301_timer_test.cpp opcode_table.cpp
    USES emulator_hd6301 core_isa)
