#include "checker/grading/regular_findings.hpp"

#include "checker/language/regular_comparison.hpp"
#include "checker/regular/ways.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/constructions.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

Message regular_headline(const Difference& difference, bool is_a_regex) {
    if (difference.exercise.feedback == Feedback::verdict)
        return is_a_regex ? "regex-wrong"_message : "automaton-wrong"_message;
    const Message extra = is_a_regex ? "regex-extra-word"_message : "automaton-extra-word"_message,
                  missing = is_a_regex ? "regex-missing-word"_message : "automaton-missing-word"_message;
    return (difference.witness.in == Side::second ? extra : missing).with("word", slot::Word{difference.witness.word});
}

std::vector<Diagnostic> slips_in(const FiniteAutomaton& answer, const RegularRepair& repair) {
    const FiniteAutomaton& mended = repair.mended.finite_automaton();
    std::vector<Diagnostic> slips;
    const std::vector<Transition> removed = without(answer.moves, mended.moves);
    const bool has_other_finals = answer.finals() != mended.finals();
    const bool is_one_move = repair.edits == 1 && removed.size() == 1 && !has_other_finals &&
                             answer.starts == mended.starts && answer.moves.size() >= mended.moves.size();
    slips.reserve(removed.size());
    for (const Transition& move : removed)
        slips.push_back({move.at, (is_one_move ? "move-to-blame"_message : "likeliest-move-to-blame"_message)
                                      .with("move", move_text(answer, move))});
    for (const Transition& move : without(mended.moves, answer.moves)) {
        // A move that was changed keeps its place.
        if (move.at.line == 0 && move.from < answer.size() && (removed.empty() || repair.edits > 1))
            slips.push_back({{}, "moves-fall-short"_message.with("state", answer.name(move.from))});
    }
    if (has_other_finals)
        slips.push_back(
            {{},
             repair.edits == 1 && removed.empty() ? "finals-to-blame"_message : "likeliest-finals-to-blame"_message});
    if (answer.starts != mended.starts) slips.push_back({{}, "start-to-blame"_message});
    return slips;
}

Message changes_to(const FiniteAutomaton& answer, const FiniteAutomaton& mended) {
    const auto lines = [](const FiniteAutomaton& automaton) {
        return concatenated(
            subrange(lines_of(write_text(automaton)), 0, 2),
            mapped(automaton.moves, [&](const Transition& move) { return move_text(automaton, move); }));
    };
    const Names removed = without(lines(answer), lines(mended)), added = without(lines(mended), lines(answer));
    const Message change = removed.empty() ? "repair-by-adding"_message
                           : added.empty() ? "repair-by-removing"_message
                                           : "repair-by-replacing"_message;
    return change.with("removed", join(removed, "; ")).with("added", join(added, "; "));
}

/// Empty unless one language is a part of the other.
Message direction_of_the_fault(const Difference& difference) {
    const std::optional<FiniteAutomaton> target =
        difference.target.key == nullptr ? automaton_for(difference.target) : std::nullopt;
    const FiniteAutomaton& answer = *difference.answer.finite;
    if (!target || !trimmed(answer).has_a_final(trimmed(answer).all_states())) return {};
    const bool is_missing = difference.witness.in == Side::first;
    if (!compare(side_by_side(*target, answer), is_missing ? *target : answer, 0.05).passes()) return {};
    return is_missing ? "only-missing-words"_message : "only-extra-words"_message;
}

/// The longest beginning of a missing word that the expression can still go on from.
Message where_the_regex_fails(const FiniteAutomaton& automaton, const Word& word) {
    const std::size_t read = sets_along(trimmed(automaton), word).size() - 1;
    if (read == word.size())
        return word.empty() ? Message{} : "regex-needs-more"_message.with("word", slot::Word{word});
    return "regex-has-no-such-beginning"_message.with("word", slot::Word{subrange(word, 0, read + 1)});
}

}  // namespace

std::vector<Finding> explain_regular(const Difference& difference, const Value& answer) {
    const Exercise& exercise = difference.exercise;
    Finding finding{"language", regular_headline(difference, answer.is_regex())};
    if (exercise.feedback > Feedback::verdict && !difference.witness.is_shortest)
        finding.details.push_back("perhaps-shorter"_message);
    if (exercise.feedback < Feedback::hint) return {finding};
    const Remedy& remedy = difference.remedy;
    const std::optional<RegularRepair>& repair = remedy.regular_repair;
    std::vector<Diagnostic> slips;
    if (remedy.regular_mistake) {
        finding.mistake = remedy.regular_mistake->name;
        slips = {{{}, remedy.regular_mistake->hint}};
    } else if (repair && remedy.is_small && answer.is_finite_automaton()) {
        slips = slips_in(answer.finite_automaton(), *repair);
    } else if (repair && remedy.is_small) {
        for (const Regex& part : repair->parts)
            slips.push_back(
                {part.nodes[0].at, "regex-part-to-blame"_message.with("text", regex_text(part, exercise.plus))});
    }
    std::vector<Message> details;
    if (!slips.empty()) {
        finding.at = slips[0].at;
        details.push_back(slips[0].message);
    }
    if (answer.is_finite_automaton())
        details.push_back(way_through(answer.finite_automaton(), difference.witness.word));
    if (answer.is_regex() && difference.witness.in == Side::first)
        details.push_back(where_the_regex_fails(*difference.answer.finite, difference.witness.word));
    if (slips.empty()) details.push_back(direction_of_the_fault(difference));
    finding.details = concatenated(without(details, {Message{}}), finding.details);
    if (exercise.feedback == Feedback::repair && repair && repair->meets_all)
        finding.details.push_back(
            answer.is_regex()
                ? "repair-of-regex"_message.with("text", regex_text(repair->mended.regex(), exercise.plus))
                : changes_to(answer.finite_automaton(), repair->mended.finite_automaton()));
    return concatenated({finding}, mapped(subrange(slips, 1), [](const Diagnostic& slip) {
                            return Finding{"language", slip.message, slip.at};
                        }));
}

}  // namespace cfgrade
