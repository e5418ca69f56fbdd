hexbench_tests(app
    SOURCES debugging_test.cpp first_run_test.cpp floppy_dock_test.cpp hx20_devices_test.cpp ide_driver.cpp
        inspector_test.cpp junior_and_kim_test.cpp original_basic_test.cpp partners_test.cpp real_port_test.cpp
        remembering_test.cpp source_commands_test.cpp window_files_test.cpp
    USES app_window)
