add_subdirectory(controller)
add_subdirectory(files)
