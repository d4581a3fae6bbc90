#pragma once

#include "model/exercise.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// One construction, as a worked solution shows it.
struct RegularStage {
    std::string name;  ///< of its phrases, for its title and for its method
    Value result;
    std::vector<Message> columns = {};
    std::vector<Names> rows = {};
};

/// A regular language on its way through the course's constructions. Each member does only what is still needed, and
/// throws TooLarge if the result is past the limits.
struct RegularWork {
    Value value;  ///< a finite automaton, an expression, or a right- or left-linear grammar
    std::vector<RegularStage> stages = {};

    /// To a finite automaton with these properties, as far as they are of such an automaton and do not bound its size.
    void establish(const Names& properties);
    /// The second automaton is null unless the operation needs it.
    void apply(LanguageOperation operation, const FiniteAutomaton* second);
    void to_regex();
    /// To a grammar that is linear as `properties` say. A grammar that is not linear stays.
    void to_grammar(const Names& properties);

    void to_automaton();
    void remove_epsilon_moves();
    void determinise();
    void make_total();
    void minimise();

    [[nodiscard]] const FiniteAutomaton& automaton() const { return value.finite_automaton(); }

private:
    void add(RegularStage stage);
};

/// The moves of a finite automaton, or the symbols of an expression.
std::size_t size_of_regular(const Value& value);

RegularStage closures_of(const FiniteAutomaton& automaton);
/// The rounds of a deterministic automaton's classes. The result is the quotient.
RegularStage rounds_of(const FiniteAutomaton& automaton);

}  // namespace cfgrade
