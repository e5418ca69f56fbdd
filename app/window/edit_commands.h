#pragma once

#include "app/window/actions.h"
#include "app/window/workspace.h"

namespace hexbench {

class FindBar;

/// The Edit menu's commands on the text in front.
class EditCommands : public QObject {
    Q_OBJECT

public:
    EditCommands(const Actions& actions, Workspace& workspace, FindBar& findBar);

private:
    enum class Needs : std::uint8_t { Text, EditableText };

    void on(Command command, Needs needs, const std::function<void(Document&)>& handler);
    void updateActions();
    void askForLine(Document& document);

    const Actions& actions_;
    Workspace& workspace_;
    std::map<Command, Needs> needs_;
};

} // namespace hexbench
