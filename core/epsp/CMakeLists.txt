hexbench_library(core_epsp_blocks SOURCES blocks.cpp USES core_base)
