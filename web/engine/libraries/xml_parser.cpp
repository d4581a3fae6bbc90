#include "model/libraries/xml_parser.hpp"

#include <rapidxml/rapidxml.hpp>

#include "model/limits.hpp"

namespace cfgrade {
namespace {

/// The library calls itself for each open element. Returns where they become too many, if they do.
std::size_t too_deep_at(const std::string& text) {
    int depth = 0;
    for (std::size_t at = 0; at + 1 < text.size(); ++at) {
        const std::string_view pair(&text[at], 2);
        if (pair == "</" || pair == "/>") {
            --depth;
        } else if (pair[0] == '<' && pair[1] != '!' && pair[1] != '?' && ++depth > 10 * limits::xml_nesting) {
            return at;
        }
    }
    return std::string::npos;
}

/// The library drops blanks that are all that an element holds, so they are taken from the source.
std::string blanks_in(const std::string& source, std::size_t offset) {
    const std::size_t begin = source.find('>', offset) + 1, end = source.find_first_not_of(" \t\r\n", begin);
    const bool is_all = end != std::string::npos && source[begin - 2] != '/' && source.compare(end, 2, "</") == 0;
    return is_all ? source.substr(begin, end - begin) : "";
}

XmlElement element_of(const rapidxml::xml_node<>& node, const std::string& source, const char* start, int depth) {
    XmlElement element{.name = {node.name(), node.name_size()}, .offset = depth == 0 ? 0 : node.name() - start};
    for (const auto* attribute = node.first_attribute(); attribute != nullptr; attribute = attribute->next_attribute())
        element.attributes.emplace_back(attribute->name(), attribute->value());
    if (depth > 0 && node.first_node() == nullptr) element.text = blanks_in(source, element.offset);
    for (const auto* child = node.first_node(); child != nullptr; child = child->next_sibling()) {
        if (child->type() != rapidxml::node_element) {
            if (element.text.empty()) element.text = child->value();
        } else if (depth < limits::xml_nesting) {
            element.children.push_back(element_of(*child, source, start, depth + 1));
        }
    }
    return element;
}

}  // namespace

ParsedXml parse_xml(const std::string& text) {
    if (const std::size_t at = too_deep_at(text); at != std::string::npos)
        return {{}, "the elements are nested too deeply", static_cast<std::ptrdiff_t>(at)};
    std::string copy = text;
    rapidxml::xml_document<> document;
    try {
        document.parse<rapidxml::parse_validate_closing_tags>(copy.data());
    } catch (const rapidxml::parse_error& error) {
        return {{}, error.what(), error.where<char>() - copy.data()};
    }
    ParsedXml parsed{element_of(document, text, copy.data(), 0)};
    if (parsed.document.children.empty()) parsed.error = "there is no element";
    return parsed;
}

}  // namespace cfgrade
