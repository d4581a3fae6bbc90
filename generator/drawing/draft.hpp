#pragma once

#include "model/grammar.hpp"
#include "model/random.hpp"

namespace cfgrade {

/// A grammar being drawn. Traits are planted in its core, the nonterminals that are to be useful.
/// Every random choice is a statement of its own, because C++ leaves the order of a call's arguments open.
class Draft {
public:
    Draft(Names core_names, Names letters, Random& source)
        : core(std::move(core_names)), terminals(std::move(letters)), random(source) {}

    Symbol letter() { return terminal(random.pick(terminals)); }
    Symbol any() { return nonterminal(random.pick(core)); }
    /// Different core nonterminals as far as there are enough, in random order.
    Form several(std::size_t count);
    /// Terminals, with a core nonterminal now and then.
    Form mixed(std::size_t length);
    /// The nonterminal that has the ε-rule.
    Symbol vanishing();

    void add(const Symbol& head, Form body) { rules.push_back({head.name, std::move(body)}); }
    /// Adds rules so that each core nonterminal is generating, reachable and has a choice.
    void complete(bool is_finite, std::size_t shortest_rule);
    /// The alternatives shuffled, and the nonterminals in the order of `names`.
    Grammar finish(const Names& names);

    Names core;  ///< the start first
    Names terminals;
    Random& random;
    std::vector<Rule> rules;
    bool start_vanishes = false;

private:
    std::string vanishing_;
};

}  // namespace cfgrade
