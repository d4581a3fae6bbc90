#include "generator/sheets/templates.hpp"

#include <kainjow/mustache.hpp>

#include "generator/resources.hpp"
#include "model/containers.hpp"
#include "model/notation/yaml.hpp"

namespace cfgrade {

std::map<std::string, std::string> built_in_templates() {
    std::map<std::string, std::string> files;
    for (const auto& [name, content] : resources_in("generator/templates")) files[name] = content;
    // The rest of the catalogue is for reports, which templates do not change.
    const std::string_view catalogue = phrase_files().at("phrases/en.yaml");
    files["phrases.yaml"] = catalogue.substr(0, catalogue.find("\n# ==== Reports"));
    return files;
}

Templates::Templates() : files_(built_in_templates()) {}

void Templates::replace(const std::string& name, const std::string& text) {
    if (name == "phrases.yaml") {
        const Yaml own = Yaml::parse(text);
        own.allow(mapped(Yaml::parse(files_.at(name)).entries(), [](const auto& entry) { return entry.first; }));
        for (const auto& [key, phrase] : own.entries()) phrases_.replace(key, phrase.text());
        return;
    }
    const kainjow::mustache::mustache parsed(text);
    if (!parsed.is_valid()) throw SetupError("this is not a valid Mustache template: " + parsed.error_message());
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
