#pragma once

#include <functional>
#include "checker/language/language.hpp"

namespace cfgrade {

struct RegularRepair {
    Value mended;  ///< it has the right language
    std::size_t edits;
    /// In an expression, the parts that were changed.
    std::vector<Regex> parts = {};
    bool meets_all = false;
};

/// The fewest edits that were found to make a finite automaton or an expression right, at most three. One after which
/// `meets_all` holds is preferred. A reference and its sealed key give the same.
std::optional<RegularRepair> find_regular_repair(const Language& target, const Value& answer,
                                                 const std::function<bool(const Value&)>& meets_all);

}  // namespace cfgrade
