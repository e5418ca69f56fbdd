hexbench_tests(core
    SOURCES capture_formats_test.cpp dissection_test.cpp filter_test.cpp live_capture_test.cpp traffic.cpp
    USES core_epsp)
