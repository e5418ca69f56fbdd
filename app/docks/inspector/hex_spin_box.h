#pragma once

#include <QSpinBox>

namespace hexbench {

/// Takes one byte, as two hex digits.
class HexSpinBox : public QSpinBox {
public:
    HexSpinBox(const QString& name, int value) {
        setAccessibleName(name);
        setRange(0, 0xFF);
        setDisplayIntegerBase(16);
        setPrefix("$");
        setValue(value);
    }

protected:
    QString textFromValue(int value) const override {
        return QString::number(value, 16).toUpper().rightJustified(2, '0');
    }
};

} // namespace hexbench
