hexbench_tests(emulator SOURCES led_display_test.cpp USES emulator_led_display)
hexbench_tests(emulator SOURCES attachments_test.cpp hx20_devices_test.cpp pin_signal_test.cpp USES emulator_attachments)
hexbench_tests(emulator SOURCES display_controller_test.cpp USES emulator_display)
hexbench_tests(emulator SOURCES serial_link_test.cpp tf20_test.cpp USES emulator_link)
