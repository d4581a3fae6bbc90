#include "classroom/loading.hpp"

#include "checker/grader.hpp"
#include "classroom/locale_choice.hpp"
#include "model/text/decode.hpp"

namespace cfgrade {

Exercise load_exercise(const Path& path, std::vector<Diagnostic>* notes) {
    return parse_exercise(read_bytes(path), path.string(), notes);
}

void with_table_file(const Path& path, const std::string& encoding, const std::function<void(const TableFile&)>& use) {
    std::optional<TableFile> file;
    try {
        use(file.emplace(read_bytes(path, limits::table_bytes), encoding));
    } catch (const InputError& error) {
        throw error.in_file(path.string(), file ? file->text : "");
    }
}

RosterFile load_roster(const Path& path, const std::string& id_column, const std::string& encoding) {
    RosterFile roster;
    with_table_file(path, encoding, [&](const TableFile& file) { roster = read_roster(file, id_column); });
    return roster;
}

Templates load_templates(const Path& folder) {
    Templates templates = Templates::built_in();
    if (folder.empty()) return templates;
    if (!is_folder(folder)) throw InputError("no-such-templates"_message).in_file(folder.string());
    bool has_any = is_there(folder / phrases_file);
    for (const auto& [name, built_in] : Templates::built_in().files()) {
        if (!is_there(folder / name)) continue;
        has_any = true;
        std::string text;
        try {
            text = decode(read_bytes(folder / name)).text;
            templates.replace(name, text);
        } catch (const InputError& error) {
            throw error.in_file((folder / name).string(), text);
        }
    }
    if (!has_any) throw InputError("no-template-in-folder"_message).in_file(folder.string());
    return templates;
}

}  // namespace cfgrade
