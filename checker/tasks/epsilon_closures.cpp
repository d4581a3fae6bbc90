// The ε-closure of each state: E(p) = {p, q}, or a row for each state.
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/table_credit.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/cells.hpp"
#include "model/answer/named_cells.hpp"
#include "model/answer/states.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

struct TypedClosure {
    Names members;
    Position at;
};

using TypedClosures = std::map<int, TypedClosure>;

/// "E(p)", "ε-closure({p})" and so on, or else the state that opens the line.
std::vector<CellName> closure_names_in(const Line& line, const KnownStates& known) {
    std::vector<CellName> names;
    const std::vector<NamedState> words = states_named_in(line.chars);
    for (const NamedState& word : words) {
        if (line[word.begin] != U'(' || word.begin == 0 || !known.state(word.name)) continue;
        const std::size_t begin =
            line.chars.find_last_of(U" ,;=∪", word.begin - (line[word.begin - 1] == U' ' ? 2 : 1)) + 1;
        if (is_among(line.from(begin).substr(0, word.begin - begin), "closure"_words) ||
            mentions(line.from(begin).substr(0, word.begin - begin), "closure"_words))
            names.push_back({{begin, word.end}, {{nonterminal(word.name), {}}}});
    }
    // "the closure of p is …"
    const NamedState* first =
        first_where(words, [&](const NamedState& word) { return known.state(word.name).has_value(); });
    const bool is_in_words = names.empty() && first != nullptr && first->begin > 5 && first->begin < 40 &&
                             mentions(line.from(0).substr(0, first->begin), "closure"_words) &&
                             line.from(first->end).find_first_of(U"{:=") < 6;
    if (is_in_words) return {{{first->begin, first->end}, {{nonterminal(first->name), {}}}}};
    const bool opens_the_line = names.empty() && words.size() > 1 && words[0].begin < 3 && known.state(words[0].name);
    return opens_the_line ? std::vector<CellName>{{{words[0].begin, words[0].end}, {{nonterminal(words[0].name), {}}}}}
                          : names;
}

/// The last side of a calculation. Nothing if it is words.
std::optional<Names> closure_in(const LocatedText& value, const KnownStates& known) {
    const LocatedText last = value.split(U'=').back();
    std::vector<NamedState> words = states_named_in(last.chars);
    // "is {p, q}", "only p"
    if (words.size() > 1 && !known.state(words[0].name) && !is_a_set_of_states(words[0].name) &&
        !is_digit(words[0].name.back()) && words[0].name.size() > 1 && words[0].name[0] != '[')
        words.erase(words.begin());
    if (words.empty()) return std::nullopt;
    if (last.has(U"∪")) {
        if (!all_of(words, [](const NamedState& word) { return is_a_set_of_states(word.name); })) return std::nullopt;
        Names members;
        for (const NamedState& word : words) append(members, without(members_of(word.name), members));
        return members;
    }
    const bool is_one_set = is_a_set_of_states(words[0].name) || words[0].name[0] == '[';
    if (is_one_set) return members_of(words[0].name);
    const auto is_a_name = [&](const NamedState& word) { return known.state(word.name) || word.name.size() < 3; };
    return all_of(words, is_a_name) ? std::optional(mapped(words, [](const NamedState& word) { return word.name; }))
                                    : std::nullopt;
}

/// Picks the closure from the rows of a table that has more columns, and turns a table on its side.
class ClosureTable {
public:
    ClosureTable(const KnownStates& known, const Alphabet& alphabet) : known_(known), alphabet_(alphabet) {}

    /// Nothing unless the line belongs to such a table.
    std::optional<CellEntries> entries_in(const Line& line) {
        if (line.has_one_of(U"=∪")) return std::nullopt;
        const std::vector<NamedState> words = states_named_in(line.chars);
        const std::size_t sets =
            count_where(words, [](const NamedState& word) { return is_a_set_of_states(word.name); });
        const auto entry = [&](const std::string& state, const NamedState& set) {
            return CellEntries::value_type{{nonterminal(state), {}},
                                           {line.slice(set.begin, set.end), line.place(set.begin)}};
        };
        const Names states =
            filtered(mapped(words, [](const NamedState& word) { return word.name; }),
                     [&](const std::string& name) { return !is_a_set_of_states(name) && known_.state(name); });
        if (const Names above = std::exchange(header_, {}); sets > 1 && sets == above.size() && states.empty()) {
            CellEntries entries;
            for (const NamedState& word : words) {
                if (is_a_set_of_states(word.name)) entries.push_back(entry(above[entries.size()], word));
            }
            return entries;
        }
        if (sets == 0 && states.size() > 1 && !line.has_one_of(U",:")) header_ = states;
        const LocatedTexts cells =
            cells_of(line, alphabet_, has_borders(line, alphabet_) ? Separator::borders : Separator::gaps);
        for (std::size_t i = 1; i < cells.size() && states.empty() && sets == 0; ++i) {
            if (mentions(cells[i].slice(cells[i].chars.find(U'-') + 1).chars, "closure"_words)) column_ = i;
        }
        if (sets < 2 || sets + 1 != words.size() || !known_.state(words[0].name)) return std::nullopt;
        if (column_ == 0 || column_ > sets) guessed = line.place();
        return CellEntries{entry(words[0].name, column_ == 0 || column_ > sets ? words.back() : words[column_])};
    }

