include(embed/Embed.cmake)

hexbench_standard_includes()
