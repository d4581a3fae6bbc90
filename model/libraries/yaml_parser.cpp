#include "model/libraries/yaml_parser.hpp"

#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <map>
#include <sstream>

namespace cfgrade {
namespace {

Position position_of(const YAML::Mark& mark) {
    return mark.is_null() ? Position{} : Position{mark.line + 1, mark.column + 1};
}

class YamlTreeBuilder : public YAML::EventHandler {
public:
    void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add(YamlNode::Kind::null, mark, anchor); }
    void OnAlias(const YAML::Mark& /*mark*/, YAML::anchor_t anchor) override { attach(anchors_.at(anchor)); }
    void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  const std::string& value) override {
        add(YamlNode::Kind::scalar, mark, anchor);
        tree.back().text = value;
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        open_.push_back(add(YamlNode::Kind::list, mark, anchor));
    }
    void OnSequenceEnd() override { open_.pop_back(); }
    void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        open_.push_back(add(YamlNode::Kind::map, mark, anchor));
    }
    void OnMapEnd() override { open_.pop_back(); }

    YamlTree tree;

private:
    std::size_t add(YamlNode::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
        const std::size_t place = tree.size();
        tree.push_back({kind, position_of(mark)});
        if (anchor != YAML::NullAnchor) anchors_[anchor] = place;
        attach(place);
        return place;
    }
    void attach(std::size_t place) {
        if (!open_.empty()) tree[open_.back()].children.push_back(place);
    }

    std::vector<std::size_t> open_;
    std::map<YAML::anchor_t, std::size_t> anchors_;
};

}  // namespace

std::variant<YamlTree, YamlFault> parse_yaml(const std::string& text) {
    try {
        std::istringstream stream(text);
        YamlTreeBuilder builder;
        return YAML::Parser(stream).HandleNextDocument(builder) ? std::move(builder.tree) : YamlTree(1);
    } catch (const YAML::DeepRecursion& error) {
        return YamlFault{"it is nested too deeply", position_of(error.mark)};
    } catch (const YAML::Exception& error) {
        return YamlFault{error.msg, position_of(error.mark)};
    }
}

}  // namespace cfgrade
