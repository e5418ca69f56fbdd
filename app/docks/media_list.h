#pragma once

#include "core/formats/cartridge_image.h"
#include "core/formats/recording.h"

#include <QThreadPool>
#include <QTreeWidget>

#include <memory>

namespace hexbench {

/// The files on a tape or in a cartridge, with their damage.
class MediaList : public QTreeWidget {
    Q_OBJECT

public:
    explicit MediaList(QWidget* parent = nullptr);
    ~MediaList() override;

    /// A tape is searched on another thread, and only when it is not the one on show. Null is no tape.
    void showTape(const std::shared_ptr<const Recording>& tape, TapeFormat format);
    void showCartridge(std::span<const CartridgeEntry> entries);

    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override;

signals:
    /// The user wants the tape wound to just before a file.
    void placeChosen(hexbench::TapeTime place);

private:
    struct Row {
        QString name;
        std::size_t size = 0;
        QString placeText;
        std::optional<TapeTime> place;
        QStringList damage;
    };

    static std::vector<Row> rowsOf(const Recording& tape, TapeFormat format);
    void showRows(const std::vector<Row>& rows);

    std::shared_ptr<const Recording> tape_;
    TapeFormat format_ = TapeFormat::Junior;
    std::uint64_t searches_ = 0;
    QThreadPool searcher_;
};

} // namespace hexbench
