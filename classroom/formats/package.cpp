#include "classroom/formats/package.hpp"

#include <cstdlib>

#include "classroom/formats/zip.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

bool can_hold_text(const std::string& part) {
    const bool is_of_open_document = part.ends_with("content.xml") || part == "styles.xml";
    const bool is_of_word = part.starts_with("word/document") || part == "word/styles.xml";
    const bool is_of_excel = part.starts_with("xl/worksheets/") || part.starts_with("xl/_rels/") ||
                             (part.starts_with("xl/") && part.rfind('/') == 2);
    return (part.ends_with(".xml") || part.ends_with(".rels")) &&
           (is_of_open_document || is_of_word || is_of_excel || part == "_rels/.rels");
}

/// Stops at an element that is nested too deeply.
class PrefixRemover : public pugi::xml_tree_walker {
    bool for_each(XmlNode& node) override {
        const auto remove_prefix = [](auto named) {
            const std::string name = named.name();
            if (has_part(name, ":")) named.set_name(name.substr(name.find(':') + 1).c_str());
        };
        remove_prefix(node);
        for (const pugi::xml_attribute attribute : node.attributes()) remove_prefix(attribute);
        return depth() < limits::xml_nesting;
    }
};

}  // namespace

std::uint64_t leading_number(const std::string& text, std::uint64_t most) {
    return std::min<std::uint64_t>(std::strtoull(text.c_str(), nullptr, 10), most);
}

Package::Kind Package::kind_of(std::string_view zip) {
    ZipReader reader = ZipReader::of_bytes(zip);
    Kind kind = Kind::plain_zip;
    for (std::size_t count = 0; count < limits::package_parts; ++count) {
        const std::optional<FileEntry> entry = reader.next();
        if (!entry) break;
        if (entry->name.starts_with("word/document")) return Kind::word;
        if (entry->name == "xl/workbook.xml") return Kind::workbook;
        if (entry->name == "mimetype") {
            const std::string type = reader.read(100);
            if (has_part(type, "opendocument.spreadsheet")) return Kind::open_workbook;
            return has_part(type, "opendocument.text") ? Kind::open_document : Kind::other;
        }
        if (entry->name == "[Content_Types].xml") kind = Kind::other;
    }
    return kind;
}

Package::Package(std::string_view zip, std::size_t limit) {
    const Message too_large =
        "document-too-large"_message.with("limit", limit >> 20).with("parts", limits::package_parts);
    ZipReader reader = ZipReader::of_bytes(zip);
    std::size_t used = 0, count = 0;
    while (const std::optional<FileEntry> entry = reader.next()) {
        if (can_hold_text(entry->name)) used += (bytes_[entry->name] = reader.read(limit - used)).size();
        if (used > limit || ++count > limits::package_parts) throw InputError(too_large);
    }
}

XmlNode Package::part(const std::string& name) {
    if (!bytes_.contains(name)) return XmlNode();
    const bool is_new = !parsed_.contains(name);
    pugi::xml_document& document = parsed_[name];
    std::string& bytes = bytes_.at(name);
    PrefixRemover remover;
    if (is_new &&
        (!document.load_buffer_inplace(bytes.data(), bytes.size(), pugi::parse_default | pugi::parse_ws_pcdata) ||
         !document.traverse(remover)))
        throw InputError("damaged-document"_message);
    return document.document_element();
}

std::string Package::main_part() {
    for (const XmlNode link : part("_rels/.rels").children()) {
        const std::string target = attribute_of(link, "Target");
        if (attribute_of(link, "Type").ends_with("/officeDocument"))
            return target.substr(target.starts_with('/') ? 1 : 0);
    }
    return "word/document.xml";
}

}  // namespace cfgrade
