target_sources(emulator_machines PRIVATE junior.cpp junior_board.cpp junior_description.cpp junior_face.cpp
    junior_via.cpp)
target_link_libraries(emulator_machines PRIVATE emulator_mos6522 emulator_mos6532 firmware_junior)
