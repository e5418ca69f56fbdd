add_subdirectory(text)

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
        commands/new_line.cpp
        find/text_search.cpp
        find_bar.cpp
        highlight/styler.cpp
        highlight/theme.cpp
        highlight/token_highlighter.cpp
        language.cpp
        lines/line_diff.cpp
        lines/line_tracker.cpp
        lines/text_edit.cpp
        margin/build_index.cpp
        margin/margin.cpp
        margin/problems.cpp
        margin/signs.cpp
        scintilla.cpp
        source_editor.cpp
        source_editor_events.cpp
    USES core_base core_hexlabel core_isa qt_text qscintilla Qt6::Widgets)
hexbench_use_qt(editor <QtWidgets> <Qsci/qsciscintilla.h>)
