#include "generator/sheets/templates.hpp"

#include <kainjow/mustache.hpp>

#include "generator/resources.hpp"
#include "model/diagnostic.hpp"
#include "model/notation/keywords.hpp"

namespace cfgrade {

Templates::Templates() {
    for (const auto& [name, content] : resources_in("generator/templates")) files_[name] = content;
}

const Templates& Templates::built_in() {
    static const Templates templates;
    return templates;
}

void Templates::replace(const std::string& name, const std::string& text) {
    const kainjow::mustache::mustache parsed(text);
    if (!parsed.is_valid()) throw InputError("bad-template"_message.with("cause", parsed.error_message()));
    files_.at(name) = text;
}

std::string Templates::render(const std::string& name, SheetFormat format, const Fields& fields) const {
    kainjow::mustache::mustache parsed(files_.at(name + "." + keyword(format)));
    parsed.set_custom_escape([](const std::string& markup) { return markup; });
    kainjow::mustache::data data;
    // An empty value is left out, so that a section on it is skipped.
    for (const auto& [key, markup] : fields) {
        if (!markup.empty()) data.set(key, markup);
    }
    return parsed.render(data);
}

}  // namespace cfgrade
