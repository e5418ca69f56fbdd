add_executable(typing-bench typing_bench.cpp)
target_link_libraries(typing-bench PRIVATE app_window Qt6::Test)

add_executable(capture-bench capture_bench.cpp)
target_link_libraries(capture-bench PRIVATE app_files)
