#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/feedback/automaton_repair.hpp"
#include "checker/feedback/repair.hpp"
#include "checker/language/parse_tree.hpp"
#include "model/answer/reading.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// One thing that a report tells the student. It holds only what the exercise's feedback level allows.
struct Finding {
    std::string kind;  ///< a property, an ask, a task, or another of those that docs/interface.md lists
    Message message;
    Position at = {};
    bool is_advice = false;  ///< it costs nothing
    std::vector<Message> details = {};
    std::string mistake = {};  ///< the name of a classic mistake
    std::vector<ParseTree> trees = {};
    std::optional<Repair> repair = {};
    std::optional<AutomatonRepair> automaton_repair = {};
    std::size_t violations = 0;  ///< of its property, including those that have no finding
};

}  // namespace cfgrade
