hexbench_library(app_quick_assembly SOURCES quick_assembly.cpp USES core_assembler core_formats standard_includes)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_executable(hexbench-cli main.cpp)
    target_link_libraries(hexbench-cli PRIVATE app_quick_assembly)
    target_link_options(hexbench-cli PRIVATE -static-libstdc++ -static-libgcc)
    add_dependencies(hexbench-cli hexbench-commands)
endif()
