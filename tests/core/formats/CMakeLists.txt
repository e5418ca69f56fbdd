hexbench_tests(core SOURCES cartridge_image_test.cpp hx20_tape_test.cpp program_format_test.cpp tape_test.cpp
    text_file_test.cpp USES core_formats)
hexbench_tests(core SOURCES disk_image_test.cpp USES core_disk)
