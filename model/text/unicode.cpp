#include "model/text/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <memory>

namespace cfgrade {
namespace {

utf8proc_category_t category(char32_t c) { return utf8proc_category(static_cast<utf8proc_int32_t>(c)); }

utf8proc_ssize_t decode_one(std::string_view bytes, utf8proc_int32_t& code) {
    return utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                            static_cast<utf8proc_ssize_t>(bytes.size()), &code);
}

bool is_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

std::string normalised(const std::string& text, int options) {
    utf8proc_uint8_t* result = nullptr;
    const utf8proc_ssize_t length =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), static_cast<utf8proc_ssize_t>(text.size()),
                     &result, static_cast<utf8proc_option_t>(options));
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, &std::free);
    return length < 0 ? text : std::string(reinterpret_cast<const char*>(result), static_cast<std::size_t>(length));
}

/// Arabic, Indic and Mongolian scripts spell with the two joiners, and Mongolian with its vowel separator too.
bool is_part_of_spelling(char32_t before, char32_t c) {
    return (c == U'\u200C' || c == U'\u200D' || c == U'\u180E') && before >= 0x600 && before < 0x1CC0 &&
           category(before) != UTF8PROC_CATEGORY_CF;
}

std::string spelled_out(std::string_view text, bool keep_line_feeds) {
    std::u32string shown;
    for (const char32_t c : to_code_points(text)) {
        const utf8proc_category_t kind = category(c);
        const bool is_hidden = kind == UTF8PROC_CATEGORY_CC || kind == UTF8PROC_CATEGORY_CF ||
                               kind == UTF8PROC_CATEGORY_ZL || kind == UTF8PROC_CATEGORY_ZP || (c & 0xFFFE) == 0xFFFE;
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
    utf8proc_int32_t code = 0;
    return static_cast<std::size_t>(std::max<utf8proc_ssize_t>(decode_one(bytes, code), 0));
}

std::u32string to_code_points(std::string_view utf8) {
    std::u32string text;
    text.reserve(utf8.size());
    while (!utf8.empty()) {
        utf8proc_int32_t code = static_cast<unsigned char>(utf8[0]);
        const utf8proc_ssize_t length = code < 0x80 ? 1 : decode_one(utf8, code);
        text += length > 0 ? static_cast<char32_t>(code) : U'\uFFFD';
        utf8.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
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
        const auto code = static_cast<utf8proc_int32_t>(c);
        std::array<utf8proc_uint8_t, 4> bytes{};
        const utf8proc_ssize_t length =
            utf8proc_encode_char(utf8proc_codepoint_valid(code) ? code : 0xFFFD, bytes.data());
        utf8.append(bytes.begin(), bytes.begin() + length);
    }
    return utf8;
}

bool is_capital(char32_t c) { return c < 0x80 ? c >= U'A' && c <= U'Z' : category(c) == UTF8PROC_CATEGORY_LU; }
bool is_small_letter(char32_t c) { return c < 0x80 ? c >= U'a' && c <= U'z' : category(c) == UTF8PROC_CATEGORY_LL; }
bool is_letter(char32_t c) {
    return is_capital(c) || is_small_letter(c) || (c >= 0x100 && category(c) == UTF8PROC_CATEGORY_LO);
}
bool is_blank(char32_t c) { return c == U' ' || c == U'\t' || (c >= 0x80 && category(c) == UTF8PROC_CATEGORY_ZS); }
bool is_invisible(char32_t c) {
    return c >= 0x80 && (category(c) == UTF8PROC_CATEGORY_CF || (c >= 0xFE00 && c <= 0xFE0F));
}
char32_t to_small(char32_t c) { return static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(c))); }

char32_t without_subscript(char32_t c) {
    constexpr std::u32string_view low = U"₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ", plain = U"0123456789aeoxhklmnpstij";
    const std::size_t at = c < 0x80 ? std::u32string_view::npos : low.find(c);
    return at == std::u32string_view::npos ? c : plain[at];
}

char32_t without_styling(char32_t c) {
    if (c < 0x2100) return c;
    const auto code = static_cast<utf8proc_int32_t>(c);
    const auto kind = utf8proc_get_property(code)->decomp_type;
    if (kind != UTF8PROC_DECOMP_TYPE_FONT && kind != UTF8PROC_DECOMP_TYPE_WIDE) return c;
    std::array<utf8proc_int32_t, 4> plain{};
    int boundary = 0;
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT);
    return utf8proc_decompose_char(code, plain.data(), plain.size(), options, &boundary) == 1
               ? static_cast<char32_t>(plain[0])
               : c;
}

std::string composed(const std::string& text) {
    return is_ascii(text) ? text : normalised(text, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
}

std::string simplified(const std::string& text) {
    std::u32string kept;
    for (const char32_t c : to_code_points(
             is_ascii(text) ? text : normalised(text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_STRIPMARK))) {
        if (is_letter(c) || is_digit(c)) kept += to_small(c);
    }
    return to_utf8(kept);
}

std::string printable(std::string_view text) { return spelled_out(text, false); }
std::string printable_lines(std::string_view text) { return spelled_out(text, true); }

std::size_t display_width(std::string_view text) {
    std::size_t width = 0;
    for (const char32_t c : to_code_points(text))
        width += c < 0x80 ? 1 : utf8proc_charwidth(static_cast<utf8proc_int32_t>(c));
    return width;
}

}  // namespace cfgrade
