cmake_minimum_required(VERSION 3.25)
project(Hexbench VERSION 0.1.0 LANGUAGES CXX)

option(HEXBENCH_TESTS "Build the tests" ON)
option(HEXBENCH_WERROR "Treat compiler warnings as errors" OFF)

include(.cmake/Targets.cmake)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(emulator)
add_subdirectory(editor)
add_subdirectory(app)

if(HEXBENCH_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
