#pragma once

#include <map>
#include <optional>

#include "checker/language/parser.hpp"

namespace cfgrade {

/// For nonterminals of `task`, the nonterminal of `answer` with the most similar non-empty short words.
/// Names only settle ties. A nonterminal without a close match is left out.
using Counterparts = std::map<std::string, std::string>;
Counterparts match_nonterminals(const Grammar& task, const Grammar& answer);
/// With each nonterminal that has a counterpart replaced by it.
Grammar renamed(Grammar grammar, const Counterparts& counterparts);

/// Among the rules in the tree of a word too many, the one that stands out because all its sample words are wrong.
/// A rule that the target has too is never suspected.
std::optional<Rule> most_suspect_rule(const Grammar& answer, const ParseTree& tree, const Language& target);

/// A nonterminal of the answer that does not derive what its counterpart derives in the tree of a missing word.
struct Shortfall {
    std::string in_task;
    std::string in_answer;
    Word word;
    Rule used;  ///< the task's rule there
};

/// The lowest such place in the tree.
std::optional<Shortfall> find_shortfall(const Grammar& task, const ParseTree& tree, const Grammar& answer,
                                        const Counterparts& counterparts);

}  // namespace cfgrade
