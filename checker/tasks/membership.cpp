// Which of some words are in the language.
#include "checker/language/membership.hpp"

#include "checker/feedback/rejection.hpp"
#include "checker/language/parser.hpp"
#include "checker/regular/ways.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/membership_reader.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_writer.hpp"

namespace cfgrade {
namespace {

/// Members and other words each carry half, and a wrong verdict cancels a right one. So one answer for all earns
/// nothing, however the words fall.
TraceCredit membership_credit(const TypedMembership& typed, const std::vector<bool>& truth) {
    std::map<bool, int> count, balance;
    int right = 0;
    for (std::size_t i = 0; i < truth.size(); ++i) {
        ++count[truth[i]];
        const auto& entry = typed.entries[i];
        if (!entry) continue;
        balance[truth[i]] += entry->is_member == truth[i] ? 1 : -1;
        right += entry->is_member == truth[i] ? 1 : 0;
    }
    const auto says = [&](bool verdict) {
        return any_of(typed.entries, [&](const auto& entry) { return entry && entry->is_member == verdict; });
    };
    double share = 0;
    for (const auto& [is_member, words] : count)
        share += static_cast<double>(balance[is_member]) / words / static_cast<double>(count.size());
    if (share < 1e-9 || !says(true) || !says(false)) return {};
    return {share, "share-of-words"_message.with("right", right).with("count", truth.size())};
}

/// A secret reference has no derivation to show.
void explain_membership(const Exercise& exercise, const Word& word, TraceCheck::Fault& fault) {
    if (const auto* finite = exercise.shown<FiniteAutomaton>()) fault.correction = way_through(*finite, word);
    if (exercise.shown<Grammar>() == nullptr) return;
    try {
        Budget budget(budgets::witness_tree);
        const Derivation derivation = derivation_of(Parser(language_of(exercise)).tree(word, budget).value());
        fault.hints = {"derivation-begins"_message.with("derivation", subrange(derivation.forms, 0, 2))};
        fault.correction = "given-derivation"_message.with("derivation", derivation.forms);
    } catch (const BudgetExhausted&) {
        // The verdict stands without it.
    } catch (const TooLarge&) {
        // Likewise.
    }
}

TraceCheck::Fault wrong_verdict(const Exercise& exercise, const Word& word, const TypedMembership::Entry& entry) {
    TraceCheck::Fault fault{
        entry.at,
        (entry.is_member ? "word-is-no-member"_message : "word-is-a-member"_message).with("word", slot::Word{word})};
    if (!entry.is_member) {
        explain_membership(exercise, word, fault);
    } else if (const auto* finite = exercise.shown<FiniteAutomaton>()) {
        fault.hints = {way_through(*finite, word)};
    } else if (const auto* automaton = exercise.shown<Automaton>()) {
        fault.hints = explain_rejection(*automaton, word);
    } else if (!exercise.key) {
        fault.hints = explain_rejection(language_of(exercise), word);
    }
    return fault;
}

Message verdict_echo(const Word& word, bool is_member) {
    return (is_member ? "echo-member"_message : "echo-no-member"_message).with("word", word_text(word));
}

Reading reading_of(const TypedMembership& typed, const std::vector<Word>& words) {
    Reading reading{.value = typed, .notes = typed.notes, .lines = {.taken = typed.lines}};
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (const auto& entry = typed.entries[i]) reading.echo.push_back(verdict_echo(words[i], entry->is_member));
    }
    return reading;
}

Reading read_verdicts(const TraceTask& task) {
    TypedMembership typed = read_membership(task);
    Reading reading = reading_of(typed, task.step.words);
    if (typed.unclear_mention) reading.doubt_without_reading(*typed.unclear_mention, "others-are-no-members"_message);
    if (reading.echo.size() == typed.entries.size()) {
        // Whatever else there is are the reasons.
        for (const Line& line : task.lines) reading.lines.explained.insert(line.number);
        return reading;
    }
    // Whoever gives one verdict to some words, and none to the rest, may have meant the opposite for those.
    const TypedMembership::Entry first =
        first_where(typed.entries, [](const auto& entry) { return entry.has_value(); })->value();
    if (any_of(typed.entries, [&](const auto& entry) { return entry && entry->is_member != first.is_member; }))
        return reading;
    for (auto& entry : typed.entries) entry = entry.value_or(TypedMembership::Entry{!first.is_member, {}});
    reading.doubt({first.at, "guess-verdicts-left-out"_message, "with-the-rest-opposite"_message,
                   "give-each-verdict"_message, Doubt::Kind::working},
                  reading_of(typed, task.step.words));
    return reading;
}

TraceCheck check_membership(const TraceTask& task, const Value& value) {
    const std::vector<Word>& words = task.step.words;
    const auto& typed = value.get<TypedMembership>();
    const std::vector<bool> truth = memberships(task.exercise, words);
    TraceCheck check;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const auto& entry = typed.entries[i];
        if (entry && entry->is_member == truth[i]) continue;
        const bool is_shown = check.other_faults.size() < limits::named_faults;
        check.add(entry && is_shown
                      ? wrong_verdict(task.exercise, words[i], *entry)
                      : TraceCheck::Fault{{}, "word-without-verdict"_message.with("word", slot::Word{words[i]})});
    }
    if (check.fault) check.credit = membership_credit(typed, truth);
    return check;
}

}  // namespace

TaskChecker membership_checker() {
    return {{.name = "membership", .word = Task::WordKind::several},
            {read_verdicts, check_membership, true},
            [](const Exercise& exercise, const ExerciseStep& step) { memberships(exercise, step.words); },
            {},
            membership_grid};
}

}  // namespace cfgrade
