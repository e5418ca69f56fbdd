hexbench_library(app_window
    SOURCES actions.cpp capture_commands.cpp code_views.cpp device_commands.cpp dock_layout.cpp document.cpp
        edit_commands.cpp examples.cpp file_commands.cpp file_error.cpp file_watch.cpp firmware_menu.cpp
        fitting_menus.cpp floppy_commands.cpp hex_label_commands.cpp icons.cpp import_dialog.cpp keyboard_focus.cpp
        live_build.cpp machine_commands.cpp machine_menu.cpp machine_notice.cpp main_window.cpp menus.cpp
        outside_edits.cpp partner_commands.cpp partner_notice.cpp port_commands.cpp port_dialog.cpp preferences.cpp
        program_commands.cpp project_session.cpp run_commands.cpp save_dialog.cpp serial_line_menu.cpp slow_work.cpp
        sound_commands.cpp source_commands.cpp speed_control.cpp stale_notice.cpp status_line.cpp tape_commands.cpp
        text_recovery.cpp themes.cpp window_memory.cpp workspace.cpp
    USES app_docks app_inspector app_ports editor Qt6::Svg)
hexbench_use_qt(app_window <QtWidgets>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE window_files CONFIGURE_DEPENDS ${resources}/examples/* ${resources}/icons/*)
qt_add_resources(app_window window PREFIX / BASE ${resources} FILES ${window_files})

add_executable(hexbench main.cpp)
target_link_libraries(hexbench PRIVATE app_window)
target_compile_definitions(hexbench PRIVATE HEXBENCH_VERSION="${PROJECT_VERSION}")
