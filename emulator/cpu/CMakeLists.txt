add_subdirectory(hd6301)
