#pragma once

#include <QHBoxLayout>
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

} // namespace hexbench
