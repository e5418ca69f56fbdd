add_subdirectory(cli)
add_subdirectory(files)
add_subdirectory(controller)
add_subdirectory(window)
