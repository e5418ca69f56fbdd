add_executable(typing-bench typing_bench.cpp)
target_link_libraries(typing-bench PRIVATE app_window Qt6::Test)
