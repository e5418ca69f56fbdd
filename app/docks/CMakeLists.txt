hexbench_library(app_docks
    SOURCES face_painter.cpp host_keys.cpp machine_panel.cpp memory_model.cpp memory_view.cpp problem_list.cpp
            registers_view.cpp snapshot_view.cpp
    USES app_controller app_picture Qt6::Widgets)
hexbench_use_qt(app_docks <QtWidgets>)
