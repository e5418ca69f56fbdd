add_executable(typing-bench typing_bench.cpp)
target_link_libraries(typing-bench PRIVATE app_window Qt6::Test)

add_executable(capture-bench capture_bench.cpp)
target_link_libraries(capture-bench PRIVATE app_files)

add_executable(port-bench port_bench.cpp)
target_link_libraries(port-bench PRIVATE app_ports)
