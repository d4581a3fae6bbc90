#pragma once

#include "checker/grading/judgement.hpp"

namespace cfgrade {

/// For a finite automaton or an expression.
Judgement judge_regular(const Standard& standard, const Value& answer);

}  // namespace cfgrade
