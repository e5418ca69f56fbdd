find_package(Iconv REQUIRED)

hexbench_library(core_formats SOURCES encoding.cpp text_file.cpp USES core_base)
target_link_libraries(core_formats PRIVATE Iconv::Iconv)
