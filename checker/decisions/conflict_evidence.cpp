// Students show their working, and then point at the conflict. So only the lines that speak of one are read, if there
// are any.
#include "checker/decisions/evidence.hpp"
#include "checker/forms/determinism.hpp"
#include "checker/predictive/table_reader.hpp"
#include "checker/traces/run_reader.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t most_named = 4;
constexpr double share_for_half_of_it = 0.5;

bool speaks_of_a_conflict(const Line& line) {
    const bool has_the_empty_set = line.has_one_of(spellings::empty_set_signs) || line.has(U"{}");
    const bool denies_it = (has_the_empty_set && !line.has(U"≠") && !line.has(U"!=")) || line.has(U"no conflict") ||
                           line.has(U"No conflict") ||
                           (mentions(line.chars, "disjoint"_words) && !mentions(line.chars, "not"_words));
    return !denies_it && (line.has(U"∩") || mentions(line.chars, "conflict"_words));
}

/// The "not" of "not LL(1), since A is left-recursive" denies something else.
bool denies_recursion(const Line& line) {
    const std::size_t verdict = line.chars.find(U"LL(1)");
    const bool has_the_verdict_first =
        verdict != Chars::npos && !mentions(line.from(0).substr(0, verdict), "left-recursion"_words);
    return mentions(line.from(has_the_verdict_first ? verdict : 0), "not-or-without"_words);
}

Lines lines_on_conflicts(const Lines& lines) {
    const Lines some = filtered(lines, speaks_of_a_conflict);
    return some.empty() ? lines : some;
}

using Entries = std::vector<std::pair<TableCell, Rule>>;

/// It names cells, a left-recursive nonterminal, two rules, or configurations.
struct TypedConflict {
    Position at = {};
    std::vector<TableCell> cells = {};
    std::string left_recursive = {};
    std::vector<Rule> rules = {};
    Entries entries = {};  ///< what stands in the cells
    std::vector<Configuration> configurations = {};
    std::vector<Move> moves = {};  ///< those that are written out beside the configurations
};

Reading conflict_in(const Lines& lines, TypedConflict conflict, Echo echo) {
    conflict.at = lines[0].place();
    Reading reading{std::move(conflict), std::move(echo)};
    for (const Line& line : lines) reading.lines.add(line.number, true);
    return reading;
}

class ConflictReader {
public:
    explicit ConflictReader(const TraceTask& task) : task_(task), reader_(task.reader) {}

    Reading read() {
        const Lines on_conflicts = lines_on_conflicts(task_.lines);
        std::optional<Reading> found = by_a_table();
        if (!found) found = by_cells(on_conflicts);
        if (!found) found = by_left_recursion();
        if (!found) found = by_rules(on_conflicts);
        if (!found) found = by_right_sides(filtered(task_.lines, speaks_of_a_conflict));
        if (!found) found = by_rules(task_.lines);
        if (!found) found = by_symbols(on_conflicts);
        return found.value_or(Reading{});
    }

private:
    [[nodiscard]] Reading on_cells(const Lines& lines, const std::vector<TableCell>& cells,
                                   const Entries& entries = {}) const {
        const LookaheadSpelling spelling(task_.exercise.terminals);
        return conflict_in(lines, {.cells = cells, .entries = entries}, mapped(cells, [&](const TableCell& cell) {
                               return "echo"_message.with("text", cell_name_text(cell, spelling));
                           }));
    }

    std::optional<Reading> by_a_table() {
        std::vector<TableCell> cells;
        Entries entries;
        std::set<int> numbers;
        try {
            const Reading table = read_predictive_table(task_);
            for (const auto& [cell, entry] : table.value.get<TypedPredictiveTable>()) {
                if (entry.rules.size() < 2) continue;
                cells.push_back(cell);
                for (const Rule& rule : entry.rules) entries.emplace_back(cell, rule);
                numbers.insert(entry.at.line);
            }
        } catch (const InputError&) {
            return std::nullopt;
        }
        if (cells.empty()) return std::nullopt;
        const auto is_among_them = [&](const Line& line) {
            return line.number >= *numbers.begin() && line.number <= *numbers.rbegin();
        };
        const Lines lines = filtered(task_.lines, is_among_them);
        return on_cells(lines.empty() ? task_.lines : lines, cells, entries);
    }

