#pragma once

#include "model/text/xml.hpp"

namespace cfgrade {

struct ParsedXml {
    XmlElement document = {};  ///< it has no name, and the root is its child
    std::string error = {};
    std::ptrdiff_t error_offset = 0;
};

/// `text` is UTF-8. Blanks count as an element's text only where they are all that it holds. Elements below
/// `limits::xml_nesting` are left out, since no format that we read has any.
ParsedXml parse_xml(const std::string& text);

}  // namespace cfgrade
