#pragma once

#include <string_view>

namespace cfgrade {

/// A Windows code page. These are tables rather than iconv, whose modules a static program cannot load.
struct CodePage {
    int number;
    std::u32string_view upper_half;

    [[nodiscard]] char32_t character(char byte) const;
    /// '?' for a character that the page lacks.
    [[nodiscard]] char byte(char32_t character) const;
};

/// Throws InputError for an unknown number.
const CodePage& find_code_page(int number);

/// The page under which most of the non-ASCII bytes are letters of one language.
const CodePage& likeliest_code_page(std::string_view bytes);

}  // namespace cfgrade
