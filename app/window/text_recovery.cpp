#include "app/window/text_recovery.h"

#include "editor/text/message_text.h"

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds recoveryDelay{500};

} // namespace

TextRecovery::TextRecovery(Workspace& workspace, const QString& folder)
    : workspace_(workspace), store_(folder) {
    writer_.setMaxThreadCount(1);
    delay_.setSingleShot(true);
    delay_.setInterval(recoveryDelay);
    connect(&delay_, &QTimer::timeout, this, &TextRecovery::store);
    // Further typing does not put the copy off.
    const auto storeSoon = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&workspace, &Workspace::edited, this, storeSoon);
    connect(&workspace, &Workspace::relabelled, this, storeSoon);
    connect(&workspace, &Workspace::closed, this, storeSoon);
}

int TextRecovery::restore() {
    int count = 0;
    for (const SourceFile& text : store_.takeOverOrphans()) {
        const QString name = toQString(text.name);
        Document* document = nullptr;
        if (QDir::isAbsolutePath(name)) {
            const Result<Document*> file = workspace_.openFile(name);
            document = file && !(*file)->unsaved() ? *file : nullptr;
        }
        if (document == nullptr) {
            document = workspace_.openText({QFileInfo(name).fileName().toStdString(), ""});
        }
        // As an edit, so that Undo leads back to what is on disk.
        document->replaceText(text.text);
        count += document->unsaved() ? 1 : 0;
    }
    return count;
}

void TextRecovery::store() {
    std::vector<SourceFile> texts;
    for (const Document* document : workspace_.documents()) {
        if (document->unsaved()) {
            texts.push_back(document->source());
        }
    }
    writer_.clear();
    writer_.start([this, texts = std::move(texts)] {
        if (const auto error = store_.keep(texts)) {
            QMetaObject::invokeMethod(
                this, [this, error] { emit failed(*error); }, Qt::QueuedConnection);
        }
    });
}

void TextRecovery::discardAll() {
    workspace_.disconnect(this);
    delay_.stop();
    writer_.clear();
    writer_.waitForDone();
    store_.keep({});
}

} // namespace hexbench
