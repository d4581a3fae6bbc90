#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/grammar.hpp"

namespace cfgrade {

/// One thing that an algorithm did. Each kind says which fields it fills.
struct Step {
    enum class Kind {
        generating_rounds,  ///< sets: what each round added
        reachable_rounds,
        nullable_rounds,
        non_generating_removed,  ///< sets[0]: the symbols; before: the rules that went with them
        unreachable_removed,
        empty_language,
        nullable_omitted,       ///< before: a rule; after: its shorter versions
        epsilon_rules_removed,  ///< before
        new_start,              ///< subject; after
        fresh_start,            ///< as new_start, only to keep the start off the right sides
        epsilon_dropped,
        unit_closure,      ///< subject; sets[0]: what it reaches; before: its unit rules; after: their replacements
        cycle_merged,      ///< subject: the survivor; sets[0]: the cycle
        ordering,          ///< sets[0]
        substitution,      ///< subject: the symbol replaced; before; used: its rules; after
        direct_recursion,  ///< subject; sets[0][0]: the new nonterminal; before; after
        direct_recursion_with_epsilon,
        nothing_to_do,     ///< subject
        terminal_wrapped,  ///< after: the new rule
        rule_split,        ///< before; after
        prefix_factored,   ///< subject; sets[0][0]: the new nonterminal; before; after
    };

    Kind kind;
    std::string subject = {};
    std::vector<Names> sets = {};
    std::vector<Rule> before = {};
    std::vector<Rule> used = {};
    std::vector<Rule> after = {};
};

enum class Algorithm {
    useless_symbols,
    epsilon_rules,
    unit_rules,
    cycles,
    fresh_start,
    left_recursion,
    back_substitution,
    wrap_terminals,
    split_rules,
    left_corner,
    left_factoring,
    reversal_normal_form,
};

/// One run of one algorithm.
struct Stage {
    Algorithm algorithm;
    std::vector<Step> steps = {};
    Grammar result = {};
};

/// A grammar, and the stages that it has been through.
struct Transformation {
    Grammar input;
    std::vector<Stage> stages = {};

    [[nodiscard]] const Grammar& result() const { return stages.empty() ? input : stages.back().result; }
    void then(Stage stage) { stages.push_back(std::move(stage)); }
};

struct TransformOptions {
    Conventions conventions = {};
    Names order = {};              ///< for left recursion; the nonterminals left out follow in their own order
    bool epsilon_variant = false;  ///< A → βA', A' → αA' | ε
    bool gnf_from_cnf = false;
    std::size_t textbook_rules = 1'000;  ///< past this size a polynomial route takes over
    bool tries_for_ll1 = true;           ///< by removing left recursion and factoring, which need not lead there
    /// As the course does, against cycles and before it removes left recursion. Else a cycle is merged into one
    /// nonterminal and the other unit rules stay, which gives smaller grammars.
    bool removes_unit_rules = false;
    bool may_take_left_corners = true;  ///< else too many rules from substitution throw TooLarge
    std::optional<int> marks = {};      ///< the most in a word, if the exercise says
};

}  // namespace cfgrade
