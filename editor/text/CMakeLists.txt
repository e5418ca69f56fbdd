hexbench_library(qt_text SOURCES message_text.cpp USES core_base Qt6::Core)
