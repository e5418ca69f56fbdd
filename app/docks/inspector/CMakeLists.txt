hexbench_library(app_inspector
    SOURCES byte_view.cpp capture_shelf.cpp composer.cpp counts_view.cpp fault_marks.cpp fault_planner.cpp
            filter_box.cpp frame_choice.cpp frame_details.cpp frame_model.cpp frame_table.cpp inspector.cpp
            inspector_actions.cpp sequence_view.cpp traffic.cpp waveform_view.cpp
    USES app_controller Qt6::Widgets)
hexbench_use_qt(app_inspector <QtWidgets>)
