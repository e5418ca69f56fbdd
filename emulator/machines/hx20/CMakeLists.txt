target_sources(emulator_machines PRIVATE board.cpp firmware_font.cpp hx20.cpp hx20_description.cpp hx20_face.cpp keyboard.cpp
    lcd.cpp lcd_text.cpp memory.cpp null_modem.cpp rs232_port.cpp slave_board.cpp)
target_link_libraries(emulator_machines PRIVATE emulator_hd6301 emulator_mc146818 emulator_upd7227 firmware_hx20
    firmware_hx20_slave)
