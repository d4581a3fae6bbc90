#include "classroom/class_folder.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checker/grader.hpp"
#include "classroom/output_folder.hpp"
#include "classroom/packed_folder.hpp"
#include "model/containers.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/random.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

[[noreturn]] void refuse_as_unfinished(const Path& path) {
    throw InputError("run-interrupted"_message).in_file(path.string());
}

/// Version 1.1.0 replaced a class file by file, so some students may have the sheets of another seed.
void require_one_draw(std::string_view record, const Path& path) {
    if (any_of(names_being_replaced(record), [](const std::string& name) { return name.ends_with("/exercise.yaml"); }))
        refuse_as_unfinished(path);
}

}  // namespace

ClassFolder::ClassFolder(const Path& path, LocaleChoice locale) : path_(path), locale_(std::move(locale)) {
    if (is_folder(path) && is_half_written(path)) refuse_as_unfinished(path);
    if (is_a_zip_file(path)) {
        open_the_zip();
    } else if (!is_folder(path) || is_there(path / "exercise.yaml")) {
        const Path file = is_folder(path) ? path / "exercise.yaml" : path;
        common_ = load_exercise(file);
        if (common_->is_a_spec()) throw InputError("only-a-spec"_message).in_file(file.string());
    } else if (is_there(path / "roster.csv")) {
        if (const Path record = path / name_of_record("class"); is_there(record))
            require_one_draw(read_bytes(record, limits::output_bytes), path);
        roster_ = load_roster(path / "roster.csv").students;
    } else {
        throw InputError("folder-is-no-class"_message).in_file(path.string());
    }
    const std::string phrases = std::string(stored_templates) + phrases_file;
    const Path beside = (packed_ || is_folder(path) ? path : path.parent_path()) / phrases;
    if (packed_ ? packed_->contains(phrases) : is_there(beside))
        locale_.inherit(packed_ ? packed_->at(phrases) : read_bytes(beside), beside);
}

void ClassFolder::open_the_zip() {
    auto files = files_in_zip(path_, [](const std::string& name) {
        return contains(Names{"roster.csv", "exercise.yaml", phrases_file, name_of_record("class")},
                        Path(name).filename().string());
    });
    const std::string& root = root_in_the_zip_ =
        folder_with({"roster.csv"}, mapped(files, [](const auto& file) { return file.first; }), path_);
    auto& packed = packed_.emplace();
    for (auto& [name, bytes] : files) {
        if (name.starts_with(root)) packed[name.substr(root.size())] = std::move(bytes);
    }
    require_one_draw(packed[name_of_record("class")], path_);
    try {
        roster_ = read_roster(TableFile(packed.at("roster.csv"))).students;
    } catch (const InputError& error) {
        throw error.in_file((path_ / "roster.csv").string());
    }
}

bool ClassFolder::has(const std::string& name) const {
    return packed_ ? packed_->contains(name) : is_there(path_ / name);
}

Exercise ClassFolder::exercise_in(const std::string& name) const {
    if (!packed_) return load_exercise(path_ / name);
    if (!has(name)) throw InputError("zip-lacks"_message.with("name", name)).in_file(path_.string());
    return parse_exercise(packed_->at(name), (path_ / name).string());
}

Exercise ClassFolder::exercise_for(const Student& student) const {
    Exercise exercise = stored_for(student);
    locale_.apply(exercise);
    return exercise;
}

Exercise ClassFolder::stored_for(const Student& student) const {
    if (common_) return *common_;
    const std::string own = safe_file_name(student.id) + "/exercise.yaml", handed_out = "students/" + own,
                      full = "solutions/" + own;
    if (!has(handed_out)) return exercise_in(full);
    Exercise exercise = exercise_in(handed_out);
    if (!has(full)) return exercise;
    const bool is_sealed = any_of(exercise.parts(), [](const Exercise& problem) { return problem.key.has_value(); });
    Exercise whole = exercise_in(full);
    const auto has_secrets_for_grading = [](const ExerciseStep& step) {
        return step.task.stands_alone || !step.rubric.empty();
    };
    return is_sealed || any_of(whole.all_steps(), has_secrets_for_grading) ? whole : exercise;
}

