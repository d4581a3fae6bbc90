#include "checker/forms/known_marks.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

namespace cfgrade {

Message range_message(const MarkRange& range) {
    if (range.is_empty()) return "range-of-no-mark"_message;
    return (range.first == range.last ? "range-of-one-mark"_message : "range-of-marks"_message)
        .with("first", range.first)
        .with("last", range.last)
        .with("count", range.total);
}

Evidence check_reversal_normal_form(const Grammar& grammar, const Conventions& /*conventions*/) {
    if (!has_marks(grammar)) return {};
    const int marks = most_marks(grammar).value_or(limits::marks + 1);
    if (marks > limits::marks) return {1, {{"marks-not-known"_message.with("limit", limits::marks)}}};
    auto ranges = mark_ranges(grammar, marks);
    if (!start_is_on_a_right_side(grammar)) ranges.erase(grammar.start);
    Evidence evidence;
    for (const std::string& name : grammar.nonterminals) {
        const std::vector<MarkRange> own(ranges[name].begin(), ranges[name].end());
        // Each further range takes a copy of the nonterminal.
        for (const MarkRange& range : subrange(own, 1)) {
            evidence.add([&] {
                return Violation{"marks-differ"_message.with("name", name)
                                     .with("one", range_message(own[0]))
                                     .with("other", range_message(range)),
                                 rules_of(grammar, name).at(0).at};
            });
        }
    }
    return evidence;
}

}  // namespace cfgrade
