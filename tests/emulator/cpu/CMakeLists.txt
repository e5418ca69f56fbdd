add_subdirectory(mos6502)
add_subdirectory(hd6301)
