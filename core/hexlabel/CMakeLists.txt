hexbench_library(core_hexlabel
    SOURCES annotation.cpp assembler.cpp conversion.cpp line_fields.cpp line_tokens.cpp opcodes.cpp pm_editor.cpp
        pm_notation.cpp renumbering.cpp typed_program.cpp writer.cpp
    USES core_assembler core_base core_isa)
