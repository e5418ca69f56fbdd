hexbench_tests(core SOURCES hex_label_test.cpp USES core_hexlabel)
