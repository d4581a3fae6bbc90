#pragma once

#include <string>
#include <variant>
#include <vector>

#include "model/position.hpp"

/// This folder holds all that the model asks of compiled libraries. A browser has none of them, so each source file
/// here has a twin in web/engine/libraries/.
namespace cfgrade {

struct YamlNode {
    enum class Kind { null, scalar, list, map };

    Kind kind = Kind::null;
    Position at = {};
    std::string text = {};
    /// Places in the tree. A map's keys and values alternate, and an alias is the place of its anchor.
    std::vector<std::size_t> children = {};
};

/// The root comes first.
using YamlTree = std::vector<YamlNode>;

/// Why a text is not YAML, in the library's words.
struct YamlFault {
    std::string cause;
    Position at;
};

/// The first document in `text`.
std::variant<YamlTree, YamlFault> parse_yaml(const std::string& text);

}  // namespace cfgrade
