// The page keeps a class as its zip, and each request here does to that what the command of the same name does.
#include "checker/report/wording.hpp"
#include "classroom/class_comparison.hpp"
#include "classroom/class_writer.hpp"
#include "classroom/export.hpp"
#include "classroom/formats/archive_writer.hpp"
#include "classroom/packed_folder.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/decode.hpp"
#include "model/text/encodings.hpp"
#include "model/text/strings.hpp"
#include "web/engine/instructor/requests.hpp"

namespace cfgrade {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Draw, attempt, fingerprint)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(VariantRecord, id, draws, given, size, work, group)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(WrittenStudent, record, sheets, gaps, keys)

}  // namespace cfgrade

namespace cfgrade::web {
namespace {

const Path made_class = "out/class.zip", spec_copy = "scratch/spec.yaml";
/// Unlike the scratch folder, it outlasts a request.
const Path making = "making";

/// This engine's part in a class that several generate together.
struct Generation {
    std::unique_ptr<ClassStages> stages;
    Portion portion;
};

Generation& generation() {
    static Generation current;
    return current;
}

Roster students_in(const Json& request) {
    return request.contains("roster") ? roster_in(request.at("roster")).students : numbered_roster(request.at("count"));
}

Json summary_json(const ClassSummary& summary) {
    return {
        {"newcomers", summary.newcomers}, {"corrected", summary.corrected}, {"warnings", in_words(summary.warnings)}};
}

/// Of the files of a class's zip, those whose names in the class begin with `prefix`.
std::map<std::string, std::string> files_of(const Path& zip, const std::string& prefix) {
    Names names;
    files_in_zip(zip, [&](const std::string& name) {
        names.push_back(name);
        return false;
    });
    const std::string root = folder_with({"class.json"}, names, zip);
    std::map<std::string, std::string> files;
    for (auto& [name, bytes] :
         files_in_zip(zip, [&](const std::string& name) { return name.starts_with(root + prefix); }))
        files[name.substr(root.size())] = std::move(bytes);
    return files;
}

std::string file_of(const Path& zip, const std::string& name) {
    auto files = files_of(zip, name);
    if (!files.contains(name)) throw InputError("class-lacks"_message.with("name", name)).in_file(zip.string());
    return std::move(files.at(name));
}

}  // namespace

RosterFile roster_in(const Json& source) {
    return load_roster(path_in(source, "path"), source.at("idColumn"), known_encoding(source.at("encoding")));
}

Json roster_request(const Json& request) {
    constexpr std::size_t most_shown = 5;
    const RosterFile roster = roster_in(request);
    const auto student_json = [](const Student& student) {
        return Json{{"id", student.id},
                    {"name", student.name},
                    {"group", student.group},
                    {"team", student.team},
                    {"email", student.email},
                    {"login", student.login},
                    {"github", student.github},
                    {"platform id", student.platform_id},
                    {"participant", student.participant}};
    };
    return {{"columns", page_wording().say(roster.columns)},
            {"headers", roster.headers},
            {"guess", page_wording().say(roster.guess)},
            {"count", roster.students.size()},
            {"first", mapped(subrange(roster.students, 0, most_shown), student_json)}};
}

Json draw_portion_request(const Json& request) {
    Generation& own = generation();
    own.stages.reset();
    remove_tree(making);
    write_file(making / "spec.yaml", request.at("spec").get<std::string>());
    own = {begin_class({.spec = making / "spec.yaml",
                        .out = making / "class",
                        .roster = students_in(request),
                        .seed = request.at("seed"),
                        .progress = tell_progress,
                        .phrases = page_wording().phrases()}),
           {request.at("portion"), request.at("portions")}};
    // As text, since JavaScript's numbers are too short for a fingerprint.
    return {{"attempts", Json(own.stages->draw(own.portion)).dump()}};
}

Json write_portion_request(const Json& request) {
    const auto& [stages, portion] = generation();
    FirstAttempts attempts;
    for (const std::string text : request.at("attempts")) attempts.merge(Json::parse(text).get<FirstAttempts>());
    const Names students =
        mapped(stages->write(portion, attempts), [](const WrittenStudent& student) { return Json(student).dump(); });
    if (!students.empty()) move_file(stages->staged(), "out");
    return {{"students", students}};
}

Json finish_class_request(const Json& request) {
    const std::unique_ptr<ClassStages> stages = std::move(generation().stages);
    move_file("loose", stages->staged());
    const ClassSummary summary =
        stages->finish(mapped(request.at("students").get<Names>(),
                              [](const std::string& text) { return Json::parse(text).get<WrittenStudent>(); }));
    write_file(made_class, zip_of_folder(making / "class"));
    return summary_json(summary);
}

Json enrol_request(const Json& request) {
    const Path zip = path_in(request, "path");
    write_file(spec_copy, file_of(zip, "spec.yaml"));
    link_file(zip, made_class);
    return summary_json(generate_class({.spec = spec_copy,
                                        .out = made_class,
                                        .roster = students_in(request),
                                        .existing = ClassRequest::Existing::update,
                                        .progress = tell_progress,
                                        .phrases = page_wording().phrases()}));
}

Json open_class_request(const Json& request) {
    Path path = path_in(request, "path");
    if (is_folder(path)) {
        write_file(made_class, zip_of_folder(folder_below(path, {"class.json"}, path)));
        path = made_class;
    }
    const ClassFolder folder(path);
    const Exercise first = folder.exercise_for(folder.is_one_for_all() ? Student{} : folder.roster()[0]);
    Json about{{"title", Wording(folder.locale().phrases_for(first)).title(first.title)},
               {"students", folder.roster().size()},
               {"isOnPaper", first.layout == Layout::paper},
               {"spec", ""},
               {"seed", ""}};
    if (folder.is_one_for_all()) return about;
    write_file("scratch/class.json", file_of(path, "class.json"));
    about["seed"] = load_class_record("scratch").seed;
    about["spec"] = decode(file_of(path, "spec.yaml")).text;
    return about;
}

Json compare_classes_request(const Json& request) {
    const ClassComparison comparison =
        compare_classes(ClassFolder(path_in(request, "present")), ClassFolder(path_in(request, "next")));
    constexpr std::array names{"same", "perhapsCorrected", "other"};
    return {{"changed", comparison.changed}, {"homework", names.at(static_cast<std::size_t>(comparison.homework))}};
}

Json extract_request(const Json& request) {
    const std::string name = request.at("name");
    if (!name.ends_with('/')) {
        write_file("out" / Path(name), file_of(path_in(request, "path"), name));
        return Json::object();
    }
    ArchiveWriter zip;
    for (auto& [own_name, bytes] : files_of(path_in(request, "path"), name)) zip.add({own_name, std::move(bytes)});
    write_file("out/" + name.substr(0, name.size() - 1) + ".zip", std::move(zip).finished());
    return Json::object();
}

Json export_request(const Json& request) {
    const std::string feedback = request.at("feedback");
    return {{"warnings",
             in_words(export_for({.platform = from_keyword<Platform>(request.at("platform").get<std::string>()).value(),
                                  .exercises = path_in(request, "path"),
                                  .out = "out",
                                  .program = "program/cfgrade",
                                  .feedback = from_keyword<Feedback>(feedback),
                                  .only_reads = feedback == "readable",
                                  .moodle_worksheet = path_in(request, "worksheet"),
                                  .moodle_columns = moodle_columns_in(request)}))}};
}

Json pack_request(const Json& request) {
    const Names programs = request.at("programs");
    ArchiveWriter zip;
    for (const FileEntry& file : files_below("loose"))
        zip.add({file.name, read_bytes("loose/" + file.name, limits::output_bytes), contains(programs, file.name)});
    write_file("out/packed.zip", std::move(zip).finished());
    return Json::object();
}

Json open_grades_request(const Json& request) {
    const Path source = path_in(request, "path"), folder = is_folder(source) ? source : "scratch/grades";
    if (!is_folder(source)) unpack_zip(source, folder);
    move_file(folder_below(folder, {"gradebook.csv"}, source), "out");
    return Json::object();
}

}  // namespace cfgrade::web
