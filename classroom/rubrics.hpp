#pragma once

#include "classroom/files.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

/// The rubrics of the steps: the spec's items, as a table with the columns step, item, points and wording has changed
/// them and added to them. A mark names its items, so a change here changes every mark that has used one.
class Rubrics {
public:
    static constexpr std::string_view empty_file = "step,item,points,wording\n";
    /// For each column, the headers that it may have.
    static inline const std::vector<Names> columns{{"step", "krok", "schritt"},
                                                   {"item", "položka", "kriterium"},
                                                   {"points", "body", "punkte"},
                                                   {"wording", "znění", "znenie", "wortlaut"}};

    struct Item {
        std::string name;
        double points;
        std::string wording;  ///< for the student
        bool is_in_the_spec;
    };
    /// What a mark's cell names.
    struct Selection {
        std::vector<Item> items;
        Message misfit;  ///< why it cannot apply
    };

    Rubrics() = default;
    /// Throws InputError, with file and line. `exercise` is any of the class's.
    Rubrics(const Path& path, const std::string& encoding, const Exercise& exercise, std::vector<Message>& warnings);

    [[nodiscard]] std::vector<Item> of(const ExerciseStep& step) const;
    /// `cell` has the names with semicolons between.
    [[nodiscard]] Selection selected(const ExerciseStep& step, const std::string& cell) const;

private:
    struct Row {
        std::string step, item;
        std::optional<double> points;
        std::string wording;
    };

    std::vector<Row> rows_;
};

/// What tells an item from the others.
std::string key_of_item(const std::string& name);

}  // namespace cfgrade
