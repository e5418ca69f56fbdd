include(embed/Embed.cmake)

hexbench_firmware(junior junior/firmware.asm)

hexbench_standard_includes()
hexbench_firmware(hx20 hx20/firmware.asm)
hexbench_firmware(hx20_slave hx20_slave/firmware.asm)
hexbench_firmware(kim1 kim1/firmware.asm)
