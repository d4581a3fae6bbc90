#pragma once

#include <optional>

#include "classroom/formats/package.hpp"
#include "classroom/formats/styled_text.hpp"

/// The text of word processors' files, as it looks with all tracked changes accepted. Comments, footnotes, headers and
/// footers are left out. Failures are InputErrors.
namespace cfgrade {

struct DocumentText {
    std::string text;
    bool has_pictures = false;
};

/// Nothing unless `bytes` are a .docx or an .odt.
std::optional<DocumentText> document_text(std::string_view bytes);

void read_word_document(Package& package, StyledText& out);
void read_open_document(Package& package, StyledText& out);

}  // namespace cfgrade
