hexbench_library(core_hexlabel SOURCES assembler.cpp line_fields.cpp line_tokens.cpp opcodes.cpp writer.cpp
    USES core_base core_isa)
