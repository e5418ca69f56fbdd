#include "editor/text/message_text.h"

#include <QCoreApplication>

namespace hexbench {

QString translated(MessageId id) {
    return QCoreApplication::translate(std::string(id.context).c_str(), std::string(id.english).c_str());
}

QString translated(const Message& message) {
    return toQString(message.fill(translated(message.id).toStdString()));
}

} // namespace hexbench
