#pragma once

#include <QObject>
#include <QTimer>

#include <cstdint>
#include <map>
#include <memory>

class QKeyEvent;

namespace hexbench {

class PmEditor;
class SourceEditor;
enum class PmStart : std::uint8_t;

/// Gives an editor's plain keys to the PM Editor. Keys that move the cursor, and shortcuts, work as ever.
class PmMode : public QObject {
    Q_OBJECT

public:
    explicit PmMode(QObject* parent = nullptr);
    ~PmMode() override;

    /// Null or a read-only editor turns the mode off. Each editor keeps whether it is on, its transcript and
    /// its pointers.
    void setEditor(SourceEditor* editor);
    /// Whether there is an editor that the mode can be turned on in.
    bool available() const;
    void setActive(bool on);
    bool active() const;
    /// One line: the mode, what it waits for and its keys. Empty while it is off.
    QString statusText() const;

    /// Turns the mode on by one of the four entry points, and gives the editor the focus.
    void start(PmStart kind);
    /// The present editor's state; null until the mode has been on there.
    const PmEditor* model() const;

signals:
    void activeChanged(bool active);
    /// The status text, the transcript or the pointers may have changed.
    void statusChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Session;

    Session* session() const;
    void forget(const QObject* editor);
    /// Brings the model up to date with the editor, and tells whether that changed it.
    bool catchUp();
    void takeKey(const QKeyEvent& key);
    void press(const QString& characters);
    void announce();

    SourceEditor* editor_ = nullptr;
    std::map<const QObject*, std::unique_ptr<Session>> sessions_;
    QTimer followTimer_;
    bool announced_ = false;
};

} // namespace hexbench
