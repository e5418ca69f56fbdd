hexbench_tests(core SOURCES instruction_test.cpp USES core_isa)
