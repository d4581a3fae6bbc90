#include "classroom/formats/xml_node.hpp"

#include <algorithm>

namespace cfgrade {
namespace {

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

}  // namespace

std::string_view XmlNode::name() const { return empty() ? "" : without_prefix(XmlTree::name(handle_)); }

std::string XmlNode::text() const {
    const XmlNode holder = is_text() ? *this : child("");
    return std::string(holder.empty() ? "" : XmlTree::value(holder.handle_));
}

std::vector<std::pair<std::string_view, std::string_view>> XmlNode::attributes() const {
    if (empty()) return {};
    auto all = XmlTree::attributes(handle_);
    for (auto& [key, value] : all) key = without_prefix(key);
    return all;
}

std::optional<std::string> XmlNode::find_attribute(std::string_view key) const {
    for (const auto& [own_key, value] : attributes()) {
        if (own_key == key) return std::string(value);
    }
    return std::nullopt;
}

std::vector<XmlNode> XmlNode::children(std::string_view tag) const {
    std::vector<XmlNode> found;
    for (XmlNode each = first_child(); !each.empty(); each = each.next()) {
        if (tag.empty() || each.name() == tag) found.push_back(each);
    }
    return found;
}

bool XmlNode::is_deeper_than(int depth) const {
    for (XmlNode each = first_child(); !each.empty(); each = each.next()) {
        if (depth == 0 || each.is_deeper_than(depth - 1)) return true;
    }
    return false;
}

XmlNode XmlNode::from_here(std::string_view tag) const {
    XmlNode each = *this;
    while (!each.empty() && each.name() != tag) each = each.next();
    return each;
}

std::uint64_t leading_number(std::string_view text, std::uint64_t most) {
    std::uint64_t number = 0;
    for (const char c : text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()))) {
        if (c < '0' || c > '9') break;
        number = std::min(10 * number + static_cast<std::uint64_t>(c - '0'), most);
    }
    return number;
}

}  // namespace cfgrade
