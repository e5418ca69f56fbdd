find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

hexbench_library(test_support SOURCES support/outside_files.cpp support/test_registry.cpp USES Qt6::Test)
target_compile_definitions(test_support PRIVATE HEXBENCH_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# There are few test programs, because each one costs a link and a precompiled header.
function(hexbench_test_program name main)
    add_executable(${name} ${main})
    target_link_libraries(${name} PRIVATE test_support)
    hexbench_use_qt(${name} <QTest> ${ARGN})
endfunction()

# hexbench_tests(PROGRAM SOURCES file... [USES target...]): each NAME_test.cpp holds one Qt Test class, and
# becomes the CTest test PROGRAM/NAME. Other files are helpers.
function(hexbench_tests program)
    cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
    target_sources(${program}-tests PRIVATE ${ARG_SOURCES})
    target_link_libraries(${program}-tests PRIVATE ${ARG_USES})
    foreach(source IN LISTS ARG_SOURCES)
        if(source MATCHES "([a-z0-9_]+)_test\\.cpp$")
            add_test(NAME ${program}/${CMAKE_MATCH_1} COMMAND ${program}-tests ${CMAKE_MATCH_1})
            set_tests_properties(${program}/${CMAKE_MATCH_1} PROPERTIES TIMEOUT 600)
        endif()
    endforeach()
endfunction()

hexbench_test_program(core-tests support/console_main.cpp)
hexbench_test_program(emulator-tests support/console_main.cpp)
hexbench_test_program(editor-tests support/widget_main.cpp <QtWidgets>)
hexbench_test_program(app-tests support/widget_main.cpp <QtWidgets>)
target_link_libraries(editor-tests PRIVATE Qt6::Widgets)
target_link_libraries(app-tests PRIVATE Qt6::Widgets)

add_subdirectory(core)
add_subdirectory(emulator)
add_subdirectory(editor)
add_subdirectory(app)
add_subdirectory(bench)
