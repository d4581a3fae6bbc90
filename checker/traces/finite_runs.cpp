#include "checker/traces/finite_runs.hpp"

#include "checker/traces/credit.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/sequence.hpp"
#include "model/answer/states.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/subsets.hpp"

namespace cfgrade {
namespace {

struct FiniteConfiguration {
    std::string state;
    Position at;
    std::optional<Word> unread = {};
    std::optional<Word> read = {};  ///< by the move that leads here

    [[nodiscard]] std::string text() const {
        return (read ? "-" + word_text(*read) + "→ " : "") +
               (unread ? "(" + state + ", " + word_text(*unread) + ")" : state);
    }
};

using TypedFiniteRun = std::vector<FiniteConfiguration>;

class FiniteRunReader {
public:
    explicit FiniteRunReader(const TraceTask& task) : task_(task), known_(task.exercise.given.finite_automaton()) {}

    std::vector<TypedFiniteRun> runs() {
        std::vector<TypedFiniteRun> all(1);
        for (const Line& line : task_.lines) {
            if (announces_an_attempt(line) && !all.back().empty()) all.emplace_back();
            const std::vector<StepSign> signs = step_signs_in(line, task_.reader.alphabet());
            TypedFiniteRun own = signs.empty() ? listed_in(line) : joined_in(steps_between(line, signs));
            TypedFiniteRun& run = all.back();
            // A line may begin by repeating the end of the line before.
            const bool repeats = !signs.empty() && signs[0].span.begin > 0 && !own.empty() && !run.empty() &&
                                 !own[0].read && own[0].state == run.back().state && own[0].unread == run.back().unread;
            append(run, subrange(own, repeats ? 1 : 0));
            if (!own.empty()) lines.insert(line.number);
            if (run.size() > limits::trace_rows)
                throw InputError("run-too-long"_message.with("limit", limits::trace_rows), line.place());
        }
        std::erase_if(all, [](const TypedFiniteRun& run) { return run.empty(); });
        if (all.empty()) throw InputError("no-finite-run"_message);
        return all;
    }

    std::set<int> lines;

private:
    [[nodiscard]] Word word_in(Chars text) const { return parse_word(to_utf8(text), task_.exercise.terminals); }
    [[nodiscard]] bool is_a_word(Chars text) const { return without(word_in(text), task_.exercise.terminals).empty(); }
    [[nodiscard]] bool is_a_state(const std::string& name) const {
        return known_.state(name) || (is_a_set_of_states(name) && known_.subset(name));
    }

    /// "p", "(p, ab)" or "pab".
    [[nodiscard]] std::optional<FiniteConfiguration> configuration_at(const LocatedText& text,
                                                                      const NamedState& word) const {
        const Position at = text.place(word.begin);
        if (is_a_state(word.name)) return FiniteConfiguration{word.name, at};
        const Chars typed = text.from(word.begin).substr(0, word.end - word.begin);
        if (const std::vector<Chars> parts =
                is_one_of(typed[0], U"([<") ? arguments_in(typed.substr(1, typed.size() - 2)) : std::vector<Chars>{};
            parts.size() == 2)
            return FiniteConfiguration{state_name(parts[0]), at, word_in(parts[1])};
        for (std::size_t length = std::min(typed.size(), limits::name_length); length-- > 1;) {
            if (known_.state(state_name(typed.substr(0, length))) && is_a_word(typed.substr(length)))
                return FiniteConfiguration{state_name(typed.substr(0, length)), at, word_in(typed.substr(length))};
        }
        return std::nullopt;
    }

    /// Each piece has one configuration, and perhaps the label of the next arrow. Words may stand at both ends.
    [[nodiscard]] TypedFiniteRun joined_in(const LocatedTexts& pieces) const {
        TypedFiniteRun run;
        std::optional<Word> read;
        for (const LocatedText& whole : pieces) {
            const LocatedText piece = whole.slice(0, whole.chars.find_last_not_of(U" -") + 1);
            const std::size_t dash = piece.chars.rfind(U'-');
            const Chars label =
                dash == Chars::npos || &whole == &pieces.back() ? U"" : trim(piece.from(dash + 1), U" ()[]");
            const bool has_a_label = !label.empty() && is_a_word(label);
            const LocatedText text = piece.slice(0, has_a_label ? dash : Chars::npos);
            std::vector<NamedState> words = states_named_in(text.chars);
            if (&whole == pieces.data())
                words = reversed(subrange(words, words.size() - std::min<std::size_t>(words.size(), 1)));
            if (!words.empty() &&
                (&whole != pieces.data() || !task_.reader.vocabulary().is_prose(to_code_points(words[0].name)) ||
                 configuration_at(text, words[0]))) {
                run.push_back(configuration_at(text, words[0])
                                  .value_or(FiniteConfiguration{words[0].name, text.place(words[0].begin)}));
                run.back().read = read;
            }
            read = has_a_label ? std::optional(word_in(label)) : std::nullopt;
        }
        // "… ⊢ (r, ε) → accept"
        while (!run.empty() && !run.back().unread && !is_a_state(run.back().state) && run.back().state.size() > 3)
            run.pop_back();
        return run;
    }

