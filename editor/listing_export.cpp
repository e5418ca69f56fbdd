#include "editor/listing_export.h"

#include "core/assembler/listing.h"
#include "core/base/hex.h"
#include "editor/assist/symbols.h"
#include "editor/highlight/highlighter.h"
#include "editor/highlight/theme.h"
#include "editor/lines/text_edit.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QPrintDialog>
#include <QPrinter>
#include <QTextDocument>

namespace hexbench {
namespace {

QString htmlText(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text)).toHtmlEscaped();
}

QString listedName(const Program& program, int file) {
    return QFileInfo(QString::fromStdString(program.files.at(static_cast<std::size_t>(file)).name))
        .fileName();
}

/// A QTextDocument has tab stops of its own, so tabs become spaces.
std::string withoutTabs(std::string_view line) {
    std::string spaced;
    int column = 0;
    for (const char byte : line) {
        const int width = byte == '\t' ? tabColumns - column % tabColumns : 1;
        spaced.append(static_cast<std::size_t>(width), byte == '\t' ? ' ' : byte);
        column += continuesCharacter(byte) ? 0 : width;
    }
    return spaced;
}

class ListingPage {
public:
    ListingPage(const Program& program, Language language)
        : program_(program), cpu_(language.cpu), highlighter_(makeHighlighter(language)) {}

    QString html() && {
        const QString title = program_.files.empty() ? QString() : listedName(program_, 0);
        html_ = "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>" + title.toHtmlEscaped() +
                "</title>\n<style>\n" + styleSheet() + "</style></head><body>\n";
        addRows();
        addCrossReferences();
        return html_ + "</body></html>\n";
    }

private:
    static QString classOf(TokenKind kind) { return QStringLiteral("t%1").arg(static_cast<int>(kind)); }

    static QString styleSheet() {
        const Theme theme;
        QString sheet =
            QStringLiteral("body { background: %1; color: %2; }\n"
                           "h2 { font-family: sans-serif; }\n"
                           "td, th { font-family: monospace; text-align: left; vertical-align: top; "
                           "padding: 0 8px 0 0; white-space: pre; color: %3; }\n"
                           "td.text { white-space: pre-wrap; color: %2; }\n")
                .arg(theme.paper.name(), theme.ink.name(), theme.faintInk.name());
        for (const TokenKind kind : allTokenKinds) {
            const TokenLook look = theme.style(kind);
            sheet += QStringLiteral(".%1 { color: %2;%3%4 }\n")
                         .arg(classOf(kind), look.colour.name(), look.bold ? " font-weight: bold;" : "",
                              look.italic ? " font-style: italic;" : "");
        }
        return sheet;
    }

    void openTable(const QString& title, const QStringList& headings) {
        html_ += "<h2>" + title.toHtmlEscaped() + "</h2>\n<table cellspacing=\"0\"><thead><tr>";
        for (const QString& heading : headings) {
            html_ += "<th align=\"left\">" + heading.toHtmlEscaped() + "</th>";
        }
        html_ += "</tr></thead>\n";
    }

    /// The cells are HTML. Only the last may wrap.
    void addRow(const QStringList& cells, const QString& last) {
        html_ += "<tr><td>" + cells.join("</td><td>") + "</td><td class=\"text\">" + last + "</td></tr>\n";
    }

    void addRows() {
        std::optional<int> file;
        for (const ListingRow& row : listingRows(program_)) {
            if (file != row.source.file) {
                html_ += file ? "</table>\n" : "";
                file = row.source.file;
                openTable(listedName(program_, *file), {QCoreApplication::translate("Listing", "Line"),
                                                        QCoreApplication::translate("Listing", "Addr"),
                                                        QCoreApplication::translate("Listing", "Bytes"),
                                                        QCoreApplication::translate("Listing", "Cycles"),
                                                        QCoreApplication::translate("Listing", "Source")});
            }
            addRow({row.continues ? QString() : QString::number(row.source.line),
                    htmlText(row.address ? toHex(*row.address, 4) : ""),
                    row.value && !row.address ? "= " + valueText(cpu_, *row.value)
                                              : htmlText(toHex(row.bytes, " ")),
                    htmlText(row.cycles ? cyclesText(*row.cycles) : "")},
                   highlighted(withoutTabs(row.text)));
        }
        html_ += file ? "</table>\n" : "";
    }

    QString highlighted(std::string_view line) const {
        QString html;
        std::size_t done = 0;
        for (const LineToken& token : highlighter_->highlight(line)) {
            html += htmlText(line.substr(done, token.offset - done)) + "<span class=\"" +
                    classOf(token.kind) + "\">" + htmlText(textOf(token, line)) + "</span>";
            done = token.offset + token.size;
        }
        return html + htmlText(line.substr(done));
    }

    QString placeText(SourceLine source) const {
        return (source.file == 0 ? QString() : listedName(program_, source.file).toHtmlEscaped() + ':') +
               QString::number(source.line);
    }

    void addCrossReferences() {
        const std::vector<CrossReference> references = crossReferences(program_);
        if (references.empty()) {
            return;
        }
        openTable(QCoreApplication::translate("Listing", "Symbols"),
                  {QCoreApplication::translate("Listing", "Symbol"),
                   QCoreApplication::translate("Listing", "Value"),
                   QCoreApplication::translate("Listing", "Defined"),
                   QCoreApplication::translate("Listing", "Used")});
        for (const CrossReference& reference : references) {
            QStringList uses;
            for (const SourceLine use : reference.uses) {
                uses << placeText(use);
            }
            const Symbol& symbol = *reference.symbol;
            addRow({htmlText(symbol.name), valueText(cpu_, symbol.value), placeText(symbol.definition)},
                   uses.join(' '));
        }
        html_ += "</table>\n";
    }

    const Program& program_;
    Cpu cpu_;
    std::unique_ptr<Highlighter> highlighter_;
    QString html_;
};

void printHtml(QPagedPaintDevice& device, const QString& html) {
    constexpr qreal points = 7; // An 80-column source then fits beside the listing's columns on A4.
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(points);
    QTextDocument document;
    document.setDefaultFont(font);
    document.setHtml(html);
    document.print(&device);
}

} // namespace

QString listingHtml(const Program& program, Language language) {
    return ListingPage(program, language).html();
}

void printListing(QPagedPaintDevice& device, const Program& program, Language language) {
    printHtml(device, listingHtml(program, language));
}

void askPrintListing(QWidget* parent, const Program& program, Language language) {
    const QString html =
        listingHtml(program, language); // A new build may replace this one during the dialog.
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(program.files.empty() ? QString() : listedName(program, 0));
    if (QPrintDialog(&printer, parent).exec() == QDialog::Accepted) {
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        printHtml(printer, html);
        QGuiApplication::restoreOverrideCursor();
    }
}

} // namespace hexbench
