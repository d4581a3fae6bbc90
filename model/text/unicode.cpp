#include "model/text/unicode.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <optional>

#include "model/limits.hpp"

namespace cfgrade {
namespace {

const utf8proc_property_t& properties_of(char32_t c) {
    return *utf8proc_get_property(static_cast<utf8proc_int32_t>(c));
}
bool is_in(char32_t c, utf8proc_category_t category) { return properties_of(c).category == category; }

const utf8proc_uint8_t* bytes_of(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// Takes the first character off `text`, or else one byte that is not UTF-8.
std::optional<char32_t> take_character(std::string_view& text) {
    utf8proc_int32_t code = bytes_of(text)[0];
    const utf8proc_ssize_t length = code < 0x80 ? 1 : utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
    text.remove_prefix(std::max<utf8proc_ssize_t>(length, 1));
    return length > 0 ? std::optional<char32_t>(code) : std::nullopt;
}

/// Text that is not UTF-8 stays as it is.
std::string normalised(std::string_view text, int options) {
    std::string result;
    while (!text.empty()) {
        // utf8proc sorts a run of accents in quadratic time, so a long one is cut as in Unicode's stream-safe format.
        std::string_view rest = text;
        for (std::size_t run = 0; !rest.empty() && run < limits::accents;) {
            const utf8proc_property_t& next = properties_of(take_character(rest).value_or(0));
            run = next.combining_class != 0 || next.boundclass == UTF8PROC_BOUNDCLASS_EXTEND ? run + 1 : 0;
        }
        const std::string_view piece = text.substr(0, text.size() - rest.size());
        utf8proc_uint8_t* mapped = nullptr;
        const utf8proc_ssize_t length =
            utf8proc_map(bytes_of(piece), std::ssize(piece), &mapped, static_cast<utf8proc_option_t>(options));
        const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(mapped, &std::free);
        result += length < 0 ? piece : std::string_view(reinterpret_cast<const char*>(mapped), length);
        text = rest;
    }
    return result;
}

bool is_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

/// Arabic, Indic and Mongolian scripts spell with the two joiners, and Mongolian with its vowel separator too.
bool is_part_of_spelling(char32_t before, char32_t c) {
    return (c == U'\u200C' || c == U'\u200D' || c == U'\u180E') && before >= 0x600 && before < 0x1CC0 &&
           !is_in(before, UTF8PROC_CATEGORY_CF);
}

bool is_a_picture(char32_t c) { return properties_of(c).boundclass == UTF8PROC_BOUNDCLASS_EXTENDED_PICTOGRAPHIC; }

/// A joiner makes one emoji of two, of which the first may have a style or a skin tone.
bool is_part_of_an_emoji(std::u32string_view text, std::size_t at) {
    if (text[at] != U'\u200D' || at == 0 || at + 1 == text.size() || !is_a_picture(text[at + 1])) return false;
    const char32_t before = text[at - 1];
    return is_a_picture(before) || before == U'\uFE0F' || (before >= 0x1F3FB && before <= 0x1F3FF);
}

std::string spelled_out(std::string_view text, bool keeps_the_layout) {
    const std::u32string all = to_code_points(text);
    std::u32string shown;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const char32_t c = all[i] == U'\t' && !keeps_the_layout ? U' ' : all[i];
        const bool is_hidden = is_in(c, UTF8PROC_CATEGORY_CC) || is_in(c, UTF8PROC_CATEGORY_CF) || c == U'\u2028' ||
                               c == U'\u2029' || (c & 0xFFFE) == 0xFFFE;
        if (!is_hidden || (keeps_the_layout && (c == U'\n' || c == U'\t')) ||
            (!shown.empty() && is_part_of_spelling(shown.back(), c)) || is_part_of_an_emoji(all, i)) {
            shown += c;
            continue;
        }
        shown += to_code_points(fmt::format("\\u{{{:x}}}", static_cast<unsigned>(c)));
    }
    return to_utf8(shown);
}

}  // namespace

bool is_utf8(std::string_view bytes) {
    while (!bytes.empty()) {
        if (!take_character(bytes)) return false;
    }
    return true;
}

std::u32string to_code_points(std::string_view utf8) {
    std::u32string text;
    text.reserve(utf8.size());
    while (!utf8.empty()) text += take_character(utf8).value_or(U'\uFFFD');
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
        const auto length = utf8proc_encode_char(utf8proc_codepoint_valid(code) ? code : 0xFFFD, bytes.data());
        utf8.append(reinterpret_cast<const char*>(bytes.data()), length);
    }
    return utf8;
}

bool is_capital(char32_t c) { return c < 0x80 ? c >= U'A' && c <= U'Z' : is_in(c, UTF8PROC_CATEGORY_LU); }
bool is_small_letter(char32_t c) { return c < 0x80 ? c >= U'a' && c <= U'z' : is_in(c, UTF8PROC_CATEGORY_LL); }
bool is_letter(char32_t c) {
    return is_capital(c) || is_small_letter(c) || (c >= 0x100 && is_in(c, UTF8PROC_CATEGORY_LO));
}
bool is_blank(char32_t c) { return c == U' ' || c == U'\t' || (c >= 0x80 && is_in(c, UTF8PROC_CATEGORY_ZS)); }
bool is_invisible(char32_t c) { return c >= 0x80 && (is_in(c, UTF8PROC_CATEGORY_CF) || (c >= 0xFE00 && c <= 0xFE0F)); }

char32_t to_small(char32_t c) { return utf8proc_tolower(static_cast<utf8proc_int32_t>(c)); }

char32_t without_styling(char32_t c) {
    const int kind = c < 0x2100 ? 0 : properties_of(c).decomp_type;
    if (kind != UTF8PROC_DECOMP_TYPE_FONT && kind != UTF8PROC_DECOMP_TYPE_WIDE) return c;
    const std::u32string plain = to_code_points(normalised(to_utf8({&c, 1}), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT));
    return plain.size() == 1 ? plain[0] : c;
}

char32_t without_subscript(char32_t c) {
    constexpr std::u32string_view low = U"₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ", plain = U"0123456789aeoxhklmnpstij";
    const std::size_t at = c < 0x80 ? std::u32string_view::npos : low.find(c);
    return at == std::u32string_view::npos ? c : plain[at];
}

std::string composed(const std::string& text) {
    // Latin, Greek and the signs of mathematics change only before a combining character.
    for (std::string_view rest = text; !rest.empty();) {
        const char32_t c = take_character(rest).value_or(0);
        if (c >= 0x300 && (c < U'Α' || c > U'ω') && (c < U'←' || c > U'⋿'))
            return normalised(text, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    }
    return text;
}

std::string simplified(const std::string& text) {
    std::u32string kept;
    for (const char32_t c :
         to_code_points(is_ascii(text) ? text : normalised(text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT))) {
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
