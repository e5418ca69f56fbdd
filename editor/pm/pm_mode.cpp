#include "editor/pm/pm_mode.h"

#include "core/hexlabel/pm_editor.h"
#include "editor/assist/completion_list.h"
#include "editor/commands/trial_assembly.h"
#include "editor/plain_key.h"
#include "editor/source_editor.h"

#include <QInputMethodEvent>

namespace hexbench {

struct PmMode::Session {
    std::optional<PmEditor> model;
    Language language; ///< That the model was made for.
    bool on = false;
};

namespace {

/// The program of the shown build, with `text` in place of the editor's file.
PmAssembly assemblyWith(const SourceEditor& editor, const std::string& text) {
    const std::optional<Dialect> dialect = editor.language().dialect;
    if (const BuildIndex* shown = editor.shownBuild()) {
        if (shown->source().text == text) {
            return {shown->build(), shown->file(), dialect};
        }
        std::vector<SourceFile> files = shown->build().program.files;
        const SourceFile changed{shown->source().name, text};
        files[static_cast<std::size_t>(shown->file())] = changed;
        Build build = assembleOnTrial(editor, files);
        const std::vector<SourceFile>& used = build.program.files;
        const auto file = static_cast<int>(std::find(used.begin(), used.end(), changed) - used.begin());
        if (file < std::ssize(used)) {
            return {std::move(build), file, dialect};
        }
    }
    return {assembleOnTrial(editor, {{"source", text}}), 0, dialect};
}

std::unique_ptr<PmNotation> notationOf(const SourceEditor& editor) {
    if (editor.language().hexLabels) {
        return hexLabelNotation();
    }
    return mnemonicNotation(editor.language().cpu,
                            [&editor](const std::string& text) { return assemblyWith(editor, text); });
}

} // namespace

PmMode::PmMode(QObject* parent) : QObject(parent) {
    // Queued, because the editor reports a change while it is still making it.
    followTimer_.setSingleShot(true);
    connect(&followTimer_, &QTimer::timeout, this, [this] {
        if (active() && catchUp()) {
            announce();
        }
    });
}

PmMode::~PmMode() = default;

void PmMode::setEditor(SourceEditor* editor) {
    editor_ = editor;
    if (editor != nullptr && !sessions_.contains(editor)) {
        sessions_[editor] = std::make_unique<Session>();
        editor->installEventFilter(this);
        connect(editor, &QObject::destroyed, this, &PmMode::forget);
        connect(editor, &QsciScintilla::textChanged, &followTimer_, qOverload<>(&QTimer::start));
        connect(editor, &QsciScintilla::cursorPositionChanged, &followTimer_, qOverload<>(&QTimer::start));
    }
    if (active()) {
        catchUp();
    }
    announce();
}

bool PmMode::available() const {
    return editor_ != nullptr && !editor_->isReadOnly();
}

void PmMode::setActive(bool on) {
    if (available() && on != session()->on) {
        session()->on = on;
        if (on) {
            editor_->findChild<CompletionList*>()->dismiss();
            catchUp();
        } else {
            session()->model->abandon();
        }
    }
    announce();
}

bool PmMode::active() const {
    return available() && session()->on;
}

QString PmMode::statusText() const {
    if (!active()) {
        return {};
    }
    const PmEditor& pm = *model();
    const QString entry = QString::fromStdString(pm.entry()) + '_';
    switch (pm.waiting()) {
    case PmWait::Range:
        return tr("PM: type BEGAD,ENDAD and Return, or Return alone to keep them: %1").arg(entry);
    case PmWait::NextHit: return tr("PM: found. Y finds the next; any other key ends the search");
    case PmWait::Search:
        return (pm.isHex() ? tr("PM: search for the bytes %1") : tr("PM: search for %1 (Return starts)"))
            .arg(entry);
    case PmWait::Insert:
        return (pm.isHex() ? tr("PM: insert the bytes %1") : tr("PM: insert the line %1 (Return enters it)"))
            .arg(entry);
    case PmWait::Input:
        return (pm.isHex() ? tr("PM: input the bytes %1")
                           : tr("PM: input the line %1 (an empty one ends input)"))
            .arg(entry);
    case PmWait::Command: break;
    }
    if (pm.isHex() && pm.pastEnd()) {
        return tr("PM: past the end. T goes to the top, Z goes back, Esc leaves");
    }
    if (pm.onEndMarker()) {
        return tr("PM: on the end marker. I inserts before it, Esc leaves");
    }
    return pm.isHex() ? tr("PM: 0-F I K Space Z T L P S X, Esc leaves")
                      : tr("PM: Return I K Space Z T L P S X, Esc leaves");
}

void PmMode::start(PmStart kind) {
    if (!available()) {
        return;
    }
    setActive(true);
    catchUp();
    session()->model->start(kind);
    editor_->setFocus();
    announce();
}

const PmEditor* PmMode::model() const {
    return editor_ != nullptr && session()->model ? &*session()->model : nullptr;
}

bool PmMode::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    const bool isKey = type == QEvent::KeyPress || type == QEvent::ShortcutOverride;
    if ((!isKey && type != QEvent::InputMethod) || watched != editor_ || !active()) {
        return false;
    }
    if (!isKey) {
        press(static_cast<QInputMethodEvent*>(event)->commitString());
        return true;
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (plainKeyText(key).isEmpty()) {
        return false;
    }
    event->accept();
    if (type == QEvent::KeyPress) {
        takeKey(key);
    }
    return true;
}

PmMode::Session* PmMode::session() const {
    return sessions_.at(editor_).get();
}

void PmMode::forget(const QObject* editor) {
    sessions_.erase(editor);
    if (editor_ != nullptr && !sessions_.contains(editor_)) {
        setEditor(nullptr);
    }
}

bool PmMode::catchUp() {
    Session& state = *session();
    const Language language = editor_->language();
    if (state.model && language.hexLabels == state.language.hexLabels && language.cpu == state.language.cpu) {
        return state.model->follow(editor_->sourceText(), editor_->cursorLine());
    }
    state.language = language;
    state.model.emplace(notationOf(*editor_), editor_->sourceText(), editor_->cursorLine());
    return true;
}

void PmMode::takeKey(const QKeyEvent& key) {
    if (key.key() == Qt::Key_Escape) {
        setActive(false);
    } else {
        press(plainKeyText(key));
    }
}

void PmMode::press(const QString& characters) {
    catchUp();
    PmEditor& pm = *session()->model;
    for (const char32_t character : characters.toUcs4()) {
        if (const std::optional<PmEdit> edit = pm.press(QString::fromUcs4(&character, 1).toStdString())) {
            editor_->applyEdits({{edit->offset, edit->size, edit->text}});
        }
        editor_->goTo(pm.line());
    }
    announce();
}

void PmMode::announce() {
    if (const bool on = active(); on != std::exchange(announced_, on)) {
        emit activeChanged(on);
    }
    emit statusChanged();
}

} // namespace hexbench
