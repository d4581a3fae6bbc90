#include "classroom/moodle/past_imports.hpp"

#include "classroom/row_json.hpp"

namespace cfgrade {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ImportedMark, grade, comment, graded)

PastImports load_past_imports(const Path& file) {
    if (!is_there(file)) return {};
    try {
        const auto json = nlohmann::json::parse(read_bytes(file, limits::output_bytes));
        if (json.at("format") != 1) throw InputError("grades-too-new"_message).in_file(file.string());
        return json.at("participants");
    } catch (const nlohmann::json::exception&) {
        throw InputError("imports-damaged"_message).in_file(file.string());
    }
}

void write_past_imports(const Path& file, const PastImports& imports) {
    write_file(file, json_line({{"format", 1}, {"participants", imports}}) + "\n");
}

}  // namespace cfgrade
