hexbench_library(app_cli
    SOURCES arguments.cpp asm_command.cpp attachments.cpp cartridge_command.cpp cli.cpp console.cpp
        convert_command.cpp disasm_command.cpp disk_command.cpp epsp_command.cpp program_input.cpp run_command.cpp
        run_outputs.cpp run_report.cpp run_script.cpp screenshot.cpp tape_command.cpp
    USES app_files app_quick_assembly emulator_debug Qt6::Core)
hexbench_use_qt(app_cli <QCommandLineParser> <QTextStream>)
target_compile_definitions(app_cli PRIVATE HEXBENCH_VERSION="${PROJECT_VERSION}")

add_library(hexbench-screenshot MODULE screenshot_module.cpp)
target_link_libraries(hexbench-screenshot PRIVATE app_picture)
set_target_properties(hexbench-screenshot PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
add_dependencies(app_cli hexbench-screenshot)

# On Linux hexbench-cli is a launcher in front of this program.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(whole_program hexbench-commands)
else()
    set(whole_program hexbench-cli)
endif()
add_executable(${whole_program} main.cpp)
target_link_libraries(${whole_program} PRIVATE app_cli)

add_subdirectory(launcher)
