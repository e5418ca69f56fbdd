hexbench_tests(app SOURCES files_test.cpp wav_test.cpp USES app_files)
hexbench_tests(app SOURCES disk_source_test.cpp)
