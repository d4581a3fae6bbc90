// Students show their working, and then point at the conflict. So only the lines that speak of one are read, if there
// are any.
#include "checker/decisions/evidence.hpp"
#include "checker/forms/determinism.hpp"
#include "checker/predictive/lookahead_reader.hpp"
#include "checker/predictive/table_reader.hpp"
#include "checker/traces/run_reader.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t most_named = 4;
constexpr double share_for_half_of_it = 0.5;

bool speaks_of_a_conflict(const Line& line) {
    const bool denies_it = line.has_one_of(spellings::empty_set_signs) || line.has(U"{}") || line.has(U"no conflict") ||
                           line.has(U"No conflict") ||
                           (mentions(line.chars, "disjoint") && !mentions(line.chars, "not"));
    return !denies_it && (line.has(U"∩") || mentions(line.chars,
                                                     "conflict konflikt both clash intersect overlap same common share "
                                                     "recurs rekur beide obe oba two choice choose"));
}

Lines telling_lines(const Lines& lines) {
    const Lines telling = filtered(lines, speaks_of_a_conflict);
    return telling.empty() ? lines : telling;
}

TraceCheck verdict_on(const Lines& lines, bool is_true, const Message& echo, const Message& fault) {
    TraceCheck check{{}, {echo}, {}};
    for (const Line& line : lines) check.taken.insert(line.number);
    if (!is_true) check.fault = {lines[0].place(), fault};
    return check;
}

class ConflictEvidence {
public:
    explicit ConflictEvidence(const TraceTask& task)
        : task_(task),
          grammar_(task.grammar()),
          reader_(task.exercise),
          spelling_(task.exercise.terminals),
          table_(predictive_table(grammar_)) {}

    std::optional<TraceCheck> check() {
        if (std::optional<TraceCheck> found = by_a_table()) return found;
        const Lines telling = telling_lines(task_.lines);
        std::optional<TraceCheck> found = by_cells(telling);
        if (!found) found = by_left_recursion(telling);
        if (!found) found = by_rules(telling);
        if (!found) found = by_rules(task_.lines);
        return found ? found : by_symbols(telling);
    }

private:
    [[nodiscard]] bool has_conflict(const TableCell& cell) const {
        return table_.contains(cell) && table_.at(cell).size() > 1;
    }

    [[nodiscard]] bool has_conflict_for(const std::string& name) const {
        return any_of(conflicts_in(table_), [&](const TableCell& cell) { return cell.first == name; });
    }

    /// The right nonterminal is half of the evidence.
    [[nodiscard]] TraceCheck on_cells(const Lines& lines, const std::vector<TableCell>& cells) const {
        const TableCell* wrong = first_where(cells, [&](const TableCell& cell) { return !has_conflict(cell); });
        const std::string name = cell_name_text(wrong != nullptr ? *wrong : cells[0], spelling_);
        TraceCheck check = verdict_on(lines, wrong == nullptr, "echo"_message.with("text", name),
                                      "cell-has-no-conflict"_message.with("cell", name));
        const bool is_near =
            cells.size() <= 2 && any_of(cells, [&](const TableCell& cell) { return has_conflict_for(cell.first); });
        if (wrong != nullptr && is_near) check.credit = {share_for_half_of_it, "share-of-evidence"_message};
        return check;
    }

    std::optional<TraceCheck> by_a_table() {
        std::vector<TableCell> cells;
        std::set<int> numbers;
        try {
            for (const auto& [cell, entry] : read_predictive_table(task_).cells) {
                if (entry.rules.size() < 2) continue;
                cells.push_back(cell);
                numbers.insert(entry.at.line);
            }
        } catch (const InputError&) {
            return std::nullopt;
        }
        if (cells.empty()) return std::nullopt;
        return on_cells(filtered(task_.lines,
                                 [&](const Line& line) {
                                     return line.number >= *numbers.begin() && line.number <= *numbers.rbegin();
                                 }),
                        cells);
    }

    std::optional<TraceCheck> by_cells(const Lines& lines) {
        std::vector<TableCell> cells;
        for (const Line& line : lines) {
            for (const CellName& name : cell_names_in(line, reader_)) append(cells, name.cells);
        }
        return cells.empty() || cells.size() > most_named ? std::nullopt : std::optional(on_cells(lines, cells));
    }

    /// The nonterminals and the lookaheads that stand by themselves. The article "a" is none.
    std::pair<Names, LookaheadSet> symbols_in(const Lines& lines) {
        Names names;
        LookaheadSet next;
        for (const Line& line : lines) {
            for (std::size_t at = 0; at < line.size();) {
                const std::size_t end = std::max(spellings::name_end(line.chars, at), at + 1);
                const LocatedText word = line.slice(std::exchange(at, end), end);
                const bool is_an_article =
                    word.size() == 1 && to_small(word[0]) == U'a' && line[end] == U' ' &&
                    mentions(line.from(end).substr(0, 5), "conf firs foll clas comm cell look term");
                if (is_an_article) continue;
                if (const auto name = nonterminal_in(word, reader_)) add_once(names, *name);
                if (reader_.alphabet().has(word.chars) && !is_one_of(word[0], U"(),."))
                    next.insert(Lookahead::of(word.utf8()));
                if (word.chars == U"$" && !reader_.alphabet().has(U"$")) next.insert(Lookahead::end());
            }
        }
        return {names, next};
    }