    std::optional<Reading> by_cells(const Lines& lines) {
        std::vector<TableCell> cells;
        for (const Line& line : lines) {
            for (const CellName& name : cell_names_in(line, reader_)) append(cells, mapped(name.cells, table_cell));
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
                const bool is_an_article = word.size() == 1 && to_small(word[0]) == U'a' && line[end] == U' ' &&
                                           mentions(line.from(end).substr(0, 5), "after-an-article"_words);
                if (is_an_article) continue;
                if (const auto name = reader_.nonterminal_in(word)) add_once(names, name->name);
                if (reader_.alphabet().has(word.chars) && !is_one_of(word[0], U"(),."))
                    next.insert(Lookahead::of(word.utf8()));
                if (word.chars == U"$" && !reader_.alphabet().has(U"$")) next.insert(Lookahead::end());
            }
        }
        return {names, next};
    }

    std::optional<Reading> by_left_recursion() {
        Lines lines;
        bool goes_on = false;
        for (const Line& line : task_.lines) {
            const bool says_so = mentions(line.chars, "left-recursion"_words) && !denies_recursion(line);
            if (says_so || (goes_on && !line.follows_gap)) lines.push_back(line);
            goes_on = says_so && !line.chars.ends_with(U'.');
        }
        const Names names = symbols_in(lines).first;
        if (names.empty()) return std::nullopt;
        return conflict_in(lines, {.left_recursive = names[0]}, {"echo-left-recursive"_message.with("name", names[0])});
    }

    /// "rules 2 and 3"
    [[nodiscard]] std::vector<Rule> numbered_rules_in(const Line& line) const {
        std::vector<Rule> rules;
        bool is_a_list = false;
        for (const std::u32string& word : pieces(line.chars, U" ,.:;()")) {
            const Rule* rule = reader_.numbered_rule(word);
            if (is_a_list && rule != nullptr) rules.push_back(*rule);
            is_a_list = mentions(word, "rule"_words) ||
                        (is_a_list && (rule != nullptr || is_among(word, "and-between-numbers"_words)));
        }
        return rules;
    }

    std::optional<Reading> by_rules(const Lines& lines) {
        std::vector<Rule> rules;
        for (const Line& line : lines) {
            for (const Rule& rule : concatenated(reader_.rules_in(line), numbered_rules_in(line))) {
                if (rules.size() <= most_named) add_once(rules, rule);
            }
        }
        const bool is_of_one_head = all_of(rules, [&](const Rule& rule) { return rule.head == rules[0].head; });
        if (rules.size() < 2 || rules.size() >= most_named || !is_of_one_head) return std::nullopt;
        return conflict_in(lines, {.rules = rules}, {"echo-rules"_message.with("rules", rules)});
    }

    /// "FIRST(aB) ∩ FIRST(a) ≠ ∅"
    std::optional<Reading> by_right_sides(const Lines& lines) {
        if (lines.empty() || lines.size() >= most_named) return std::nullopt;
        const Line& line = lines[0];
        const auto argument_in = [&](const LocatedText& side) -> std::optional<Form> {
            const std::size_t open = side.chars.find(U'('), close = side.chars.rfind(U')');
            const LocatedText inside = side.slice(open + 1, close).trimmed();
            const bool is_a_set =
                close != Chars::npos && mentions_in_a_compound(side.slice(0, open).chars, "first"_words);
            return is_a_set && reader_.is_form(inside) ? std::optional(reader_.form(inside)) : std::nullopt;
        };
        const std::size_t sign = line.chars.find(U'∩');
        if (sign == Chars::npos) return std::nullopt;
        const auto first = argument_in(line.slice(0, sign)),
                   second = argument_in(line.slice(sign + 1, line.chars.find_first_of(U"=≠!", sign)));
        if (!first || !second || first == second) return std::nullopt;
        for (const std::string& head : task_.grammar().nonterminals) {
            const std::vector<Rule> rules{{head, *first}, {head, *second}};
            if (all_of(rules, [&](const Rule& rule) { return contains(task_.grammar().rules, rule); }))
                return conflict_in({line}, {.rules = rules}, {"echo-rules"_message.with("rules", rules)});
        }
        return std::nullopt;
    }

    /// "FIRST(A) ∩ FOLLOW(A) = {b}"
    std::optional<Reading> by_symbols(const Lines& lines) {
        const auto [names, next] = symbols_in(filtered(lines, speaks_of_a_conflict));
        if (names.size() != 1 || next.empty()) return std::nullopt;
        return on_cells(lines, mapped(next, [name = names[0]](const Lookahead& each) {
                            return TableCell{name, each};
                        }));
    }

    const TraceTask& task_;
    FormReader& reader_;
};

