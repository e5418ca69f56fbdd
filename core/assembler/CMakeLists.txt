hexbench_library(core_assembler
    SOURCES addressing_modes.cpp assembler.cpp code_map.cpp data_directives.cpp detection.cpp dialect.cpp
        directives.cpp disassembler.cpp expansions.cpp expression.cpp instructions.cpp keywords.cpp
        lexer.cpp line_tokens.cpp listing.cpp macros.cpp operand_reader.cpp output.cpp pass.cpp
        quoted_text.cpp reporter.cpp source_set.cpp spelling.cpp statement.cpp symbol_export.cpp
        symbol_table.cpp z80_operands.cpp
    USES core_isa)
