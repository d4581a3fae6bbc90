#pragma once

#include <string>
#include <vector>

#include "checker/forms/evidence.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/transform/transformation.hpp"

namespace cfgrade {

struct GrammarProperty {
    std::string name;
    Evidence (*check)(const Grammar&, const Conventions&);
    /// The course's route to it; null if there is none for every grammar.
    void (*establish)(Transformation&, const TransformOptions&) = nullptr;
    /// What it finds wrong with a right side on its own; null if it never does.
    Message (*fault)(const Form&) = nullptr;
    bool is_about_marks = false;  ///< a grammar without any has it, so no list of properties needs to say so
};

struct AutomatonProperty {
    std::string name;
    Evidence (*check)(const Automaton&);
};

/// In the order in which a solution establishes them.
const std::vector<GrammarProperty>& grammar_properties();
const std::vector<AutomatonProperty>& automaton_properties();
const PropertyNames& property_names();
/// Those that are worth listing for a grammar or an automaton.
Names properties_of_interest(const Value& value);

/// These throw InputError for an unknown name.
const GrammarProperty& grammar_property(const std::string& name);
Evidence check_property(const std::string& name, const Automaton& automaton);
/// For grading, a start without rules has every property: it is the best that the empty language can do.
Evidence check_property(const std::string& name, const Grammar& grammar, const Conventions& conventions);

/// For the commands, on a grammar or any automaton.
Evidence check_property_of(const std::string& name, const Value& value, const Conventions& conventions);

/// The way of accepting among `required`, if there is one.
std::optional<Acceptance> required_acceptance(const Names& required);

}  // namespace cfgrade
