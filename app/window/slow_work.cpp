#include "app/window/slow_work.h"

#include <QCoreApplication>
#include <QProgressDialog>

#include <future>

namespace hexbench {

void waitForWork(QWidget* window, const QString& activity, const std::function<void()>& work) {
    using namespace std::chrono_literals;
    std::future<void> done = std::async(std::launch::async, work);
    if (done.wait_for(300ms) == std::future_status::timeout) {
        QProgressDialog dialog(activity, {}, 0, 0, window);
        dialog.show();
        while (done.wait_for(15ms) == std::future_status::timeout) {
            QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
        }
    }
    done.get();
}

} // namespace hexbench