    std::optional<TraceCheck> by_left_recursion(const Lines& all) {
        const Lines lines = filtered(all, [](const Line& line) {
            return mentions(line.chars, "recurs rekur levorek linksrek") && !mentions(line.chars, "not without");
        });
        const Names names = symbols_in(lines).first;
        if (names.empty()) return std::nullopt;
        const bool is_true = any_of(recursive_groups(grammar_, Recursion::left),
                                    [&](const Names& group) { return contains(group, names[0]); });
        return verdict_on(lines, is_true, "echo-left-recursive"_message.with("name", names[0]),
                          "not-left-recursive"_message.with("name", names[0]));
    }

    /// "rules 2 and 3"
    [[nodiscard]] std::vector<Rule> numbered_rules_in(const Line& line) const {
        std::vector<Rule> rules;
        bool is_a_list = false;
        for (const std::u32string& word : pieces(line.chars, U" ,.:;()")) {
            const bool is_a_number =
                word.size() < 5 && all_of(word, is_digit) && std::stoul(to_utf8(word)) - 1 < grammar_.rules.size();
            if (is_a_list && is_a_number) rules.push_back(grammar_.rules[std::stoul(to_utf8(word)) - 1]);
            is_a_list = mentions(word, "rule production pravid regel") ||
                        (is_a_list && (is_a_number || is_among(word, "and und a")));
        }
        return rules;
    }

    std::optional<TraceCheck> by_rules(const Lines& lines) {
        std::vector<Rule> rules;
        for (const Line& line : lines) {
            for (const Rule& rule : concatenated(rules_quoted_in(line, reader_), numbered_rules_in(line))) {
                if (rules.size() <= most_named) add_once(rules, rule);
            }
        }
        const bool is_of_one_head = all_of(rules, [&](const Rule& rule) { return rule.head == rules[0].head; });
        if (rules.size() < 2 || rules.size() >= most_named || !is_of_one_head) return std::nullopt;
        const bool is_true = any_of(table_, [&](const auto& cell) {
            return filtered(cell.second, [&](const Rule& rule) { return contains(rules, rule); }).size() > 1;
        });
        return verdict_on(lines, is_true, "echo-rules"_message.with("rules", rules),
                          "rules-do-not-clash"_message.with("rules", rules));
    }

    /// "FIRST(A) ∩ FOLLOW(A) = {b}"
    std::optional<TraceCheck> by_symbols(const Lines& lines) {
        const auto [names, next] = symbols_in(filtered(lines, speaks_of_a_conflict));
        if (names.size() != 1 || next.empty()) return std::nullopt;
        return on_cells(lines, mapped(next, [name = names[0]](const Lookahead& each) {
                            return TableCell{name, each};
                        }));
    }

    const TraceTask& task_;
    const Grammar& grammar_;
    FormReader reader_;
    LookaheadSpelling spelling_;
    PredictiveTable table_;
};

/// Each (state, input, stack) in the lines, which may be the left side of a move.
std::vector<Configuration> triples_in(const Lines& lines, const Exercise& exercise) {
    constexpr std::size_t longest = 200;
    std::vector<Configuration> triples;
    for (const Line& line : lines) {
        for (std::size_t open = line.chars.find(U'('); open != Chars::npos && triples.size() <= most_named;
             open = line.chars.find(U'(', open + 1)) {
            const LocatedText inside =
                line.slice(open + 1, open + 1 + std::min(line.from(open + 1).substr(0, longest).find(U')'), longest));
            WorkMeter::count(100 * longest);
            if (const auto triple = configuration_in(inside, exercise.automaton.value(), exercise.terminals))
                add_once(triples, *triple);
        }
    }
    return triples;
}

}  // namespace

std::optional<TraceCheck> check_conflict(const TraceTask& task) { return ConflictEvidence(task).check(); }

std::optional<TraceCheck> check_rival_moves(const TraceTask& task) {
    const Automaton& automaton = task.exercise.automaton.value();
    Lines lines = telling_lines(task.lines);
    if (triples_in(lines, task.exercise).empty()) lines = task.lines;
    const std::vector<Configuration> triples = triples_in(lines, task.exercise);
    if (triples.empty() || triples.size() >= most_named) return std::nullopt;
    const std::vector<Move> moves = filtered(automaton.moves, [&](const Move& move) {
        return contains(triples, Configuration{move.from, move.read, move.pop});
    });
    const bool are_two = any_of(moves, [&](const Move& move) {
        return any_of(moves, [&](const Move& other) { return &other != &move && are_rivals(move, other); });
    });
    const bool has_a_choice = any_of(triples, [&](const Configuration& triple) {
        return filtered(automaton.moves, [&](const Move& move) {
                   return after_move(automaton, triple, move).has_value();
               }).size() > 1;
    });
    const std::vector<Message> named = mapped(
        triples, [](const Configuration& triple) { return "configuration"_message.with("configuration", triple); });
    return verdict_on(lines, are_two || has_a_choice, "echo"_message.with("text", named),
                      "moves-are-no-rivals"_message.with("configurations", named));
}

}  // namespace cfgrade
