#pragma once

#include "generator/sheets/templates.hpp"
#include "generator/solving/regular_work.hpp"
#include "generator/solving/route.hpp"
#include "model/transform/reversal_normal_form.hpp"
#include "model/value.hpp"

namespace cfgrade {

/// A grammar or an automaton on its way through forms, outside any exercise. Members throw InputError and TooLarge.
class Conversion {
public:
    static Names forms();
    static Names notations();

    Conversion(Value value, std::optional<int> marks) : value_(std::move(value)), marks_(marks) {}

    void convert(const std::string& form, const TransformOptions& options);

    [[nodiscard]] std::string written_as(const std::string& notation, const Phrasebook& phrases = Phrasebook()) const;
    [[nodiscard]] std::string worked_steps(const std::string& notation, const Phrasebook& phrases,
                                           const Templates& templates = Templates::built_in()) const;
    /// What a user should know about the route taken, given the ordering that they asked for.
    [[nodiscard]] std::vector<Message> notes(const Names& order) const;

private:
    const Grammar& as_grammar();
    /// Returns whether the form is reached by way of a finite automaton.
    bool convert_as_regular(const std::string& form);
    void take(Route leg);
    [[nodiscard]] std::string grammar_as(const std::string& notation, const Phrasebook& phrases) const;
    [[nodiscard]] std::string automaton_as(const std::string& notation) const;
    [[nodiscard]] std::string regular_as(const std::string& notation) const;

    Value value_;
    std::optional<int> marks_;
    std::vector<std::variant<Route, RegularWork>> legs_;
    std::string analysis_;          ///< of the last grammar, to be shown in its place
    std::vector<Message> remarks_;  ///< on the reversal-aware normal form
};

}  // namespace cfgrade
