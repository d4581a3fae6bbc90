#include "classroom/system/xml_tree.hpp"

#include <pugixml.hpp>

namespace cfgrade {
namespace {

pugi::xml_node node_of(XmlTree::Handle node) { return pugi::xml_node(static_cast<pugi::xml_node_struct*>(node)); }

}  // namespace

struct XmlTree::State {
    std::string bytes;
    pugi::xml_document document = {};
};

XmlTree::XmlTree(std::string bytes) : state_(new State{std::move(bytes)}) {
    if (!state_->document.load_buffer_inplace(state_->bytes.data(), state_->bytes.size(),
                                              pugi::parse_default | pugi::parse_ws_pcdata))
        state_->document.reset();
}

XmlTree::~XmlTree() = default;

XmlTree::Handle XmlTree::root() const { return state_->document.document_element().internal_object(); }

std::string_view XmlTree::name(Handle node) { return node_of(node).name(); }
std::string_view XmlTree::value(Handle node) { return node_of(node).value(); }

std::vector<std::pair<std::string_view, std::string_view>> XmlTree::attributes(Handle node) {
    std::vector<std::pair<std::string_view, std::string_view>> all;
    for (const pugi::xml_attribute each : node_of(node).attributes()) all.emplace_back(each.name(), each.value());
    return all;
}

XmlTree::Handle XmlTree::first_child(Handle node) { return node_of(node).first_child().internal_object(); }
XmlTree::Handle XmlTree::next_sibling(Handle node) { return node_of(node).next_sibling().internal_object(); }
XmlTree::Handle XmlTree::parent(Handle node) { return node_of(node).parent().internal_object(); }

}  // namespace cfgrade
