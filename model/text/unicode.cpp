#include "model/text/unicode.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace cfgrade {
namespace {

bool is_a_scalar_value(char32_t c) { return c < 0xD800 || (c > 0xDFFF && c <= 0x10FFFF); }

std::size_t encoded_length(char32_t c) { return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4; }

/// Returns the character's length, or 0 if the bytes are not UTF-8.
std::size_t decode_one(std::string_view bytes, char32_t& code) {
    if (bytes.empty()) return 0;
    code = static_cast<unsigned char>(bytes[0]);
    if (code < 0x80) return 1;
    const std::size_t length = code < 0xE0 ? 2 : code < 0xF0 ? 3 : 4;
    if (code < 0xC0 || code > 0xF7 || bytes.size() < length) return 0;
    code &= 0x7FU >> length;
    for (const char byte : bytes.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) return 0;
        code = code << 6 | (byte & 0x3F);
    }
    return is_a_scalar_value(code) && encoded_length(code) == length ? length : 0;
}

bool is_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

/// Arabic, Indic and Mongolian scripts spell with the two joiners, and Mongolian with its vowel separator too.
bool is_part_of_spelling(char32_t before, char32_t c) {
    return (c == U'\u200C' || c == U'\u200D' || c == U'\u180E') && before >= 0x600 && before < 0x1CC0 &&
           category_of(before) != Category::format;
}

std::string spelled_out(std::string_view text, bool keep_line_feeds) {
    std::u32string shown;
    for (const char32_t c : to_code_points(text)) {
        const Category kind = category_of(c);
        const bool is_hidden = kind == Category::control || kind == Category::format || (c & 0xFFFE) == 0xFFFE;
        if (!is_hidden || (!shown.empty() && is_part_of_spelling(shown.back(), c)) || (keep_line_feeds && c == U'\n')) {
            shown += c;
            continue;
        }
        std::array<char, 8> digits{};
        char* end = std::to_chars(digits.data(), digits.data() + digits.size(), static_cast<unsigned>(c), 16).ptr;
        shown += U"\\u{" + std::u32string(digits.data(), end) + U"}";
    }
    return to_utf8(shown);
}

}  // namespace

std::size_t utf8_character_length(std::string_view bytes) {
    char32_t code = 0;
    return decode_one(bytes, code);
}

std::u32string to_code_points(std::string_view utf8) {
    std::u32string text;
    text.reserve(utf8.size());
    while (!utf8.empty()) {
        char32_t code = static_cast<unsigned char>(utf8[0]);
        const std::size_t length = code < 0x80 ? 1 : decode_one(utf8, code);
        text += length > 0 ? code : U'\uFFFD';
        utf8.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

std::string to_utf8(std::u32string_view text) {
    std::string utf8;
    utf8.reserve(text.size());
    for (const char32_t c : text) {
        if (c < 0x80) {
            utf8 += static_cast<char>(c);
            continue;
        }
        const char32_t code = is_a_scalar_value(c) ? c : U'\uFFFD';
        const std::size_t length = encoded_length(code);
        utf8 += static_cast<char>(0xFF00U >> length | code >> 6 * (length - 1));
        for (std::size_t rest = length - 1; rest-- > 0;) utf8 += static_cast<char>(0x80 | (code >> 6 * rest & 0x3F));
    }
    return utf8;
}

bool is_capital(char32_t c) { return c < 0x80 ? c >= U'A' && c <= U'Z' : category_of(c) == Category::capital; }
bool is_small_letter(char32_t c) {
    return c < 0x80 ? c >= U'a' && c <= U'z' : category_of(c) == Category::small_letter;
}
bool is_letter(char32_t c) {
    return is_capital(c) || is_small_letter(c) || (c >= 0x100 && category_of(c) == Category::other_letter);
}
bool is_blank(char32_t c) { return c == U' ' || c == U'\t' || (c >= 0x80 && category_of(c) == Category::blank); }
bool is_invisible(char32_t c) {
    return c >= 0x80 && (category_of(c) == Category::format || (c >= 0xFE00 && c <= 0xFE0F));
}

char32_t without_subscript(char32_t c) {
    constexpr std::u32string_view low = U"₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ", plain = U"0123456789aeoxhklmnpstij";
    const std::size_t at = c < 0x80 ? std::u32string_view::npos : low.find(c);
    return at == std::u32string_view::npos ? c : plain[at];
}

std::string composed(const std::string& text) { return is_ascii(text) ? text : normal_form_c(text); }

std::string simplified(const std::string& text) {
    std::u32string kept;
    for (const char32_t c : to_code_points(is_ascii(text) ? text : normal_form_kd(text))) {
        if (is_letter(c) || is_digit(c)) kept += to_small(c);
    }
    return to_utf8(kept);
}

std::string printable(std::string_view text) { return spelled_out(text, false); }
std::string printable_lines(std::string_view text) { return spelled_out(text, true); }

std::size_t display_width(std::string_view text) {
    std::size_t width = 0;
    for (const char32_t c : to_code_points(text)) width += c < 0x80 ? 1 : columns_of(c);
    return width;
}

}  // namespace cfgrade
