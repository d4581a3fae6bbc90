#pragma once

#include <map>
#include <pugixml.hpp>
#include <string>
#include <string_view>

namespace cfgrade {

/// A file of Word, Excel or LibreOffice: a zip of XML parts. Failures are InputErrors.
class Package {
public:
    enum class Kind { plain_zip, word, workbook, open_document, other };

    static Kind kind_of(std::string_view zip);

    /// Unpacks the parts that can hold text or styles, which may have `limit` bytes together.
    Package(std::string_view zip, std::size_t limit);

    /// The root element of a part, or an empty node if there is no such part. Elements and attributes have lost their
    /// prefixes, which each program chooses for itself, and are not nested deeper than `limits::xml_nesting`.
    pugi::xml_node part(const std::string& name);
    /// The name of the part that Microsoft's formats begin at.
    std::string main_part();

private:
    std::map<std::string, std::string> bytes_;
    std::map<std::string, pugi::xml_document> parsed_;
};

inline bool is_named(pugi::xml_node node, std::string_view name) { return node.name() == name; }

inline std::string attribute_of(pugi::xml_node node, const char* name) { return node.attribute(name).value(); }

}  // namespace cfgrade
