#include "generator/documents/schema.hpp"

#include <nlohmann/json.hpp>

#include "checker/forms/properties.hpp"
#include "checker/ready_specs.hpp"
#include "checker/tasks/task_checker.hpp"
#include "generator/drawing/traits.hpp"
#include "generator/resources.hpp"
#include "generator/sampling/regular_drawer.hpp"
#include "model/containers.hpp"

namespace cfgrade {

std::string exercise_schema() {
    auto schema = nlohmann::ordered_json::parse(resources().at("schema/exercise.schema.json"));
    const auto name = [](const auto& row) { return row.name; };
    auto& definitions = schema["definitions"];
    definitions["task"]["enum"] = mapped(all_tasks(), name);
    definitions["property"]["enum"] = property_names().all();
    definitions["trait"]["enum"] =
        concatenated(mapped(traits(), name), without(regular_trait_names(), mapped(traits(), name)));
    definitions["ready"]["enum"] = mapped(ready_specs(), [](const auto& spec) { return spec.first; });
    return schema.dump(2) + "\n";
}

}  // namespace cfgrade
