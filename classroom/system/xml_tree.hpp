#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace cfgrade {

/// Parsed XML with all its text, in the library's own nodes, which is much leaner than an XmlElement. A blank between
/// two elements is a text too, and comments and declarations are left out.
class XmlTree {
public:
    /// An element or a text of a tree that still exists. The functions below take no null one, but may return it.
    using Handle = void*;

    explicit XmlTree(std::string bytes);
    ~XmlTree();

    /// The outermost element, or null if the bytes were not well-formed.
    [[nodiscard]] Handle root() const;

    /// Empty for a text.
    static std::string_view name(Handle node);
    /// Of a text.
    static std::string_view value(Handle node);
    static std::vector<std::pair<std::string_view, std::string_view>> attributes(Handle node);
    static Handle first_child(Handle node);
    static Handle next_sibling(Handle node);
    static Handle parent(Handle node);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace cfgrade