    std::optional<Position> guessed;  ///< a row whose header does not say where the closure is

private:
    const KnownStates& known_;
    const Alphabet& alphabet_;
    Names header_;
    std::size_t column_ = 0;
};

Reading read_closures(const TraceTask& task) {
    const FiniteAutomaton& automaton = task.exercise.given.finite_automaton();
    const KnownStates known(automaton);
    std::vector<TypedClosures> attempts(1);
    ClosureTable table(known, task.reader.alphabet());
    for (const Line& line : task.lines) {
        if (line.size() > limits::table_row) throw InputError("table-row-too-long"_message, line.place());
        const std::vector<CellName> names = closure_names_in(line, known);
        const std::optional<CellEntries> row = table.entries_in(line);
        // The line before was a header.
        if (row && row->size() > 1) attempts.assign(1, {});
        CellEntries entries = row ? *row : statements_in(line, names, task.reader.alphabet());
        if (entries.empty() && names.size() == 1)
            entries.push_back({names[0].cells[0], {line.slice(names[0].span.end), line.place()}});
        for (const auto& [cell, entry] : entries) {
            const std::optional<Names> members = closure_in(entry.text, known);
            const int state = known.state(cell.first.name).value();
            if (members && attempts.back().contains(state) && attempts.size() < limits::doubts)
                attempts.push_back(attempts.back());
            if (members) attempts.back()[state] = {*members, entry.at};
        }
    }
    if (attempts[0].empty()) throw InputError("no-closure"_message);
    return last_attempt(attempts.size(), {}, [&](std::size_t i) {
        Reading reading{attempts[i]};
        if (table.guessed) reading.doubt_without_reading(*table.guessed, "guess-last-set"_message);
        for (const auto& [state, closure] : attempts[i]) {
            reading.lines.add(closure.at.line, true);
            reading.echo.push_back(
                "echo"_message.with("text", "E(" + automaton.name(state) + ") = {" + join(closure.members, ",") + "}"));
        }
        return reading;
    });
}

TraceCheck check_closures(const TraceTask& task, const Value& value) {
    const FiniteAutomaton& automaton = task.exercise.given.finite_automaton();
    const auto& typed = value.get<TypedClosures>();
    const KnownStates known(automaton);
    const Successors successors(automaton);
    TraceCheck check;
    TableTally tally;
    for (int state = 0; state < automaton.size(); ++state) {
        const StateSet right = successors.closure({state});
        const TypedClosure own = typed.contains(state) ? typed.at(state) : TypedClosure{};
        const Names strangers = filtered(
            own.members, [&](const std::string& name) { return !contains(right, known.state(name).value_or(-1)); });
        const StateSet lacking = without(
            right, mapped(own.members, [&](const std::string& name) { return known.state(name).value_or(-1); }));
        const bool is_right = strangers.empty() && lacking.empty();
        tally.add(is_right ? TableTally::Entry::right : TableTally::Entry::wrong, {right.size() == 1});
        if (is_right) continue;
        const Message fault = !strangers.empty()      ? "closure-has-stranger"_message.with("other", strangers[0])
                              : typed.contains(state) ? "closure-incomplete"_message
                                                      : "closure-left-out"_message;
        const Message hint =
            contains(lacking, state) ? "closure-has-its-state"_message : "closure-follows-chains"_message;
        check.add({own.at, fault.with("state", automaton.name(state)),
                   "echo"_message.with("text", "E(" + automaton.name(state) + ") = " + subset_name(automaton, right)),
                   typed.contains(state) && strangers.empty() ? std::vector{hint} : std::vector<Message>{}});
    }
    if (check.fault) check.credit = tally.credit("share-of-sets"_message);
    return check;
}

}  // namespace

TaskChecker epsilon_closures_checker() {
    return {.task = {.name = "epsilon-closures", .needs = Task::Needs::finite_automaton, .symbols = {"{", "}"}},
            .exact = {read_closures, check_closures},
            .grid = closure_grid};
}

}  // namespace cfgrade
