#include "model/libraries/yaml_parser.hpp"

#include <nlohmann/json.hpp>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "web/engine/libraries/host.hpp"

namespace cfgrade {

YamlTree parse_yaml(const std::string& text) {
    using nlohmann::json;
    const json parsed = json::parse(web::ask_host(web::Service::parse_yaml, text));
    const auto place_of = [](const json& node) { return Position{node.at("line"), node.at("column")}; };
    if (parsed.is_object())
        throw SetupError("this is not valid YAML: " + parsed.at("error").get<std::string>(), place_of(parsed));
    return mapped(parsed, [&](const json& node) {
        return YamlNode{node.at("kind"), place_of(node), node.at("text"), node.at("children")};
    });
}

}  // namespace cfgrade
