hexbench_tests(app SOURCES port_bridge_test.cpp USES app_ports core_assembler)
