hexbench_tests(editor
    SOURCES
        assist_test.cpp
        commands_test.cpp
        editor_fixture.cpp
        find_bar_test.cpp
        hex_editing_test.cpp
        highlighting_test.cpp
        line_following_test.cpp
        listing_export_test.cpp
        pm_against_firmware_test.cpp
        pm_mode_test.cpp
        source_editor_test.cpp
    USES editor emulator_debug)
