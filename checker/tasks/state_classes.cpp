// The classes of equivalent states: {p, q} {r}. People show the rounds that lead there, or only the classes that
// split, so each class takes its members out of the earlier ones.
#include "checker/tasks/state_classes.hpp"

#include "checker/tasks/task_checker.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/cells.hpp"
#include "model/answer/states.hpp"
#include "model/answer/table.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/minimisation.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

struct TypedClasses {
    std::vector<int> class_of;     ///< by state; −1 if it is not named
    std::vector<Position> places;  ///< by class
};

/// The groups in brackets, or else the lists between bars, or chains such as p ≡ q.
std::vector<StateSet> classes_in(const Line& line, const KnownStates& known) {
    std::vector<StateSet> classes;
    std::vector<NamedState> words = states_named_in(line.chars);
    for (const NamedState& word : words) {
        Names groups{word.name};
        // The whole partition may have braces of its own.
        const Names members = members_of(word.name);
        if (any_of(members, [&](const std::string& name) { return members_of(name).size() > 1 && !known.state(name); }))
            groups = members;
        for (const std::string& group : groups) {
            const bool is_a_group =
                is_one_of(line[word.begin], U"{[(") && (line[word.begin] != U'(' || !is_letter(line[word.begin - 1]));
            const Names own = members_of(group);
            const auto is_known = [&](const std::string& name) { return known.state(name).has_value(); };
            if (!is_a_group || own.empty()) continue;
            if (all_of(own, is_known))
                classes.push_back(mapped(own, [&](const std::string& name) { return known.state(name).value(); }));
            else if (const std::optional<StateSet> packed = known.subset(group))
                classes.push_back(*packed);
            else if (any_of(own, is_known) && own.size() > 1 && line[word.begin] == U'{')
                throw InputError("no-such-state"_message.with("state", *first_where(own, std::not_fn(is_known))),
                                 line.place(word.begin));
        }
    }
    if (!classes.empty()) return classes;
    const bool has_chains = line.has_one_of(U"≡~≈") || count_of(line.chars, U'=') > 1 ||
                            (line.has(U"=") && !words.empty() && known.state(words[0].name));
    const Chars listed = has_chains ? line.from(0) : line.from(line.chars.find_first_of(U":=") + 1);
    for (const std::u32string& piece : pieces(listed, has_chains ? U",;|" : U";|/")) {
        StateSet& members = classes.emplace_back();
        for (const NamedState& word : states_named_in(piece)) {
            const std::optional<StateSet> some = known.subset(word.name);
            if (!some) return {};
            append(members, *some);
        }
    }
    return without(classes, {StateSet{}});
}

Partition with_singletons(const TypedClasses& typed) {
    std::vector<int> classes = typed.class_of;
    for (std::size_t state = 0; state < classes.size(); ++state)
        classes[state] = classes[state] < 0 ? -1 - static_cast<int>(state) : classes[state];
    return renumbered(classes);
}

/// A round may be a transition table that is cut into classes, each with a Roman numeral before its first state. Such a
/// table becomes one line of sets, in the place of its first row. `rows` gets the others.
Lines with_class_tables_as_sets(const Lines& lines, const KnownStates& known, std::set<int>& rows) {
    const auto is_a_numeral = [&](const NamedState& word) {
        return word.name.find_first_not_of("IVX") == std::string::npos && !known.state(word.name);
    };
    Lines out;
    bool is_open = false;
    for (const Line& line : subrange(lines, 0, limits::trace_rows)) {
        const std::vector<NamedState> words = states_named_in(line.from(0).substr(0, limits::table_row));
        const std::size_t label = !words.empty() && is_a_numeral(words[0]) ? 1 : 0;
        const bool is_a_row = words.size() > label + 1 && known.state(words[label].name) &&
                              all_of(subrange(words, label + 1), is_a_numeral) && (is_open || label == 1);
        if (!is_a_row) {
            is_open &= is_a_ruler(line);
            if (!is_open) out.push_back(line);
            continue;
        }
        if (!std::exchange(is_open, true)) out.push_back({{}, {}, {}, line.number});
        LocatedText& sets = out.back();
        if (label == 0) sets = sets.slice(0, sets.size() - 1);
        sets.add((label == 1 ? U" {" : U",") + to_code_points(words[label].name) + U"}", line.place());
        rows.insert(line.number);
    }
    return out;
}

