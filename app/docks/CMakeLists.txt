find_package(Qt6 6.4 REQUIRED COMPONENTS Multimedia)

hexbench_library(app_docks
    SOURCES cartridge_view.cpp cassette_view.cpp display_view.cpp face_painter.cpp floppy_view.cpp host_keys.cpp
        machine_panel.cpp media_list.cpp memory_model.cpp memory_view.cpp microcassette_view.cpp paper_roll.cpp
        peer_view.cpp plug_in_view.cpp ports_view.cpp printer_view.cpp problem_list.cpp registers_view.cpp
        rs232_panel.cpp snapshot_view.cpp speaker.cpp tape_controls.cpp television_screen.cpp terminal_screen.cpp
        terminal_view.cpp wand_view.cpp
    USES app_controller app_picture Qt6::Widgets)
target_link_libraries(app_docks PRIVATE Qt6::Multimedia)
hexbench_use_qt(app_docks <QtWidgets>)

add_subdirectory(inspector)
