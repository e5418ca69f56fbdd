add_subdirectory(controller)
add_subdirectory(files)
add_subdirectory(cli)
