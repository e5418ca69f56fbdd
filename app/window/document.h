#pragma once

#include "app/controller/build_queue.h"
#include "core/formats/text_file.h"
#include "editor/source_editor.h"

namespace hexbench {

enum class DocumentKind : std::uint8_t {
    Source, ///< The user's own. The other kinds are read-only.
    Firmware,
    Disassembly,
};

enum class DiskState : std::uint8_t { Same, Changed, Unreadable };

/// The text in one tab: where it came from, and which code in the machine it stands for.
class Document : public SourceEditor {
    Q_OBJECT

public:
    /// `source.name` is a canonical path if the text is `onDisk`.
    Document(DocumentKind kind, const SourceFile& source, bool onDisk, TextStyle style = {});

    DocumentKind kind() const { return kind_; }
    /// What builds and diagnostics call it.
    const std::string& name() const { return name_; }
    /// Empty until it has been saved.
    QString path() const;
    QString title() const;
    Position cursorPlace() const;
    SourceFile source() const { return {name_, sourceText()}; }
    const TextStyle& textStyle() const { return style_; }

    void setTextStyle(TextStyle style) { style_ = std::move(style); }
    /// The user's choice; none to find it from the source.
    std::optional<Dialect> dialect() const { return dialect_; }
    void setDialect(std::optional<Dialect> dialect) { dialect_ = dialect; }

    /// Whether closing it would lose text.
    bool unsaved() const { return kind_ == DocumentKind::Source && (isModified() || diskDiffers_); }
    /// For a new text that exists nowhere else.
    void markUnsaved() { setDiskDiffers(true); }
    /// Looks whether the file has changed since it was last read or written here.
    DiskState compareWithDisk();
    /// Takes what compareWithDisk() found, as an edit that can be undone.
    void takeDiskText();

    /// Keeps the encoding and line ends that the file came with.
    std::optional<Diagnostic> saveTo(const QString& path);

    /// Says that the present text is file `file` of `build`, which is in the machine. Null undoes that.
    void bind(BuildPtr build, int file = 0);
    const BuildPtr& boundBuild() const { return bound_; }
    int boundFile() const { return boundFile_; }
    /// Where the machine must stop to be at `line`, allowing for edits since bind().
    std::vector<Address> addressesOf(int line) const;

signals:
    void renamed();
    void saved();
    void unsavedChanged();

private:
    void setDiskDiffers(bool differs);

    DocumentKind kind_;
    std::string name_;
    bool onDisk_;
    TextStyle style_;
    std::optional<Dialect> dialect_;
    std::optional<TextFile> disk_; ///< As last seen; none if it could not be read.
    bool diskDiffers_ = false;
    BuildPtr bound_;
    int boundFile_ = 0;
};

} // namespace hexbench
