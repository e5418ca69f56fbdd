#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace hexbench {

/// Does `work` on another thread and returns when it is done. If that takes a while, the window says
/// `activity` and goes on drawing itself, but takes no input.
void waitForWork(QWidget* window, const QString& activity, const std::function<void()>& work);

} // namespace hexbench
