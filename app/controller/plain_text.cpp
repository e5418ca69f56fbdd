#include "app/controller/plain_text.h"

#include <QList>

namespace hexbench {

PlainText plainText(const QString& text, const QString& sourceName, MessageId refusal,
                    const std::function<bool(char)>& allowed) {
    constexpr std::u32string_view lookAlikes = U"\u00A0\u2018\u2019\u201C\u201D\u2013\n";
    constexpr std::u32string_view plain = U" ''\"\"-\r";
    constexpr std::size_t mostErrors = 20;
    PlainText result;
    Position place{sourceName.toStdString(), 1, 0};
    for (char32_t each : QString(text).replace("\r\n", "\n").toStdU32String()) {
        ++place.column;
        if (const std::size_t found = lookAlikes.find(each); found != std::u32string_view::npos) {
            each = plain[found];
        }
        if (each < 0x80 && allowed(static_cast<char>(each))) {
            result.text += static_cast<char>(each);
        } else if (result.errors.size() < mostErrors) {
            const QString shown = QChar::isPrint(each)
                                      ? QString::fromUcs4(&each, 1)
                                      : "U+" + QString("%1").arg(uint{each}, 4, 16, QChar('0')).toUpper();
            result.errors.push_back({Severity::Error, place, {refusal, {shown.toStdString()}}});
        }
        if (each == '\r') {
            ++place.line;
            place.column = 0;
        }
    }
    return result;
}

} // namespace hexbench