    /// "p, q, r", "p a q b r", or the row "p | ab". Nothing if the line has anything else.
    [[nodiscard]] TypedFiniteRun listed_in(const Line& line) const {
        const LocatedText text = line.slice(std::max(line.chars.find(U':') + 1, skip_label(line, 0)));
        const std::vector<NamedState> words = states_named_in(text.chars);
        TypedFiniteRun run;
        std::optional<Word> read;
        for (const NamedState& word : words) {
            const Chars typed = text.from(word.begin).substr(0, word.end - word.begin);
            if (const std::optional<FiniteConfiguration> found = configuration_at(text, word)) {
                run.push_back(*found);
                run.back().read = std::exchange(read, std::nullopt);
            } else if (!run.empty() && is_a_word(typed)) {
                (words.size() == 2 ? run.back().unread : read) = word_in(typed);
            } else if (run.empty() || !run.back().unread) {
                return {};
            } else {
                break;
            }
        }
        return run;
    }

    const TraceTask& task_;
    KnownStates known_;
};

/// A state, and how many letters have been read.
using RunPlace = std::pair<int, std::size_t>;

class FiniteRunRules {
public:
    explicit FiniteRunRules(const TraceTask& task)
        : automaton(task.exercise.given.finite_automaton()),
          word(task.word()),
          known(automaton),
          letters_(automaton.letters_of(word)) {}

    /// With the numbers of their moves.
    [[nodiscard]] std::vector<std::pair<int, RunPlace>> steps_from(const RunPlace& from) const {
        std::vector<std::pair<int, RunPlace>> steps;
        const auto first =
            std::lower_bound(automaton.moves.begin(), automaton.moves.end(), Transition{from.first, no_letter, 0});
        for (auto move = first; move != automaton.moves.end() && move->from == from.first; ++move) {
            if (move->letter == no_letter || (from.second < word.size() && move->letter == letters_[from.second]))
                steps.push_back({static_cast<int>(move - automaton.moves.begin()),
                                 {move->to, from.second + (move->letter == no_letter ? 0 : 1)}});
        }
        return steps;
    }

    [[nodiscard]] bool shows(const FiniteConfiguration& typed, const RunPlace& from, const RunPlace& to) const {
        return known.state(typed.state) == to.first && (!typed.unread || *typed.unread == subrange(word, to.second)) &&
               (!typed.read || *typed.read == subrange(word, from.second, to.second));
    }

    [[nodiscard]] bool accepts_in(const RunPlace& place) const {
        return place.second == word.size() && automaton.is_final(place.first);
    }
    [[nodiscard]] std::string text(const RunPlace& place) const {
        return FiniteConfiguration{automaton.name(place.first), {}, subrange(word, place.second)}.text();
    }

