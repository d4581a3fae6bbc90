#pragma once

#include <pugixml.hpp>
#include <string>

namespace cfgrade {

/// With a line for each element, or without `indent` all on one line. No declaration is added.
inline std::string xml_text(const pugi::xml_node& node, const char* indent = nullptr) {
    struct StringWriter : pugi::xml_writer {
        void write(const void* data, std::size_t size) override { text.append(static_cast<const char*>(data), size); }
        std::string text;
    } writer;
    node.print(writer, indent != nullptr ? indent : "", indent != nullptr ? pugi::format_indent : pugi::format_raw,
               pugi::encoding_utf8);
    return writer.text;
}

}  // namespace cfgrade
