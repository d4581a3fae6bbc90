#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "model/text/xml.hpp"

namespace cfgrade {

/// A file of Word, Excel or LibreOffice: a zip of XML parts. Failures are InputErrors.
class Package {
public:
    enum class Kind { plain_zip, word, workbook, open_document, open_workbook, other };

    static Kind kind_of(std::string_view zip);

    /// Unpacks the parts that can hold text or styles, which may have `limit` bytes together.
    Package(std::string_view zip, std::size_t limit);

    /// The root element of a part, or an empty node if there is no such part. Its elements are not nested deeper than
    /// `limits::xml_nesting`, and names are without their prefixes, which each program chooses for itself.
    XmlNode part(const std::string& name);
    /// The name of the part that Microsoft's formats begin at.
    std::string main_part();

private:
    std::map<std::string, std::string> bytes_;
    std::map<std::string, pugi::xml_document> parsed_;
};

/// The digits that `text` begins with, after any blanks, but at most `most`. 0 if there are none.
std::uint64_t leading_number(const std::string& text, std::uint64_t most);

}  // namespace cfgrade
