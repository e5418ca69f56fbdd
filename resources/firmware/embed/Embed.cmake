# Builds firmware with the project's own assembler, and puts the result into libraries.

add_executable(embed-firmware embed/main.cpp embed/table_writer.cpp)
target_link_libraries(embed-firmware PRIVATE core_assembler)
set_target_properties(embed-firmware PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

hexbench_library(embedded_program SOURCES embed/embedded_program.cpp USES core_base)

# hexbench_firmware(NAME SOURCE): makes the library firmware_NAME and the header
# "resources/firmware/NAME_firmware.h", which declares `const Program& hexbench::NAMEFirmware()`. In the function's
# name, hx20_slave becomes hx20Slave. An error or a warning from the assembler fails the build.
function(hexbench_firmware name source)
    set(function ${name}Firmware)
    while(function MATCHES "^(.*)_(.)(.*)$")
        string(TOUPPER ${CMAKE_MATCH_2} initial)
        set(function ${CMAKE_MATCH_1}${initial}${CMAKE_MATCH_3})
    endwhile()
    set(stem ${PROJECT_BINARY_DIR}/generated/resources/firmware/${name}_firmware)
    configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/firmware.h.in ${stem}.h @ONLY)
    add_custom_command(OUTPUT ${stem}.cpp
        COMMAND embed-firmware program ${stem}.cpp ${PROJECT_SOURCE_DIR}/resources firmware/${source} ${function}
        DEPENDS embed-firmware ${CMAKE_CURRENT_SOURCE_DIR}/${source}
        DEPFILE ${stem}.cpp.d
        COMMENT "Assembling the firmware ${source}"
        VERBATIM)
    hexbench_library(firmware_${name} SOURCES ${stem}.cpp USES embedded_program)
    target_include_directories(firmware_${name} PUBLIC ${PROJECT_BINARY_DIR}/generated)
endfunction()

# Makes the library standard_includes from every file MACHINE/MACHINE.inc in this folder.
function(hexbench_standard_includes)
    file(GLOB candidates CONFIGURE_DEPENDS */*.inc)
    set(files "")
    foreach(file IN LISTS candidates)
        cmake_path(GET file STEM machine)
        if(file STREQUAL ${CMAKE_CURRENT_SOURCE_DIR}/${machine}/${machine}.inc)
            list(APPEND files ${file})
        endif()
    endforeach()
    set(output ${CMAKE_CURRENT_BINARY_DIR}/standard_includes.cpp)
    add_custom_command(OUTPUT ${output}
        COMMAND embed-firmware includes ${output} ${files}
        DEPENDS embed-firmware ${files}
        COMMENT "Embedding the standard includes"
        VERBATIM)
    hexbench_library(standard_includes SOURCES ${output} USES core_base)
endfunction()
