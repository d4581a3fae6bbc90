#pragma once

#include <string>
#include <vector>

namespace cfgrade {

/// An element with either text or children. What is not there is an element without a name, or an empty string.
struct XmlElement {
    std::string name = {};
    std::vector<std::pair<std::string, std::string>> attributes = {};
    std::string text = {};
    std::vector<XmlElement> children = {};
    std::ptrdiff_t offset = 0;  ///< in the text that it was read from

    [[nodiscard]] bool exists() const { return !name.empty(); }
    [[nodiscard]] std::string attribute(std::string_view key) const;
    [[nodiscard]] const XmlElement& child(std::string_view tag) const;
    [[nodiscard]] std::vector<const XmlElement*> children_called(std::string_view tag) const;
    /// The first in the order of the text.
    [[nodiscard]] const XmlElement& descendant(std::string_view tag) const;

    template <class Predicate>
    [[nodiscard]] const XmlElement& child_where(Predicate holds) const {
        for (const XmlElement& each : children) {
            if (holds(each)) return each;
        }
        return none();
    }

    /// Returns the new child, which the next one may move.
    XmlElement& add(XmlElement element) { return children.emplace_back(std::move(element)); }

private:
    static const XmlElement& none();
};

/// With a line for each element, or without `indent` all on one line. No declaration is added.
std::string xml_text(const XmlElement& element, std::string_view indent = {});

}  // namespace cfgrade
