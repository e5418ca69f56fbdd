hexbench_library(app_picture SOURCES picture_image.cpp USES hexbench_options Qt6::Gui)

hexbench_library(app_controller
    SOURCES attachment_snapshots.cpp build_queue.cpp emulation_thread.cpp live_disassembly.cpp machine_controller.cpp pin_signal.cpp project_file.cpp
            runner.cpp
            source_map.cpp
    USES app_files emulator_debug qt_text)
hexbench_use_qt(app_controller <QObject>)
