#include "model/libraries/character_data.hpp"

#include <utf8proc.h>

#include <array>
#include <cstdlib>
#include <memory>

namespace cfgrade {
namespace {

std::string normalised(const std::string& text, int options) {
    utf8proc_uint8_t* result = nullptr;
    const utf8proc_ssize_t length =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), static_cast<utf8proc_ssize_t>(text.size()),
                     &result, static_cast<utf8proc_option_t>(options));
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, &std::free);
    return length < 0 ? text : std::string(reinterpret_cast<const char*>(result), static_cast<std::size_t>(length));
}

}  // namespace

Category category_of(char32_t c) {
    switch (utf8proc_category(static_cast<utf8proc_int32_t>(c))) {
        case UTF8PROC_CATEGORY_LU: return Category::capital;
        case UTF8PROC_CATEGORY_LL: return Category::small_letter;
        case UTF8PROC_CATEGORY_LO: return Category::other_letter;
        case UTF8PROC_CATEGORY_ZS: return Category::blank;
        case UTF8PROC_CATEGORY_CF: return Category::format;
        case UTF8PROC_CATEGORY_CC:
        case UTF8PROC_CATEGORY_ZL:
        case UTF8PROC_CATEGORY_ZP: return Category::control;
        default: return Category::other;
    }
}

int columns_of(char32_t c) { return utf8proc_charwidth(static_cast<utf8proc_int32_t>(c)); }

char32_t to_small(char32_t c) { return static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(c))); }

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

std::string normal_form_c(const std::string& text) { return normalised(text, UTF8PROC_STABLE | UTF8PROC_COMPOSE); }
std::string normal_form_kd(const std::string& text) { return normalised(text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT); }

}  // namespace cfgrade
