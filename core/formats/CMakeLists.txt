find_package(Iconv REQUIRED)

hexbench_library(core_formats
    SOURCES basic_loader.cpp cartridge_image.cpp encoding.cpp fast_bits.cpp hx20_name.cpp hx20_program.cpp
        hx20_tape_blocks.cpp hx20_tape_files.cpp hx20_tape_writer.cpp intel_hex.cpp load_module.cpp paper_tape.cpp
        program_format.cpp pulse_finder.cpp record_reader.cpp record_text.cpp records.cpp s_records.cpp
        tape_program.cpp tape_reader.cpp tape_sound.cpp tape_writer.cpp text_file.cpp tone_restorer.cpp
    USES core_base)
target_link_libraries(core_formats PRIVATE Iconv::Iconv)

hexbench_library(core_disk SOURCES disk_image.cpp disk_name.cpp USES core_formats)
