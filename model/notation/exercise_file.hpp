#pragma once

#include <string>

#include "model/exercise.hpp"

namespace cfgrade {

/// The properties that steps may require. The checker knows them, as it does the tasks.
struct PropertyNames {
    Names of_grammars;
    Names of_automata;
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
