#pragma once

#include <map>
#include <set>

#include "model/grammar.hpp"
#include "model/limits.hpp"

namespace cfgrade {

/// A grammar under construction: the right sides of each nonterminal, in order and without repeats.
/// Throws TooLarge past `most_rules` rules, or past the limit on a grammar's size.
class RuleTable {
public:
    /// The nonterminals of `grammar`, as yet without rules.
    explicit RuleTable(const Grammar& grammar, std::size_t most_rules = limits::rules);

    void add(const std::string& head, const Form& body);
    void add(const std::vector<Rule>& rules);
    /// Removes the rules of `head` and returns them.
    std::vector<Rule> take(const std::string& head);
    [[nodiscard]] std::vector<Rule> rules(const std::string& head) const;

    /// Lists a new nonterminal right after `neighbour`.
    void introduce(const std::string& name, const std::string& neighbour);
    void set_start(const std::string& name);
    [[nodiscard]] Grammar grammar() const;

private:
    struct Bodies {
        std::set<Form> known;
        std::vector<const Form*> in_order;
    };

    Names order_;  ///< the start first
    std::map<std::string, Bodies> bodies_;
    std::size_t most_rules_;
    std::size_t rule_count_ = 0;
    std::size_t symbol_count_ = 0;
};

}  // namespace cfgrade