std::map<std::string, std::string> ClassFolder::students_files(const Names& names) const {
    const std::string folder = root_in_the_zip_ + "students/";
    const auto is_wanted = [&](const std::string& path) {
        return path.starts_with(folder) && contains(names, Path(path).filename().string());
    };
    std::map<std::string, std::string> files;
    if (packed_) {
        for (auto& [path, bytes] : files_in_zip(path_, is_wanted)) files[path.substr(folder.size())] = std::move(bytes);
        return files;
    }
    for (const FileEntry& file : files_below(path_ / folder)) {
        if (is_wanted(folder + file.name))
            files[file.name] = read_bytes(path_ / folder / file.name, limits::output_bytes);
    }
    return files;
}

bool ClassFolder::have_one_exercise(const std::vector<std::size_t>& students) const {
    if (common_ || students.size() < 2) return true;
    const auto text = [&](std::size_t student) {
        Exercise exercise = exercise_for(roster_[student]);
        exercise.student.reset();
        exercise.locale.clear();
        return write_exercise(exercise);
    };
    const std::string first = text(students[0]);
    return all_of(students, [&](std::size_t student) { return text(student) == first; });
}

const Student* ClassFolder::find(const Names& keys) const {
    const Names wanted = mapped(keys, lower_case);
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < roster_.size(); ++i) {
        const Student& student = roster_[i];
        const Names known{student.id,     student.email,       student.login,
                          student.github, student.platform_id, student.participant};
        if (any_of(known, [&](const std::string& key) { return !key.empty() && contains(wanted, lower_case(key)); }))
            found.push_back(i);
    }
    if (!have_one_exercise(found))
        throw InputError(
            "fits-several"_message.with("ids", mapped(found, [&](std::size_t i) { return roster_[i].id; })))
            .in_file(path_.string());
    return found.empty() ? nullptr : &roster_[found[0]];
}

const Student& ClassFolder::identify(const Names& keys) const {
    if (const Student* found = find(keys)) return *found;
    throw InputError(keys.empty() ? "say-whose"_message
                                  : "not-on-roster"_message.with("names", alternatives(subrange(keys, 0, 4))))
        .in_file(path_.string());
}

std::uint64_t hash_of_given(const Exercise& exercise) {
    if (!exercise.problems.empty())
        return stable_hash(join(
            mapped(exercise.problems, [](const Exercise& problem) { return std::to_string(hash_of_given(problem)); }),
            " "));
    return stable_hash(write_exercise(
        {.given = exercise.given, .key = exercise.key, .terminals = exercise.terminals, .second = exercise.second}));
}

std::uint64_t hash_of_task(const Exercise& exercise) {
    nlohmann::json task{hash_of_given(exercise)};
    for (const ExerciseStep& step : exercise.all_steps()) {
        task.push_back({step.id, step.task.name, sorted(step.require), sorted(step.ask), step.word.value_or(Word{}),
                        step.words, step.asks_a_verdict, step.property, step.of});
        if (step.task.stands_alone)
            task.push_back({step.text, mapped(step.propositions, [](const Proposition& each) { return each.text; })});
        if (step.substitution) task.push_back({step.substitution->rule, step.substitution->symbol});
    }
    return stable_hash(task.dump());
}

std::string sheet_tag(const Exercise& exercise) { return fmt::format("{:010x}", hash_of_task(exercise) >> 24); }

std::optional<FolderLock> lock_for_reading(const Path& exercises, const Path& out) {
    if (!is_folder(exercises) || is_same_place(exercises, out)) return std::nullopt;
    return FolderLock(exercises, FolderLock::Use::reading);
}

Names identities_in_metadata(const Path& path) {
    const nlohmann::json json = nlohmann::json::parse(read_bytes(path, limits::table_bytes), nullptr, false);
    if (!json.is_object()) throw SetupError("this is not a JSON object").in_file(path.string());
    Names keys;
    const auto add = [&](const nlohmann::json& object, const char* key) {
        if (object.is_object() && object.contains(key) && object[key].is_string())
            keys.push_back(object[key].get<std::string>());
    };
    if (json.contains("params")) add(json["params"], "variant");
    // A user's "id" is Gradescope's own number, which could be somebody else's id on the roster.
    for (const nlohmann::json& user : json.value("users", nlohmann::json::array())) {
        add(user, "email");
        add(user, "sid");
    }
    return keys;
}

}  // namespace cfgrade
