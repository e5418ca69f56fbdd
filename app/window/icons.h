#pragma once

#include <QIcon>

namespace hexbench {

/// One of resources/icons. Their colours suit both light and dark windows.
QIcon iconNamed(const QString& name);

} // namespace hexbench