Reading read_classes(const TraceTask& task) {
    const FiniteAutomaton& automaton = task.exercise.given.finite_automaton();
    const KnownStates known(automaton);
    std::vector<Reading> attempts;
    TypedClasses typed{std::vector<int>(automaton.states.size(), -1), {}};
    Reading reading;
    const Lines lines = with_class_tables_as_sets(task.lines, known, reading.lines.explained);
    for (const Line& line : lines) {
        if (line.size() > limits::table_row) throw InputError("table-row-too-long"_message, line.place());
        // The minimal automaton may follow.
        const Chars label = line.from(0).substr(0, line.chars.find_first_of(U":={"));
        const bool is_a_header = (trim(label) == U"F" && !known.state("F")) ||
                                 (mentions(label, "state"_words) &&
                                  (mentions(label, "final-or-accepting"_words) || mentions(label, "start-part"_words)));
        const std::vector<StateSet> classes =
            line.has(U"δ") || is_a_header ? std::vector<StateSet>{} : classes_in(line, known);
        std::map<int, int> of_the_line;
        for (const StateSet& members : classes) {
            for (const int state : members) {
                typed.class_of[state] = static_cast<int>(typed.places.size());
                ++of_the_line[state];
            }
            typed.places.push_back(line.place());
        }
        if (of_the_line.empty()) continue;
        reading.lines.add(line.number, true);
        reading.value = typed;
        const bool is_whole = of_the_line.size() == typed.class_of.size();
        if (is_whole) reading.doubts.clear();
        // Several rounds on one line name all states equally often.
        const auto [rarest, commonest] = std::minmax_element(
            of_the_line.begin(), of_the_line.end(), [](auto one, auto other) { return one.second < other.second; });
        if (commonest->second > (is_whole ? rarest->second : 1))
            reading.doubt_without_reading(line.place(),
                                          "guess-last-class"_message.with("state", automaton.name(commonest->first)));
        if (attempts.size() > limits::doubts) attempts.erase(attempts.begin());
        if (is_whole || &line == &lines.back()) attempts.push_back(reading);
    }
    if (reading.value.empty()) throw InputError("no-class"_message);
    if (attempts.empty() || attempts.back().lines.taken != reading.lines.taken) attempts.push_back(reading);
    return last_attempt(attempts.size(), {}, [&](std::size_t i) {
        const Names sets = mapped(classes_of(with_singletons(attempts[i].value.get<TypedClasses>())),
                                  [&](const StateSet& members) { return subset_name(automaton, members); });
        attempts[i].echo = {"echo"_message.with("text", join(sets, " "))};
        return attempts[i];
    });
}

std::size_t count_of_classes(const std::vector<int>& classes) {
    return std::set<int>(classes.begin(), classes.end()).size();
}

/// The slips are the splits and the mergers that would make it right. It earns nothing if it has no true merger, or
/// only sets the final states apart.
TraceCheck check_classes(const TraceTask& task, const Value& value) {
    const FiniteAutomaton& automaton = task.exercise.given.finite_automaton();
    const auto& typed = value.get<TypedClasses>();
    const Partition own = with_singletons(typed), right = equivalent_states(automaton);
    // Courses may drop the unreachable states first.
    const StateSet reached = reachable_states(automaton);
    const StateSet states = filtered(automaton.all_states(),
                                     [&](int state) { return typed.class_of[state] >= 0 || contains(reached, state); });
    TraceCheck check;
    std::set<std::pair<int, int>> told;
    for (const int second : states) {
        for (const int first : states) {
            const bool is_together = own[first] == own[second];
            if (first >= second || is_together == (right[first] == right[second]) ||
                told.size() >= limits::named_faults)
                continue;
            if (!told.insert(is_together ? std::pair(own[first], -1) : std::pair(-1, right[first])).second) continue;
            check.add(fault_in_pair(automaton, first, second,
                                    typed.class_of[second] >= 0 ? typed.places[typed.class_of[second]] : Position{}));
        }
    }
    const auto classes_by = [&](auto key) { return renumbered(mapped(states, key)); };
    const Partition of_own = classes_by([&](int state) { return own[state]; });
    const std::size_t wanted = count_of_classes(classes_by([&](int state) { return right[state]; })),
                      common = count_of_classes(
                          classes_by([&](int state) { return own[state] * automaton.size() + right[state]; })),
                      slips = 2 * common - wanted - count_of_classes(of_own);
    const bool has_a_merger = common < states.size() || wanted == states.size();
    const bool is_thoughtless = count_of_classes(of_own) == 1 ||
                                of_own == classes_by([&](int state) { return automaton.is_final(state) ? 1 : 0; });
    if (check.fault && has_a_merger && !is_thoughtless && slips < wanted)
        check.credit = {1 - static_cast<double>(slips) / static_cast<double>(wanted),
                        "share-of-classes"_message.with("count", wanted).with("wrong", slips)};
    return check;
}

}  // namespace

void require_determinism(const Exercise& exercise, const ExerciseStep& /*step*/) {
    if (!is_deterministic(exercise.given.finite_automaton())) throw InputError("needs-determinism"_message);
}

TraceCheck::Fault fault_in_pair(const FiniteAutomaton& automaton, int first, int second, Position at) {
    const auto about_the_pair = [&](const Message& message) {
        return message.with("first", automaton.name(first)).with("second", automaton.name(second));
    };
    const std::optional<Word> word = word_between(automaton, first, second);
    if (!word) return {at, about_the_pair("states-equivalent"_message)};
    return {at,
            about_the_pair("states-differ"_message),
            {},
            {"word-between-states"_message.with("word", slot::Word{*word})}};
}

TaskChecker state_classes_checker() {
    return {{.name = "state-classes",
             .needs = Task::Needs::finite_automaton,
             .symbols = {"{", "}"},
             .needs_determinism = true},
            {read_classes, check_classes},
            require_determinism};
}

}  // namespace cfgrade
