#pragma once

#include <string>
#include <string_view>

#include "model/libraries/character_data.hpp"

namespace cfgrade {

/// Bytes that are not UTF-8 become U+FFFD.
std::u32string to_code_points(std::string_view utf8);
std::string to_utf8(std::u32string_view text);

/// The length of the valid UTF-8 character that `bytes` begins with, or 0.
std::size_t utf8_character_length(std::string_view bytes);

bool is_letter(char32_t c);
bool is_capital(char32_t c);
bool is_small_letter(char32_t c);
bool is_blank(char32_t c);
/// Zero-width characters, direction marks and the like.
bool is_invisible(char32_t c);
constexpr bool is_digit(char32_t c) { return c >= U'0' && c <= U'9'; }
constexpr bool is_subscript_digit(char32_t c) { return c >= U'₀' && c <= U'₉'; }
char32_t without_subscript(char32_t c);

/// Normalisation form C.
std::string composed(const std::string& text);

/// Only the letters and digits, in small letters and without accents: for comparing names and headers.
std::string simplified(const std::string& text);

/// One line that is safe to show: control, direction and invalid characters are spelled out as \u{1b}.
std::string printable(std::string_view text);
/// The same, but line feeds stay.
std::string printable_lines(std::string_view text);

/// Columns on a terminal.
std::size_t display_width(std::string_view text);

}  // namespace cfgrade
