find_package(ZLIB REQUIRED)
# Only the header: sound_file.cpp loads the library when it is first needed.
find_path(SNDFILE_INCLUDE_DIR sndfile.h REQUIRED)

hexbench_library(app_files
    SOURCES capture_file.cpp diagnostic_text.cpp disk_files.cpp disk_folder.cpp disk_source.cpp file_io.cpp
        hx20_files.cpp kept_memory_file.cpp program_files.cpp recovery_store.cpp rom_folder.cpp safe_copy.cpp
        sound_file.cpp speaker_recording.cpp versioned_json.cpp wav_file.cpp
    USES core_assembler core_disk core_epsp core_formats core_hexlabel emulator_machines qt_text standard_includes
        Qt6::Core ZLIB::ZLIB)
target_include_directories(app_files SYSTEM PRIVATE ${SNDFILE_INCLUDE_DIR})
