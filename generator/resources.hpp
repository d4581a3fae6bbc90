#pragma once

#include <map>
#include <string>
#include <string_view>

namespace cfgrade {

/// The templates, the language bank, the schema and the platforms' files, by their paths in the source tree.
/// They are compiled in, so that the program works wherever it is copied to.
const std::map<std::string, std::string_view>& resources();

/// Those below `folder`, by the rest of their paths.
inline std::map<std::string, std::string_view> resources_in(const std::string& folder) {
    std::map<std::string, std::string_view> found;
    for (const auto& [path, content] : resources()) {
        if (path.starts_with(folder + "/")) found[path.substr(folder.size() + 1)] = content;
    }
    return found;
}

}  // namespace cfgrade
