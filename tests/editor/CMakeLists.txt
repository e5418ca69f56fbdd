hexbench_tests(editor
    SOURCES
        editor_fixture.cpp
        find_bar_test.cpp
        line_following_test.cpp
        source_editor_test.cpp
    USES editor)
