#pragma once

#include <string>

/// What JavaScript does for the engine, in web/src/engine/host.ts. The text is UTF-8 both ways.
namespace cfgrade::web {

enum class Service { parse_yaml, normal_form_c, normal_form_kd };

/// The first returns the size of the result, and the second copies it.
extern "C" std::size_t cfgrade_host_call(Service service, const char* text, std::size_t size);
extern "C" void cfgrade_host_result(char* place);

inline std::string ask_host(Service service, const std::string& text) {
    std::string result(cfgrade_host_call(service, text.data(), text.size()), '\0');
    cfgrade_host_result(result.data());
    return result;
}

}  // namespace cfgrade::web
