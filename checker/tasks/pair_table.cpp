// The table of pairs, in which those that some word tells apart are marked: as a triangle, or as lines "(p, q): X".
// A mark may be a cross, the number of a round, or such a word.
#include "checker/tasks/state_classes.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/table_credit.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/grid.hpp"
#include "model/answer/states.hpp"
#include "model/answer/yes_or_no.hpp"
#include "model/limits.hpp"
#include "model/regular/minimisation.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

struct TypedPair {
    std::u32string text;
    Position at;
};

using TypedPairs = std::map<std::pair<int, int>, TypedPair>;  ///< the lower state first

/// What words say about a pair; nothing if they do not say.
std::optional<bool> is_marked_by(Chars words) {
    const bool says_marked = mentions(words, "marked"_words) || mentions(words, "inequivalent"_words);
    const bool says_unmarked = mentions(words, "unmarked"_words) || mentions(words, "equivalent"_words);
    const bool is_negated =
        mentions(words, "negation"_words) || mentions(words, "except"_words) || words.find(U"no ") == 0;
    if (says_marked == says_unmarked) return std::nullopt;
    return says_marked != is_negated;
}

/// A reason may follow the mark.
Chars mark_in(Chars cell) {
    const Chars first = trim(cell.substr(0, cell.find_first_of(U",(;:", 1)));
    const bool opens_with_a_sign =
        first.size() > 1 && first[1] == U' ' && (!is_letter(first[0]) || is_one_of(first[0], U"Xx"));
    return opens_with_a_sign ? first.substr(0, 1) : first;
}

class PairTableReader {
public:
    explicit PairTableReader(const TraceTask& task)
        : task_(task), automaton_(task.exercise.given.finite_automaton()), known_(automaton_) {
        shape_.rows = shape_.columns = [this](const LocatedText& cell) {
            const std::optional<MarkedState> state = marked_state(cell.chars);
            return state && known_.state(state->name) ? Form{nonterminal(state->name)} : Form{};
        };
        shape_.may_be_triangular = true;
    }

    Reading read() {
        const Lines lines =
            filtered(task_.lines, [](const Line& line) { return !is_a_ruler(line) || line.has(U"= "); });
        std::vector<const Line*> above;
        std::optional<Grid> grid;
        for (const Line& line : subrange(lines, 0, limits::trace_rows)) {
            if (line.size() > limits::table_row) throw InputError("table-row-too-long"_message, line.place());
        }
        for (const Line& line : lines) {
            std::optional<Grid> header = Grid::strictly_under(line, shape_, task_.reader, false);
            if (header && header->column_labels().size() + 1 >= automaton_.states.size() &&
                (automaton_.size() > 2 || !grid)) {
                if (!attempts_.back().empty()) attempts_.emplace_back();
                grid = std::move(header);
                explained_.insert(line.number);
                // Most books have the header at the foot.
                for (const Line* row : std::exchange(above, {})) read_row(*grid, *row);
                if (!attempts_.back().empty()) grid.reset();
            } else if (!read_named_pairs(line) && !(grid && read_row(*grid, line))) {
                above.push_back(&line);
            }
        }
        std::erase_if(attempts_, [](const TypedPairs& pairs) { return pairs.empty(); });
        if (attempts_.empty()) throw InputError("no-pair"_message);
        Reading reading = last_attempt(attempts_.size(), {}, [&](std::size_t i) { return reading_of(attempts_[i]); });
        reading.lines.explained.insert(explained_.begin(), explained_.end());
        return reading;
    }

private:
    void add(const CellEntries& entries) {
        for (const auto& [cell, entry] : entries) {
            const int first = known_.state(cell.first.name).value(), second = known_.state(cell.second.name).value();
            if (first == second) continue;
            // One half of a square is enough.
            TypedPair& typed = attempts_.back()[std::minmax(first, second)];
            if (trim(typed.text, U" -.").empty()) typed = {std::u32string(mark_in(entry.text.chars)), entry.at};
        }
    }

    bool read_row(Grid& grid, const Line& line) {
        const std::optional<CellEntries> entries =
            line.has(U"≡ ") && line.cells.size() < 2 && !line.has(U"  ") ? std::nullopt : grid.read_row(line);
        if (entries) {
            add(*entries);
            explained_.insert(line.number);
        }
        return entries.has_value();
    }

    bool read_named_pairs(const Line& line) {
        std::vector<CellName> names;
        for (const NamedState& word : states_named_in(line.chars)) {
            const Names both = members_of(word.name);
            if (both.size() == 2 && known_.state(both[0]) && known_.state(both[1]) && !known_.state(word.name))
                names.push_back({{word.begin, word.end}, {{nonterminal(both[0]), nonterminal(both[1])}}});
        }
        const CellEntries entries = statements_in(line, names, task_.reader.alphabet());
        add(entries);
        return !entries.empty() || (!names.empty() && read_list_of_pairs(line, names));
    }

