add_subdirectory(hd6301)
add_subdirectory(mos6502)
