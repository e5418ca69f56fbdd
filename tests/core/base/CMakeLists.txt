hexbench_tests(core SOURCES base_test.cpp USES core_base)
