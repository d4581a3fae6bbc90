#pragma once

#include <optional>

#include "model/notation/spellings.hpp"

namespace cfgrade {

/// The beginning of a rule: perhaps a number or a bullet, then a name and an arrow.
struct RuleStart {
    std::size_t name;
    std::size_t name_end;
    std::size_t body;
    spellings::Arrow arrow;
};

std::optional<RuleStart> rule_start(const LocatedText& line, std::size_t at = 0);
/// Only with an arrow that a header would not use.
std::optional<RuleStart> clear_rule_start(const LocatedText& line, std::size_t at = 0);

/// The rule that a table's row holds without an arrow: a name, and then a cell for each alternative.
/// Any other line is returned as it is.
Line with_arrow_after_first_cell(const Line& line);

/// Past a label such as 1), (2), R3:, a) or a bullet, and the blanks after it. `at` if there is none.
std::size_t skip_label(const LocatedText& line, std::size_t at);

/// The place of the first plain arrow outside quotes, or npos.
std::size_t find_arrow(const LocatedText& line);

}  // namespace cfgrade
