add_subdirectory(text)

find_package(Qt6 6.4 REQUIRED COMPONENTS PrintSupport GLOBAL)

# QScintilla has no CMake package.
get_target_property(qt_include_dirs Qt6::Core INTERFACE_INCLUDE_DIRECTORIES)
find_path(QSCINTILLA_INCLUDE_DIR Qsci/qsciscintilla.h HINTS ${qt_include_dirs} PATH_SUFFIXES qt6)
find_library(QSCINTILLA_LIBRARY qscintilla2_qt6 HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_LIBS})
if(NOT QSCINTILLA_INCLUDE_DIR OR NOT QSCINTILLA_LIBRARY)
    message(FATAL_ERROR "QScintilla for Qt 6 was not found. On Debian and Ubuntu, install libqscintilla2-qt6-dev. "
        "Elsewhere, install it and set QSCINTILLA_INCLUDE_DIR and QSCINTILLA_LIBRARY (qscintilla2_qt6).")
endif()
add_library(qscintilla UNKNOWN IMPORTED GLOBAL)
set_target_properties(qscintilla PROPERTIES
    IMPORTED_LOCATION ${QSCINTILLA_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${QSCINTILLA_INCLUDE_DIR}
    INTERFACE_COMPILE_DEFINITIONS $<$<PLATFORM_ID:Windows>:QSCINTILLA_DLL>)

hexbench_library(editor
    SOURCES
        assist/completion_list.cpp
        assist/completions.cpp
        assist/hex_typing.cpp
        assist/hover.cpp
        assist/instruction_card.cpp
        assist/standard_include.cpp
        assist/symbols.cpp
        commands/align_columns.cpp
        commands/navigation.cpp
        commands/new_line.cpp
        commands/rename.cpp
        commands/renumber_label.cpp
        commands/selection_total.cpp
        commands/toggle_comment.cpp
        commands/trial_assembly.cpp
        find/text_search.cpp
        find_bar.cpp
        highlight/styler.cpp
        highlight/theme.cpp
        language.cpp
        lines/line_diff.cpp
        lines/line_tracker.cpp
        lines/text_edit.cpp
        listing_export.cpp
        margin/build_index.cpp
        margin/margin.cpp
        margin/problems.cpp
        margin/signs.cpp
        outline.cpp
        pm/pm_mode.cpp
        pm/pm_panel.cpp
        scintilla.cpp
        source_editor.cpp
        source_editor_events.cpp
    USES core_assembler core_hexlabel core_isa qt_text qscintilla Qt6::PrintSupport Qt6::Widgets)
hexbench_use_qt(editor <QtWidgets> <Qsci/qsciscintilla.h>)

set(highlighters Auto KSyntaxHighlighting Tokens)
set(HEXBENCH_HIGHLIGHTER Auto CACHE STRING "What colours source text: Auto, KSyntaxHighlighting or Tokens")
set_property(CACHE HEXBENCH_HIGHLIGHTER PROPERTY STRINGS ${highlighters})
if(NOT HEXBENCH_HIGHLIGHTER IN_LIST highlighters)
    message(FATAL_ERROR "HEXBENCH_HIGHLIGHTER is '${HEXBENCH_HIGHLIGHTER}'; it must be one of ${highlighters}.")
elseif(HEXBENCH_HIGHLIGHTER STREQUAL "KSyntaxHighlighting")
    find_package(KF6SyntaxHighlighting REQUIRED GLOBAL)
elseif(HEXBENCH_HIGHLIGHTER STREQUAL "Auto")
    find_package(KF6SyntaxHighlighting QUIET GLOBAL)
endif()

if(KF6SyntaxHighlighting_FOUND)
    message(STATUS "Highlighter: KSyntaxHighlighting ${KF6SyntaxHighlighting_VERSION}")
    target_sources(editor PRIVATE highlight/definition_highlighter.cpp)
    target_link_libraries(editor PRIVATE KF6::SyntaxHighlighting)
    file(GLOB definitions CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/syntax/*.xml)
    qt_add_resources(editor syntax PREFIX /hexbench BASE ${PROJECT_SOURCE_DIR}/resources FILES ${definitions})
else()
    message(STATUS "Highlighter: the assembler's tokens")
    target_sources(editor PRIVATE highlight/token_highlighter.cpp)
endif()
