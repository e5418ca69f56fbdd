#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hexbench {

// Letter case here is ASCII only, so results never depend on the locale.

constexpr char upperCase(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
}

std::string upperCase(std::string_view text);
bool equalIgnoringCase(std::string_view left, std::string_view right);

/// Without leading and trailing spaces and tabs.
std::string_view trimmed(std::string_view text);

/// The lines of a text with LF line ends. A final line end starts no further line.
std::vector<std::string_view> splitLines(std::string_view text);

/// The number of code points in UTF-8 text.
int characterCount(std::string_view text);

} // namespace hexbench
