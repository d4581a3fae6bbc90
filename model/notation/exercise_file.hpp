#pragma once

#include <string>

#include "model/exercise.hpp"

namespace cfgrade {

/// The properties that steps may require. The checker knows them, as it does the tasks.
struct PropertyNames {
    Names of_grammars;
    Names of_automata;
    Names of_finite_automata;

    [[nodiscard]] Names all() const {
        const Names others = concatenated(of_grammars, of_automata);
        return concatenated(others, without(of_finite_automata, others));
    }

    /// Those that a step of the task can require.
    [[nodiscard]] Names of(const Task& task) const {
        if (task.answer == Task::Answer::finite_automaton) return of_finite_automata;
        return task.answer == Task::Answer::grammar     ? of_grammars
               : task.answer == Task::Answer::automaton ? of_automata
                                                        : Names{};
    }
};

/// All that a file can refer to by name.
struct Catalogue {
    const std::vector<Task>& tasks;
    const PropertyNames& properties;
    const std::map<std::string, std::string_view>& ready_specs;
};

/// Reads an exercise or a spec. `notes` receives the guesses made in its grammar. Throws InputError.
Exercise read_exercise(const std::string& text, const Catalogue& catalogue, std::vector<Diagnostic>* notes = nullptr);

/// Leaves out what has its default value, and any recipe or pool.
std::string write_exercise(const Exercise& exercise);

}  // namespace cfgrade
