#include "model/libraries/xml_parser.hpp"

#include <pugixml.hpp>

#include "model/limits.hpp"

namespace cfgrade {
namespace {

XmlElement element_of(pugi::xml_node node, int depth) {
    XmlElement element{.name = node.name(), .text = node.child_value(), .offset = node.offset_debug()};
    for (const pugi::xml_attribute attribute : node.attributes())
        element.attributes.emplace_back(attribute.name(), attribute.value());
    for (const pugi::xml_node child : node.children()) {
        if (child.type() == pugi::node_element && depth < limits::xml_nesting)
            element.children.push_back(element_of(child, depth + 1));
    }
    return element;
}

}  // namespace

ParsedXml parse_xml(const std::string& text) {
    pugi::xml_document document;
    const pugi::xml_parse_result result = document.load_buffer(
        text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
    if (!result) return {{}, result.description(), result.offset};
    return {element_of(document, 0)};
}

}  // namespace cfgrade
