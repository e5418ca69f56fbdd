hexbench_tests(core SOURCES program_format_test.cpp tape_test.cpp text_file_test.cpp USES core_formats)
