#include "model/text/xml.hpp"

#include <fmt/format.h>

namespace cfgrade {
namespace {

std::string xml_escaped(const std::string& text, bool is_attribute) {
    std::string escaped;
    for (const char c : text) {
        const bool is_spacing = c == '\t' || c == '\n' || c == '\r';
        if (c == '&') {
            escaped += "&amp;";
        } else if (c == '<') {
            escaped += "&lt;";
        } else if (c == (is_attribute ? '"' : '>')) {
            escaped += is_attribute ? "&quot;" : "&gt;";
        } else if (static_cast<unsigned char>(c) < ' ' && (is_attribute || !is_spacing)) {
            escaped += fmt::format("&#{:02};", static_cast<int>(c));
        } else {
            escaped += c;
        }
    }
    return escaped;
}

void write_element(const XmlElement& element, std::string_view indent, const std::string& margin, std::string& out) {
    const char* line_end = indent.empty() ? "" : "\n";
    out += margin + "<" + element.name;
    for (const auto& [key, value] : element.attributes) out += " " + key + "=\"" + xml_escaped(value, true) + "\"";
    if (element.text.empty() && element.children.empty()) {
        out += indent.empty() ? "/>" : " />\n";
        return;
    }
    out += ">" + (element.children.empty() ? xml_escaped(element.text, false) : line_end);
    for (const XmlElement& child : element.children) write_element(child, indent, margin + std::string(indent), out);
    out += (element.children.empty() ? "" : margin) + "</" + element.name + ">" + line_end;
}

}  // namespace

const XmlElement& XmlElement::none() {
    static const XmlElement nothing;
    return nothing;
}

std::string XmlElement::attribute(std::string_view key) const {
    for (const auto& [own, value] : attributes) {
        if (own == key) return value;
    }
    return {};
}

const XmlElement& XmlElement::child(std::string_view tag) const {
    return child_where([&](const XmlElement& each) { return each.name == tag; });
}

std::vector<const XmlElement*> XmlElement::children_called(std::string_view tag) const {
    std::vector<const XmlElement*> found;
    for (const XmlElement& each : children) {
        if (each.name == tag) found.push_back(&each);
    }
    return found;
}

const XmlElement& XmlElement::descendant(std::string_view tag) const {
    for (const XmlElement& each : children) {
        if (const XmlElement& found = each.name == tag ? each : each.descendant(tag); found.exists()) return found;
    }
    return none();
}

std::string xml_text(const XmlElement& element, std::string_view indent) {
    std::string text;
    write_element(element, indent, "", text);
    return text;
}

}  // namespace cfgrade
