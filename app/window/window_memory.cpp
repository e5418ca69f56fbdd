#include "app/window/window_memory.h"

#include "editor/text/message_text.h"

#include <QActionGroup>
#include <QDir>
#include <QMainWindow>
#include <QMenu>

namespace hexbench {
namespace {

constexpr qsizetype mostRecentFiles = 10;

} // namespace

WindowMemory::WindowMemory(const QString& folder) {
    if (folder.isEmpty()) {
        return;
    }
    const QString path = QDir(folder).filePath("settings.json");
    if (const Result<Preferences> read = readPreferences(path)) {
        path_ = path;
        preferences_ = *read;
    } else {
        readError_ = read.error();
    }
    if (preferences_.colours != ColourScheme::System) {
        applyColourScheme(preferences_.colours);
    }
}

void WindowMemory::noteRecent(const QString& path) {
    QStringList& recent = preferences_.recentFiles;
    const QString name = canonicalName(path);
    if (recent.value(0) != name) {
        recent.removeAll(name);
        recent.prepend(name);
        recent = recent.mid(0, mostRecentFiles);
        write();
    }
}

void WindowMemory::setColours(ColourScheme scheme) {
    applyColourScheme(scheme);
    preferences_.colours = scheme;
    write();
}

void WindowMemory::setKeepsRam(bool keeps) {
    preferences_.keepsRam = keeps;
    write();
}

void WindowMemory::setMuted(bool muted) {
    preferences_.muted = muted;
    write();
}

void WindowMemory::setRomFolder(const QString& machine, const QString& folder) {
    if (folder.isEmpty()) {
        preferences_.romFolders.remove(machine);
    } else {
        preferences_.romFolders[machine] = folder;
    }
    write();
}

void WindowMemory::remember(const QMainWindow& window, const QVariantMap& dockWidths,
                            const Workspace& workspace, const ProjectSession& project,
                            const MachineSetup& machine) {
    preferences_.geometry = window.saveGeometry();
    preferences_.layout = window.saveState();
    preferences_.dockWidths = dockWidths;
    preferences_.machine = toQString(machine.type->description().id);
    // A project has its own.
    preferences_.attachments = project.path().isEmpty() ? attachmentsOf(machine, QDir::root()) : QJsonArray();
    preferences_.project = project.path();
    preferences_.openFiles.clear();
    for (const Document* document : workspace.documents()) {
        preferences_.openFiles += document->path();
    }
    preferences_.openFiles.removeAll(QString());
    preferences_.frontFile = workspace.current() != nullptr ? workspace.current()->path() : QString();
    write();
}

void WindowMemory::write() {
    if (const auto error = path_.isEmpty() ? std::nullopt : writePreferences(path_, preferences_)) {
        emit failed(*error);
    }
}

void WindowMemory::serveRecentMenu(QMenu& menu, const std::function<void(const QString&)>& open) {
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu, open] {
        menu.clear();
        for (const QString& path : preferences_.recentFiles) {
            menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                           [open, path] { open(path); });
        }
        if (menu.isEmpty()) {
            menu.addAction(tr("No recent files"))->setEnabled(false);
        }
    });
}

void WindowMemory::serveColourActions(const Actions& actions) {
    auto* group = new QActionGroup(this);
    for (const auto& choice : {std::pair(Command::SystemColours, ColourScheme::System),
                               std::pair(Command::LightColours, ColourScheme::Light),
                               std::pair(Command::DarkColours, ColourScheme::Dark)}) {
        QAction* action = group->addAction(actions[choice.first]);
        action->setCheckable(true);
        action->setChecked(preferences_.colours == choice.second);
        actions.on(choice.first, this, [this, choice] { setColours(choice.second); });
    }
}

} // namespace hexbench
