#pragma once

#include <functional>

#include "checker/language/parser.hpp"

namespace cfgrade {

struct CandidateQuery {
    const Parser& parser;
    const std::vector<Symbols>& missing;              ///< words of which its grammar should derive one
    std::vector<IndexedGrammar::Production> removed;  ///< rules that a near copy may have to replace
    std::function<bool(const Form&)> has_form;        ///< asked about shapes only
    std::function<bool(const Symbols&)> is_in_target;
};

/// Offers rules that may bring a missing word in, likeliest first, until `visit` returns false. Without missing
/// words, only the near copies are offered.
/// Rules that plainly bring in a wrong word are passed over. Throws BudgetExhausted.
void for_each_candidate(const CandidateQuery& query, Budget& budget,
                        const std::function<bool(const IndexedGrammar::Production&)>& visit);

}  // namespace cfgrade
