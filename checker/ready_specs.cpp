#include "checker/ready_specs.hpp"

namespace cfgrade {

const std::map<std::string, std::string_view>& ready_specs() {
    static const std::map<std::string, std::string_view> by_name = [] {
        std::map<std::string, std::string_view> all;
        for (const auto& [path, content] : ready_spec_files()) {
            const std::size_t name = path.find('/') + 1;
            all[path.substr(name, path.rfind('.') - name)] = content;
        }
        return all;
    }();
    return by_name;
}

}  // namespace cfgrade
