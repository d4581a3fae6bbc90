// rapidxml reads only UTF-8, keeps carriage returns, drops a text that is all blanks, and calls itself for each open
// element. So the bytes are first rewritten to mean to it what they mean to pugixml.
#include "classroom/system/xml_tree.hpp"

#include <optional>
#include <rapidxml/rapidxml.hpp>

#include "model/diagnostic.hpp"
#include "model/text/decode.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using Node = rapidxml::xml_node<>;

Node& node_of(XmlTree::Handle node) { return *static_cast<Node*>(node); }

/// Just past the tag, comment or section that begins at `at`.
std::size_t end_of_markup(const std::string& xml, std::size_t at) {
    const auto past = [&](std::string_view end) { return std::min(xml.find(end, at + 1), xml.size()) + end.size(); };
    if (xml.compare(at, 4, "<!--") == 0) return past("-->");
    if (xml.compare(at, 9, "<![CDATA[") == 0) return past("]]>");
    if (xml.compare(at, 2, "<?") == 0) return past("?>");
    while ((at = xml.find_first_of("\"'>", at)) < xml.size() && xml[at] != '>') at = past(xml.substr(at, 1));
    return std::min(at, xml.size()) + 1;
}

/// Nothing if it is nested too deeply or cut off.
std::optional<std::string> with_blanks_spelled_out(const std::string& xml) {
    std::string rewritten;
    int depth = 0;
    for (std::size_t at = 0, tag = xml.find('<'); tag != std::string::npos; tag = xml.find('<', at)) {
        if (depth > 0 && tag > at && xml.find_first_not_of(" \t\n", at) == tag)
            rewritten += "&#" + std::to_string(xml[at++]) + ";";
        const std::size_t end = end_of_markup(xml, tag);
        if (end > xml.size()) return std::nullopt;
        if (xml[tag + 1] == '/') {
            --depth;
        } else if (xml[tag + 1] != '!' && xml[tag + 1] != '?' && xml[end - 2] != '/') {
            ++depth;
        }
        if (depth < 0 || depth > 2 * limits::xml_nesting) return std::nullopt;
        rewritten.append(xml, at, end - at);
        at = end;
    }
    return rewritten;
}

}  // namespace

struct XmlTree::State {
    std::string text;
    rapidxml::xml_document<> document;
    Node* root = nullptr;
};

XmlTree::XmlTree(std::string bytes) : state_(std::make_unique<State>()) {
    try {
        const bool is_wide = bytes.find('\0') < 4;
        if (is_wide) bytes = decode(bytes, bytes.size()).text;
        state_->text =
            with_blanks_spelled_out(replace_all(replace_all(std::move(bytes), "\r\n", "\n"), "\r", "\n")).value_or("");
        state_->document.parse<rapidxml::parse_validate_closing_tags>(state_->text.data());
        state_->root = state_->document.first_node();
    } catch (const rapidxml::parse_error&) {
        // It has no root, then.
    } catch (const InputError&) {
        // Nor has this.
    }
}

XmlTree::~XmlTree() = default;

XmlTree::Handle XmlTree::root() const { return state_->root; }

std::string_view XmlTree::name(Handle node) { return {node_of(node).name(), node_of(node).name_size()}; }
std::string_view XmlTree::value(Handle node) { return node_of(node).value(); }

std::vector<std::pair<std::string_view, std::string_view>> XmlTree::attributes(Handle node) {
    std::vector<std::pair<std::string_view, std::string_view>> all;
    for (const auto* each = node_of(node).first_attribute(); each != nullptr; each = each->next_attribute())
        all.emplace_back(each->name(), each->value());
    return all;
}

XmlTree::Handle XmlTree::first_child(Handle node) { return node_of(node).first_node(); }

XmlTree::Handle XmlTree::next_sibling(Handle node) {
    return node_of(node).parent() != nullptr ? node_of(node).next_sibling() : nullptr;
}

XmlTree::Handle XmlTree::parent(Handle node) { return node_of(node).parent(); }

}  // namespace cfgrade
