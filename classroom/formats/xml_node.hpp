#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "classroom/system/xml_tree.hpp"

namespace cfgrade {

/// An element or a text of an XmlTree. Names are without their prefixes, which each program chooses for itself.
/// What is not there is an empty node, which can be asked everything.
class XmlNode {
public:
    explicit XmlNode(XmlTree::Handle handle = nullptr) : handle_(handle) {}

    [[nodiscard]] bool empty() const { return handle_ == nullptr; }
    [[nodiscard]] bool is_text() const { return !empty() && XmlTree::name(handle_).empty(); }
    [[nodiscard]] std::string_view name() const;
    /// Its own, or an element's first.
    [[nodiscard]] std::string text() const;

    [[nodiscard]] std::vector<std::pair<std::string_view, std::string_view>> attributes() const;
    [[nodiscard]] std::optional<std::string> find_attribute(std::string_view key) const;
    [[nodiscard]] std::string attribute(std::string_view key) const { return find_attribute(key).value_or(""); }

    [[nodiscard]] XmlNode parent() const { return XmlNode(empty() ? nullptr : XmlTree::parent(handle_)); }
    [[nodiscard]] XmlNode child(std::string_view tag) const { return first_child().from_here(tag); }
    [[nodiscard]] XmlNode next_sibling(std::string_view tag) const { return next().from_here(tag); }
    /// All of them, or those with the name `tag`.
    [[nodiscard]] std::vector<XmlNode> children(std::string_view tag = {}) const;
    [[nodiscard]] bool is_deeper_than(int depth) const;

    template <class Predicate>
    [[nodiscard]] bool has_descendant(Predicate holds) const {
        for (XmlNode each = first_child(); !each.empty(); each = each.next()) {
            if (holds(each) || each.has_descendant(holds)) return true;
        }
        return false;
    }

    bool operator<(const XmlNode& other) const { return std::less<>()(handle_, other.handle_); }

private:
    [[nodiscard]] XmlNode first_child() const { return XmlNode(empty() ? nullptr : XmlTree::first_child(handle_)); }
    [[nodiscard]] XmlNode next() const { return XmlNode(empty() ? nullptr : XmlTree::next_sibling(handle_)); }
    [[nodiscard]] XmlNode from_here(std::string_view tag) const;

    XmlTree::Handle handle_;
};

/// The digits that `text` begins with, after any blanks, but at most `most`. 0 if there are none.
std::uint64_t leading_number(std::string_view text, std::uint64_t most);

}  // namespace cfgrade
