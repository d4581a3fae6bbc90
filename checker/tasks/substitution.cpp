// The grammar after one use of the substitution lemma. Its rules are compared, since the given grammar has the right
// language too.
#include "model/transform/substitution.hpp"

#include "checker/grading/language_reading.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

Reading read_rules(const TraceTask& task) {
    Reading reading = read_grammar(task.lines, {.terminals = letters_of_rules(task.exercise), .is_answer = true});
    if (!reading.errors.empty()) return reading;
    const std::string& head = task.grammar().rules[task.step.substitution.value().rule].head;
    if (any_of(reading.value.grammar().rules, [&](const Rule& rule) { return rule.head != head; })) return reading;
    // Whoever shows only a part of the grammar may say in words what becomes of the rest.
    std::erase_if(reading.notes, [](const Diagnostic& note) { return note.message.key() == "name-without-rule"; });
    const Line* remark = first_where(task.lines, [&](const Line& line) {
        return !reading.lines.taken.contains(line.number) && !line.empty() && !is_one_of(line[0], U"/#");
    });
    if (remark != nullptr)
        reading.doubt_without_reading(remark->place(),
                                      "guess-lines-are-remarks"_message.with("lines", slot::Lines{remark->number}));
    return reading;
}

/// An answer may keep to the rules of the one nonterminal, and may leave out what can no longer be reached.
std::vector<Rule> lost_rules(const Grammar& answer, const Substituted& right) {
    const std::string& head = right.step.before[0].head;
    const bool is_whole = any_of(answer.rules, [&](const Rule& rule) { return rule.head != head; });
    const NameSet reached = reachable(right.grammar);
    return filtered(without(without(right.grammar.rules, right.step.after), answer.rules),
                    [&](const Rule& rule) { return rule.head == head || (is_whole && reached.contains(rule.head)); });
}

TraceCheck check_substitution(const TraceTask& task, const Value& value) {
    const Grammar& answer = value.grammar();
    const Substituted right = substituted(task.grammar(), task.step.substitution.value());
    const Step& lemma = right.step;
    TraceCheck check;
    const std::vector<Rule> extra = without(answer.rules, right.grammar.rules);
    for (const Rule& rule : subrange(extra, 0, limits::named_faults)) {
        const Message fault = rule == lemma.before[0] ? "substituted-rule-kept"_message : "rule-not-by-lemma"_message;
        check.add({rule.at, fault.with("rule", rule)});
    }
    for (std::size_t i = 0; i < lemma.after.size(); ++i) {
        if (!contains(answer.rules, lemma.after[i]))
            check.add({{},
                       "substitution-left-out"_message.with("rule", lemma.used[i]),
                       "substitution-gives"_message.with("rule", lemma.after[i])});
    }
    const std::vector<Rule> lost = lost_rules(answer, right);
    if (!lost.empty()) check.add({{}, "other-rules-stay"_message.with("rules", lost)});
    if (!check.fault) return check;

    // A mistyped rule is both missing and too many, and one slip.
    const std::vector<Rule> fresh = without(lemma.after, task.grammar().rules);
    const std::size_t missing = without(fresh, answer.rules).size(), found = fresh.size() - missing;
    const std::size_t further = std::max<std::size_t>(extra.size(), missing + (lost.empty() ? 0 : 1)) - missing;
    if (found > 0)
        check.credit = {
            static_cast<double>(found) /
                static_cast<double>(fresh.size() + std::max<std::size_t>(further, missing == 0 ? 1 : 0)),
            "share-of-new-rules"_message.with("right", found).with("count", fresh.size()).with("wrong", further)};
    return check;
}

void require_rules_to_put_in(const Exercise& exercise, const ExerciseStep& step) {
    const Grammar& grammar = exercise.given.grammar();
    const Substituted right = substituted(grammar, step.substitution.value());
    if (without(right.step.after, grammar.rules).empty()) throw InputError("substitution-adds-nothing"_message);
}

}  // namespace

TaskChecker substitution_checker() {
    return {{.name = "substitution",
             .needs = Task::Needs::grammar,
             .symbols = {" → ", " | ", "ε"},
             .own_keys = {"rule", "place"}},
            {.read = read_rules, .check = check_substitution, .is_in_sentences = true, .keeps_comments = true},
            require_rules_to_put_in};
}

}  // namespace cfgrade
