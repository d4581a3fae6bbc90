// What a file or folder is that the instructor has dropped on the page, by its content.
#include "classroom/formats/package.hpp"
#include "classroom/hand_ins/download.hpp"
#include "classroom/loading.hpp"
#include "classroom/moodle/worksheet.hpp"
#include "classroom/packed_folder.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "web/engine/instructor/requests.hpp"

namespace cfgrade::web {
namespace {

/// More files than this are answers, among which only a worksheet is looked for.
constexpr std::size_t most_parts = 6;

/// By the files at its top, or in the one folder that zipping leaves around them.
std::string kind_of_files(const std::vector<FileEntry>& entries, bool may_be_enclosed) {
    const Names names = filtered(mapped(entries, [](const FileEntry& entry) { return entry.name; }),
                                 [](const std::string& name) { return !is_litter(name); });
    std::string top = may_be_enclosed && !names.empty() ? names[0].substr(0, names[0].find('/') + 1) : "";
    if (!all_of(names, [&](const std::string& name) { return name.starts_with(top); })) top.clear();
    if (contains(names, top + "class.json") && contains(names, top + "spec.yaml")) return "class";
    return contains(names, top + "gradebook.csv") && contains(names, top + "overview.html") ? "grades" : "download";
}

bool succeeds(const std::function<bool()>& reading) {
    try {
        return reading();
    } catch (const InputError&) {
        return false;
    }
}

std::string kind_of_table(const Path& path, const TableFile& table, const Names& moodle_columns) {
    if (succeeds([&] { return is_a_scorm_report(table); })) return "download";
    const auto is_a_worksheet = [&] {
        const MoodleWorksheet sheet(path, moodle_columns, {});
        const bool has_its_columns =
            !moodle_columns.empty() || sheet.column("maximum") || sheet.column("scale") || sheet.column("graded");
        return has_its_columns &&
               any_of(sheet.table().rows, [&](const CsvRow& row) { return !sheet.number_in(row).empty(); });
    };
    if (succeeds(is_a_worksheet)) return "worksheet";
    if (succeeds([&] { return !load_exercise(path).all_steps().empty(); })) return "class";
    // An LL(1) table can have a column "id" too.
    const auto names_people = [&] {
        return any_of(read_roster(table).students,
                      [](const Student& each) { return !each.name.empty() || !each.email.empty(); });
    };
    return succeeds(names_people) ? "roster" : "other";
}

std::string kind_at_path(const Path& path, const Names& moodle_columns) {
    if (is_folder(path)) return kind_of_files(files_below(path), false);
    if (const std::optional<TableFile> table = table_at(path)) return kind_of_table(path, *table, moodle_columns);
    if (!is_a_zip_file(path)) return "other";
    const bool is_a_document =
        size_of_file(path) <= limits::packed_bytes &&
        succeeds([&] { return Package::kind_of(read_bytes(path, limits::packed_bytes)) != Package::Kind::plain_zip; });
    if (is_a_document) return "other";
    return kind_of_files(Download(path).entries(), true);
}

bool is_from_moodle(const Path& path) {
    return succeeds([&] {
        if (const std::optional<TableFile> table = table_at(path)) return is_a_scorm_report(*table);
        return any_of(Download(path).entries(),
                      [](const FileEntry& entry) { return moodle_sender_within(entry.name).has_value(); });
    });
}

}  // namespace

Json identify_request(const Json& request) {
    const Path path = path_in(request, "path");
    const Names columns = moodle_columns_in(request);
    const std::string kind = kind_at_path(path, columns);
    Json parts = Json::array();
    const Names names = is_folder(path) && kind == "download"
                            ? filtered(sorted(names_in(path)), [](const std::string& name) { return !is_litter(name); })
                            : Names{};
    Names worksheets, downloads;
    for (const std::string& name : names) {
        const bool may_be_a_table =
            contains(Names{".csv", ".xlsx", ".ods"}, lower_case(Path(name).extension().string()));
        const bool is_looked_at = !moodle_sender_within(name) && (names.size() <= most_parts || may_be_a_table);
        const std::string own = is_looked_at ? kind_at_path(path / name, columns) : "other";
        parts.push_back({{"name", name}, {"kind", own}});
        if (own == "worksheet") worksheets.push_back(name);
        if (own == "download" && !is_folder(path / name) && is_from_moodle(path / name)) downloads.push_back(name);
    }
    if (worksheets.size() > 1) throw InputError("several-worksheets"_message.with("names", worksheets));
    if (downloads.size() > 1) throw InputError("several-downloads"_message.with("names", downloads));
    return {{"kind", kind}, {"parts", parts}};
}

}  // namespace cfgrade::web
