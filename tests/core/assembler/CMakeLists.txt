hexbench_tests(core SOURCES assembling.cpp disassembler_test.cpp listing_test.cpp USES core_assembler)