    const FiniteAutomaton& automaton;
    const Word& word;
    KnownStates known;

private:
    std::vector<int> letters_;
};

TraceCheck check_sets_of_runs(const FiniteRunRules& rules, const TypedFiniteRun& typed) {
    const std::vector<StateSet> sets = sets_along(rules.automaton, rules.word);
    std::size_t right = 0;
    while (right < std::min(sets.size(), typed.size()) && rules.known.subset(typed[right].state) == sets[right])
        ++right;
    if (right == sets.size() && right == typed.size()) return {};
    TraceCheck check{{{typed[std::min(right, typed.size() - 1)].at,
                       "run-set-wrong"_message.with("word", slot::Word{subrange(rules.word, 0, right)})}}};
    // A set counts if it is right, or follows from the one before it.
    const Successors successors(rules.automaton);
    const std::vector<int> letters = rules.automaton.letters_of(rules.word);
    std::size_t sound = 0;
    for (std::size_t i = 1; i < std::min(sets.size(), typed.size()); ++i) {
        const std::optional<StateSet> before = rules.known.subset(typed[i - 1].state),
                                      own = rules.known.subset(typed[i].state);
        const bool follows =
            before && own && !own->empty() && *own == successors.closure(successors.step(*before, letters[i - 1]));
        sound += follows || own == sets[i] ? 1 : 0;
    }
    sound = std::min(sound, letters.size() - std::min<std::size_t>(letters.size(), 1));
    if (sound > 1)
        check.credit = {static_cast<double>(sound) / static_cast<double>(letters.size()),
                        "share-of-steps"_message.with("right", sound).with("count", letters.size())};
    return check;
}

std::optional<TraceCheck::Fault> first_fault_of(const FiniteRunRules& rules, const TypedFiniteRun& typed) {
    std::set<RunPlace> current;
    for (const int start : rules.automaton.starts) {
        if (rules.shows(typed[0], {start, 0}, {start, 0})) current.insert({start, 0});
    }
    if (current.empty())
        return TraceCheck::Fault{
            typed[0].at, "run-wrong-start"_message.with("configuration", rules.text({rules.automaton.starts[0], 0}))};
    for (std::size_t i = 1; i < typed.size(); ++i) {
        std::set<RunPlace> next;
        Names possible;
        for (const RunPlace& from : current) {
            for (const auto& [move, to] : rules.steps_from(from)) {
                if (possible.size() < 5) add_once(possible, rules.text(to));
                if (rules.known.state(typed[i].state) == to.first && rules.shows(typed[i], from, to)) next.insert(to);
            }
        }
        if (next.empty())
            return TraceCheck::Fault{typed[i].at,
                                     "run-wrong-step"_message.with("step", i)
                                         .with("from", rules.text(*current.rbegin()))
                                         .with("to", typed[i].text()),
                                     possible.empty() ? "no-move-applies"_message
                                                      : "moves-that-apply"_message.with("configurations", possible)};
        current = std::move(next);
    }
    if (any_of(current, [&](const RunPlace& place) { return rules.accepts_in(place); })) return std::nullopt;
    return TraceCheck::Fault{typed.back().at,
                             "run-does-not-accept"_message.with("configuration", rules.text(*current.rbegin()))};
}

}  // namespace

FiniteRun finite_run_on(const Exercise& exercise, const ExerciseStep& step) {
    std::optional<FiniteRun> run = accepting_run(exercise.given.finite_automaton(), step.word.value());
    if (!run) throw InputError("word-not-accepted"_message);
    return std::move(*run);
}

Reading read_finite_run(const TraceTask& task) {
    FiniteRunReader reader(task);
    const std::vector<TypedFiniteRun> runs = reader.runs();
    Reading reading = last_attempt(runs.size(), {"guess-last-run"_message, "keep-one-run"_message}, [&](std::size_t i) {
        Reading attempt{runs[i], mapped(runs[i], [](const FiniteConfiguration& each) {
                            return "echo"_message.with("text", each.text());
                        })};
        for (const FiniteConfiguration& each : runs[i]) attempt.lines.add(each.at.line, true);
        return attempt;
    });
    reading.lines.explained.insert(reader.lines.begin(), reader.lines.end());
    return reading;
}

TraceCheck check_finite_run(const TraceTask& task, const Value& value) {
    const auto& typed = value.get<TypedFiniteRun>();
    const FiniteRunRules rules(task);
    const auto is_a_set = [&](const FiniteConfiguration& each) {
        return is_a_set_of_states(each.state) && !rules.known.state(each.state);
    };
    if (any_of(typed, is_a_set)) return check_sets_of_runs(rules, typed);
    TraceCheck check{first_fault_of(rules, typed)};
    if (!check.fault) return check;
    const FiniteRun model = finite_run_on(task.exercise, task.step);
    const int own_start = rules.known.state(typed[0].state).value_or(-1);
    const RunPlace start{contains(rules.automaton.starts, own_start) ? own_start : model.start, 0};
    const TypedFiniteRun rows = subrange(typed, rules.shows(typed[0], start, start) ? 1 : 0);
    const auto steps_from = [&](const RunPlace& from, Budget& budget) {
        auto steps = rules.steps_from(from);
        budget.spend(100 + (200 + 40 * rules.word.size()) * steps.size());
        return steps;
    };
    const auto claimed = [&](std::size_t row) -> std::optional<RunPlace> {
        const std::optional<int> state = rules.known.state(rows[row].state);
        const std::optional<Word>& unread = rows[row].unread;
        if (!state || !unread || unread->size() > rules.word.size()) return std::nullopt;
        return RunPlace{*state, rules.word.size() - unread->size()};
    };
    const TraceRules<RunPlace> alignment{
        start,
        rows.size(),
        steps_from,
        [&](std::size_t row, const RunPlace& from, int /*move*/, const RunPlace& to, Budget& /*budget*/) {
            return rules.shows(rows[row], from, to) ? Fit::exact : Fit::none;
        },
        claimed,
        [&](const RunPlace& place) { return rules.accepts_in(place); },
        [&](std::size_t row) { return rows[row].at; }};
    const std::vector<Transition>& moves = rules.automaton.moves;
    check.credit = TraceAligner(alignment).credit(mapped(model.moves, [&](const Transition& move) {
        return static_cast<int>(std::lower_bound(moves.begin(), moves.end(), move) - moves.begin());
    }));
    return check;
}

}  // namespace cfgrade