TraceCheck check_cells(const TraceTask& task, const TypedConflict& typed, const PredictiveTable& table) {
    const std::vector<TableCell> conflicts = conflicts_in(table);
    const auto has_a_conflict = [&](const TableCell& cell) {
        return any_of(conflicts, [&](const TableCell& known) { return known.first == cell.first; });
    };
    const TableCell* wrong =
        first_where(typed.cells, [&](const TableCell& cell) { return !contains(conflicts, cell); });
    const LookaheadSpelling spelling(task.exercise.terminals);
    TraceCheck check;
    if (wrong != nullptr)
        check.add({typed.at, "cell-has-no-conflict"_message.with("cell", cell_name_text(*wrong, spelling))});
    for (const auto& [cell, rule] : typed.entries) {
        if (!contains(conflicts, cell) || contains(table.at(cell), rule)) continue;
        const bool is_foreign = !contains(task.grammar().rules, rule);
        check.add({typed.at, (is_foreign ? "cell-has-foreign-rule"_message : "rule-not-in-cell"_message)
                                 .with("rule", rule)
                                 .with("cell", cell_name_text(cell, spelling))});
    }
    if (!check.fault) return check;
    // The right nonterminal is half of the evidence.
    if (typed.cells.size() <= 2 && any_of(typed.cells, has_a_conflict))
        check.credit = {share_for_half_of_it, "share-of-evidence"_message};
    return check;
}

TraceCheck check_conflict(const TraceTask& task, const Value& value) {
    const auto& typed = value.get<TypedConflict>();
    const PredictiveTable table = predictive_table(task.grammar());
    if (!typed.cells.empty()) return check_cells(task, typed, table);
    const auto has_it = [&](const Names& group) { return contains(group, typed.left_recursive); };
    const auto has_two_of_them = [&](const auto& cell) {
        return count_where(cell.second, [&](const Rule& rule) { return contains(typed.rules, rule); }) > 1;
    };
    if (any_of(recursive_groups(task.grammar(), Recursion::left), has_it)) return {};
    if (any_of(table, has_two_of_them)) {
        const Rule* bystander = first_where(typed.rules, [&](const Rule& rule) {
            return !any_of(table,
                           [&](const auto& cell) { return cell.second.size() > 1 && contains(cell.second, rule); });
        });
        if (bystander == nullptr) return {};
        return {{{typed.at, "rule-in-no-conflict"_message.with("rule", *bystander)}},
                {share_for_half_of_it, "share-of-evidence"_message}};
    }
    return {{{typed.at, typed.rules.empty() ? "not-left-recursive"_message.with("name", typed.left_recursive)
                                            : "rules-do-not-clash"_message.with("rules", typed.rules)}}};
}

/// With the top where the sheet has it, unless the bottom symbol shows that it is on the left.
std::optional<Configuration> triple_in(const LocatedText& typed, const Exercise& exercise) {
    const Automaton& automaton = exercise.given.automaton();
    auto triple = configuration_in(typed, TripleStyle::top_on_the_left, automaton, exercise.terminals);
    const bool is_turned = triple && exercise.notation.top == AutomatonNotation::Top::right && !triple->stack.empty() &&
                           triple->stack.back() != automaton.bottom;
    if (is_turned) triple->stack = reversed(triple->stack);
    return triple;
}

