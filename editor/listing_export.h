#pragma once

#include "core/base/program.h"
#include "editor/language.h"

#include <QString>

class QPagedPaintDevice;
class QWidget;

namespace hexbench {

/// A whole HTML page, to be stored as UTF-8: the highlighted listing of each file, then the cross-reference.
/// It is dark on white whatever the editor's colours are.
QString listingHtml(const Program& program, Language language);

/// The same on numbered pages.
void printListing(QPagedPaintDevice& device, const Program& program, Language language);

/// Asks for a printer, and prints unless the user cancels.
void askPrintListing(QWidget* parent, const Program& program, Language language);

} // namespace hexbench
