#include "classroom/system/pdf.hpp"

#include <stdexcept>

namespace cfgrade {

std::string pdf_text(const Path& /*pdftotext*/, std::string_view /*bytes*/) {
    throw std::logic_error("the page never names a pdftotext");
}

}  // namespace cfgrade
