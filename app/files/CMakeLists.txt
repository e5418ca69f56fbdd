find_package(ZLIB REQUIRED)

hexbench_library(app_files SOURCES diagnostic_text.cpp file_io.cpp program_files.cpp recovery_store.cpp
    rom_folder.cpp versioned_json.cpp
    USES core_assembler core_formats core_hexlabel emulator_machines qt_text standard_includes Qt6::Core ZLIB::ZLIB)
