#pragma once

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

#include <functional>

namespace hexbench {

/// Adds a compact button that leaves the keyboard focus where it is when clicked.
inline QToolButton* addButton(QBoxLayout& row, const QString& text, const QString& explanation,
                              std::function<void()> handler) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(explanation);
    QObject::connect(button, &QToolButton::clicked, button, std::move(handler));
    row.addWidget(button);
    return button;
}

/// A line of plain text that never makes its dock wider.
inline QLabel* makeNote(QWidget* parent) {
    auto* note = new QLabel(parent);
    note->setTextFormat(Qt::PlainText);
    note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return note;
}

/// Lays out a dock's rows close together.
inline QVBoxLayout* makeColumn(QWidget* view) {
    auto* layout = new QVBoxLayout(view);
    layout->setContentsMargins(4, 0, 4, 0);
    layout->setSpacing(3);
    return layout;
}

} // namespace hexbench
