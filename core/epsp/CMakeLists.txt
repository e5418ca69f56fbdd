hexbench_library(core_epsp_blocks SOURCES blocks.cpp USES core_base)

hexbench_library(core_epsp
    SOURCES bursts.cpp capture.cpp capture_export.cpp capture_io.cpp capture_text.cpp conversation.cpp
        epsp_framer.cpp field_tree.cpp field_values.cpp fields.cpp filter.cpp filter_parser.cpp frame.cpp
        frame_store.cpp functions.cpp other_framers.cpp pcapng.cpp pictures.cpp remarks.cpp sender_guesser.cpp slave_commands.cpp
        summaries.cpp
    USES core_assembler core_epsp_blocks core_formats)
