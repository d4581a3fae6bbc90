#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/feedback/repair.hpp"
#include "checker/language/parse_tree.hpp"

namespace cfgrade {

/// One thing that a report tells the student. It holds only what the exercise's feedback level allows.
struct Finding {
    std::string kind;  ///< a property, an ask or a task; or language, syntax, missing, review, follow-through, pasted
    std::string message;
    Position at = {};
    bool is_advice = false;  ///< it costs nothing
    Names details = {};
    std::string mistake = {};  ///< the name of a classic mistake
    std::vector<ParseTree> trees = {};
    std::optional<Repair> repair = {};
};

}  // namespace cfgrade
