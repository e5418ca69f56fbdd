hexbench_library(core_base SOURCES diagnostic.cpp hex.cpp image.cpp message.cpp program.cpp text.cpp)
