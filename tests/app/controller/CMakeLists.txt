hexbench_tests(app
    SOURCES battery_store_test.cpp project_file_test.cpp runner_test.cpp source_map_test.cpp
    USES app_controller)
