#pragma once

#include <map>
#include <string>
#include <string_view>

namespace cfgrade {

/// The files of exercises/, by their paths. They are compiled in.
const std::map<std::string, std::string_view>& ready_spec_files();

/// The same by their names, as `from` and `new --from` take them.
const std::map<std::string, std::string_view>& ready_specs();

}  // namespace cfgrade