    /// "Round 1: (p,q), (q,r)", or "All are marked except (p,r)".
    bool read_list_of_pairs(const Line& line, const std::vector<CellName>& names) {
        for (std::size_t i = 1; i < names.size(); ++i) {
            const Chars between =
                trim(line.from(names[i - 1].span.end).substr(0, names[i].span.begin - names[i - 1].span.end), U" ,;");
            if (!between.empty() && !is_among(between, "and"_words) && between != U"a") return false;
        }
        const Chars label = line.from(0).substr(0, names[0].span.begin),
                    sequel = trim(line.from(names.back().span.end), U" ,;.}");
        const std::optional<bool> is_marked = is_marked_by(std::u32string(label) + U" " + std::u32string(sequel));
        if (!is_marked && !(trim(label, U" {0123456789.:)").empty() && sequel.empty())) return false;
        if (!is_marked) unlabelled_ = line.place();
        for (const CellName& name : names) add({{name.cells[0], {line.slice(0, 0), line.place(name.span.begin)}}});
        for (const CellName& name : names) {
            const int first = known_.state(name.cells[0].first.name).value_or(0),
                      second = known_.state(name.cells[0].second.name).value_or(0);
            if (first != second && is_marked.value_or(true)) attempts_.back()[std::minmax(first, second)].text = U"X";
        }
        const bool marks_the_others = is_marked == false && mentions(label, "except"_words);
        for (int second = 1; second < automaton_.size() && marks_the_others; ++second) {
            for (int first = 0; first < second; ++first)
                attempts_.back().try_emplace({first, second}, TypedPair{U"X", line.place()});
        }
        return true;
    }

    [[nodiscard]] Reading reading_of(TypedPairs pairs) const {
        Reading reading;
        const auto is_a_tick = [](Chars text) { return text.size() == 1 && is_one_of(text[0], spellings::ticks); };
        const auto says_equivalent = [&](Chars text) {
            const bool is_a_sign = trim(text, U" -.=≡~≈○◯").empty() ||
                                   ((text == U"O" || text == U"o") && !task_.reader.alphabet().has(text));
            return is_a_sign || is_marked_by(text) == false ||
                   (text.size() > 1 && !task_.reader.alphabet().split(text) && yes_or_no(text) == false);
        };
        // A tick marks a pair, unless there are other marks.
        const bool has_other_marks = any_of(pairs, [&](const auto& each) {
            return !says_equivalent(each.second.text) && !is_a_tick(each.second.text);
        });
        std::map<int, Names> rows;
        for (auto& [states, typed] : pairs) {
            reading.lines.add(typed.at.line, true);
            if (task_.reader.vocabulary().has_prose(typed.text) && !says_equivalent(typed.text) &&
                !is_marked_by(typed.text) && reading.doubts.empty())
                reading.doubt_without_reading(typed.at, "guess-pair-is-marked"_message);
            if (says_equivalent(typed.text) || (has_other_marks && is_a_tick(typed.text)))
                typed.text.clear();
            else
                rows[states.second].push_back("(" + automaton_.name(states.first) + ", " +
                                              automaton_.name(states.second) + "): X");
        }
        for (const auto& [state, marks] : rows) reading.echo.push_back("echo"_message.with("text", join(marks, "; ")));
        if (unlabelled_) reading.doubt_without_reading(*unlabelled_, "guess-pair-is-marked"_message);
        reading.value = std::move(pairs);
        return reading;
    }

    const TraceTask& task_;
    const FiniteAutomaton& automaton_;
    KnownStates known_;
    TableShape shape_;
    std::vector<TypedPairs> attempts_{1};
    std::set<int> explained_;
    std::optional<Position> unlabelled_;  ///< a list of pairs that might be the equivalent ones
};

TraceCheck check_pairs(const TraceTask& task, const Value& value) {
    const FiniteAutomaton& automaton = task.exercise.given.finite_automaton();
    const auto& typed = value.get<TypedPairs>();
    const Partition classes = equivalent_states(automaton);
    TraceCheck check;
    TableTally tally;
    std::size_t unmarked = 0;
    for (int second = 1; second < automaton.size(); ++second) {
        for (int first = 0; first < second; ++first) {
            const TypedPair own = typed.contains({first, second}) ? typed.at({first, second}) : TypedPair{};
            const bool differ = classes[first] != classes[second], is_right = differ != own.text.empty();
            // Marking only the pairs with one final state takes no thought, and nor does marking all.
            tally.add(is_right ? TableTally::Entry::right : TableTally::Entry::wrong,
                      {differ == (automaton.is_final(first) != automaton.is_final(second))});
            unmarked += own.text.empty() ? 1 : 0;
            if (!is_right && check.other_faults.size() < limits::named_faults)
                check.add(fault_in_pair(automaton, first, second, own.at));
        }
    }
    if (check.fault && unmarked > 0) check.credit = tally.credit("share-of-cells"_message);
    return check;
}

void require_a_small_table(const Exercise& exercise, const ExerciseStep& step) {
    require_determinism(exercise, step);
    const std::size_t states = exercise.given.finite_automaton().states.size();
    if (states < 2 || states > limits::paired_states)
        throw InputError("states-for-pairs"_message.with("limit", limits::paired_states));
}

}  // namespace

TaskChecker pair_table_checker() {
    return {{.name = "pair-table", .needs = Task::Needs::finite_automaton, .symbols = {"X"}, .needs_determinism = true},
            {[](const TraceTask& task) { return PairTableReader(task).read(); }, check_pairs},
            require_a_small_table,
            {},
            pair_grid};
}

}  // namespace cfgrade
