add_subdirectory(mos6502)
