#pragma once

#include "checker/feedback/automaton_repair.hpp"
#include "checker/feedback/repair.hpp"

/// How near a wrong answer is to a right one: 1, a half or 0 of the exercise's `near-miss`. docs/credit.md has the
/// rules.
namespace cfgrade {

constexpr double wider_miss = 0.5;

/// For a repair of `changed` symbols that keeps `kept` of the student's.
double nearness(std::size_t changed, std::size_t kept);

/// `source` is what the student transformed, or null.
double nearness(Referee& referee, const Grammar* source, const Grammar& answer, const Repair& repair);
double nearness(Referee& referee, const Automaton* source, const Automaton& answer, const AutomatonRepair& repair);

/// A classic mistake is one slip however many rules it loses in this variant, unless the answer has less than a quarter
/// of the rules that are new.
bool is_one_slip(const Grammar& source, const Grammar& answer, const Repair& undoing);

/// Whether the answer only spells out some words of an infinite language. A recursion that cannot end is more than
/// that.
bool is_a_list_of_words(const Referee& referee, const Language& answer, const Automaton* automaton);
bool accepts_everything(const Referee& referee, const Language& answer);

}  // namespace cfgrade
