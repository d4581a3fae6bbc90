#pragma once

#include <string>
#include <string_view>

#include "model/diagnostic.hpp"
#include "model/limits.hpp"

namespace cfgrade {

struct Decoded {
    std::string text;  ///< UTF-8 in normalisation form C, with line feeds for line ends
    Message guess;     ///< what had to be guessed about the encoding, if anything
};

/// Reads UTF-8, UTF-16, UTF-32, the Windows code pages, and UTF-8 that was garbled through Windows-1252.
/// `code_page`, such as 1250, settles a file that is not Unicode; 0 leaves it to a guess.
/// Throws InputError for a file past `limit`, or one that is not text.
Decoded decode(std::string_view bytes, std::size_t limit = limits::file_bytes, int code_page = 0);

}  // namespace cfgrade
