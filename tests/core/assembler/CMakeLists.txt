hexbench_tests(core
    SOURCES assembling.cpp diagnostics_test.cpp dialects_test.cpp disassembler_test.cpp embedding_test.cpp
        line_tokens_test.cpp listing_test.cpp other_assemblers_test.cpp samples.cpp
        symbol_uses_test.cpp
    USES core_assembler firmware_hx20 firmware_junior standard_includes)
