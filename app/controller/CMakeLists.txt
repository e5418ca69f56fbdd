hexbench_library(app_picture SOURCES picture_image.cpp USES hexbench_options Qt6::Gui)

hexbench_library(app_controller
    SOURCES attachment_keeper.cpp battery_store.cpp build_queue.cpp disk_shelf.cpp emulation_thread.cpp
        frame_breakpoint.cpp key_typist.cpp line_script.cpp line_watch.cpp live_disassembly.cpp
        machine_controller.cpp machine_setup.cpp missing_partner_watch.cpp partner_entries.cpp partner_keeper.cpp
        plain_text.cpp project_file.cpp routine_use.cpp runner.cpp runner_start.cpp sound_track.cpp source_map.cpp
        traffic_mailbox.cpp
    USES app_files emulator_debug qt_text)
hexbench_use_qt(app_controller <QObject>)