/// The moves that a line copies from a sheet which writes them without brackets.
std::vector<Move> copied_moves(const Line& line, const Exercise& exercise) {
    const std::vector<Move>& moves = exercise.given.automaton().moves;
    if (exercise.notation.style == AutomatonNotation::Style::function || moves.size() > limits::repaired_moves ||
        line.has(U"("))
        return {};
    const auto bare = [](Chars text) { return symbols_only(text, U"()→->,:/|=δ"); };
    const std::u32string typed = bare(line.from(0).substr(0, limits::rule_length));
    const auto texts =
        mapped(moves, [&](const Move& move) { return bare(to_code_points(move_text(move, exercise.notation))); });
    WorkMeter::count(moves.size() * (5'000 + 10 * typed.size()));
    const auto found = filtered(texts, [&](const std::u32string& text) { return typed.find(text) != Chars::npos; });
    std::vector<Move> copied;
    for (std::size_t i = 0; i < moves.size(); ++i) {
        // One whose text lies within that of a longer one was not meant.
        const auto is_around_it = [&](const std::u32string& other) {
            return other != texts[i] && other.find(texts[i]) != Chars::npos;
        };
        if (contains(found, texts[i]) && !any_of(found, is_around_it)) copied.push_back(moves[i]);
    }
    return copied;
}

/// Each (state, input, stack) in the lines, which may be the left side of a move.
std::vector<Configuration> triples_in(const Lines& lines, const Exercise& exercise) {
    constexpr std::size_t longest = 200;
    std::vector<Configuration> triples;
    for (const Line& line : subrange(lines, 0, limits::trace_rows)) {
        for (const Move& move : triples.size() <= most_named ? copied_moves(line, exercise) : std::vector<Move>{})
            add_once(triples, Configuration{move.from, move.read, move.pop});
        for (std::size_t open = line.chars.find(U'('); open != Chars::npos && triples.size() <= most_named;
             open = line.chars.find(U'(', open + 1)) {
            const LocatedText inside =
                line.slice(open + 1, open + 1 + std::min(line.from(open + 1).substr(0, longest).find(U')'), longest));
            WorkMeter::count(100 * longest);
            if (const auto triple = triple_in(inside, exercise)) add_once(triples, *triple);
        }
    }
    return triples;
}

/// Each (state, input, stack) = (state, stack) in the lines, with as many right sides as follow.
std::vector<Move> moves_in(const Lines& lines, const Exercise& exercise) {
    std::vector<Move> moves;
    for (const Line& line : subrange(lines, 0, limits::trace_rows)) {
        std::optional<Configuration> left;
        for (const LocatedText& piece : subrange(line.split(U')'), 0, 20)) {
            const std::size_t open = piece.chars.rfind(U'(');
            if (open == Chars::npos) break;
            LocatedText inside = piece.slice(open + 1);
            const std::size_t comma = inside.chars.find(U',');
            const bool is_a_right_side = left && comma != Chars::npos && comma == inside.chars.rfind(U',') &&
                                         piece.slice(0, open).trimmed(U" =∋{,→->").empty();
            if (!is_a_right_side) {
                left = triple_in(inside, exercise);
                continue;
            }
            inside.chars.insert(comma, U",ε");
            inside.places.insert(inside.places.begin(), 2, inside.place());
            if (const auto right = triple_in(inside, exercise))
                moves.push_back({left->state, left->input, left->stack, right->state, right->stack});
        }
    }
    return moves;
}

std::vector<Message> configuration_messages(const std::vector<Configuration>& triples) {
    return mapped(triples,
                  [](const Configuration& triple) { return "configuration"_message.with("configuration", triple); });
}

Reading read_rival_moves(const TraceTask& task) {
    Lines lines = lines_on_conflicts(task.lines);
    if (triples_in(lines, task.exercise).empty()) lines = task.lines;
    const std::vector<Configuration> triples = triples_in(lines, task.exercise);
    if (triples.empty() || triples.size() >= most_named) return {};
    return conflict_in(lines, {.configurations = triples, .moves = moves_in(lines, task.exercise)},
                       {"echo"_message.with("text", configuration_messages(triples))});
}

TraceCheck check_rival_moves(const TraceTask& task, const Value& value) {
    const Automaton& automaton = task.exercise.given.automaton();
    const std::vector<Configuration>& triples = value.get<TypedConflict>().configurations;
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
    if (are_two || has_a_choice) {
        const Move* foreign = first_where(value.get<TypedConflict>().moves,
                                          [&](const Move& move) { return !contains(automaton.moves, move); });
        if (foreign == nullptr) return {};
        return {{{value.get<TypedConflict>().at, "move-not-in-automaton"_message.with("move", *foreign)}},
                {share_for_half_of_it, "share-of-place"_message}};
    }
    return {{{value.get<TypedConflict>().at,
              "moves-are-no-rivals"_message.with("configurations", configuration_messages(triples))}}};
}

}  // namespace

EvidenceKind evidence_of_a_conflict() {
    return {[](const TraceTask& task) { return ConflictReader(task).read(); }, check_conflict};
}

EvidenceKind evidence_of_rival_moves() { return {read_rival_moves, check_rival_moves}; }

}  // namespace cfgrade
