#include "model/libraries/yaml_parser.hpp"

#include <nlohmann/json.hpp>

#include "model/containers.hpp"
#include "web/engine/libraries/host.hpp"

namespace cfgrade {

std::variant<YamlTree, YamlFault> parse_yaml(const std::string& text) {
    using nlohmann::json;
    const json parsed = json::parse(web::ask_host(web::Service::parse_yaml, text));
    const auto place_of = [](const json& node) { return Position{node.at("line"), node.at("column")}; };
    if (parsed.is_object()) return YamlFault{parsed.at("error"), place_of(parsed)};
    return mapped(parsed, [&](const json& node) {
        return YamlNode{node.at("kind"), place_of(node), node.at("text"), node.at("children")};
    });
}

}  // namespace cfgrade
