#pragma once

#include <optional>

#include "classroom/files.hpp"
#include "classroom/loading.hpp"
#include "classroom/locale_choice.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

/// The output of `generate`, or one exercise for all.
class ClassFolder {
public:
    /// `path` is a generated folder or a zip of one, an exercise, or a folder with an exercise.yaml. Throws InputError.
    explicit ClassFolder(const Path& path, LocaleChoice locale = {});

    [[nodiscard]] bool is_one_for_all() const { return common_.has_value(); }
    /// Empty at first if it is one for all.
    [[nodiscard]] const Roster& roster() const { return roster_; }
    /// Gives a roster to one exercise for all.
    void enrol(Roster roster) { roster_ = std::move(roster); }
    /// With its secret reference, if the folder has it, and in the locale that was asked for.
    [[nodiscard]] Exercise exercise_for(const Student& student) const;
    /// With the phrases that the class was made with.
    [[nodiscard]] const LocaleChoice& locale() const { return locale_; }

    /// The files in the students' own folders that have one of these names, by their paths below students/.
    [[nodiscard]] std::map<std::string, std::string> students_files(const Names& names) const;

    /// Whether these students, by their places in the roster, are all set the same.
    [[nodiscard]] bool have_one_exercise(const std::vector<std::size_t>& students) const;

    /// A student whose id, email, login or platform id is among `keys`, or null. Throws InputError if they fit several
    /// who have different exercises.
    [[nodiscard]] const Student* find(const Names& keys) const;
    /// The same, but throws if there is none.
    [[nodiscard]] const Student& identify(const Names& keys) const;

private:
    void open_the_zip();
    [[nodiscard]] bool has(const std::string& name) const;
    [[nodiscard]] Exercise stored_for(const Student& student) const;
    [[nodiscard]] Exercise exercise_in(const std::string& name) const;

    Path path_;
    LocaleChoice locale_;
    std::optional<std::map<std::string, std::string>> packed_;  ///< of a zip, the files that are needed, by their names
    std::string root_in_the_zip_;
    std::optional<Exercise> common_;
    Roster roster_;
};

/// Of the grammar, automaton or key that the exercise starts from, or of those of its problems.
std::uint64_t hash_of_given(const Exercise& exercise);

/// Of what is given and what is asked. Titles, wording, points and the level of feedback do not change it.
std::uint64_t hash_of_task(const Exercise& exercise);

/// A short hash_of_task(), by which a page in a course says which variant it has shown.
std::string sheet_tag(const Exercise& exercise);

/// Keeps a class from being replaced while it is read. Nothing if it is no folder, or is `out`, which has its own lock.
std::optional<FolderLock> lock_for_reading(const Path& exercises, const Path& out);

/// Who handed in, according to Gradescope's submission_metadata.json or PrairieLearn's data.json. Throws InputError.
Names identities_in_metadata(const Path& path);

}  // namespace cfgrade
