// Each line is a table's header, a row, some moves, statements about states, or a remark. A new table, an announcement,
// or a header that comes again begins another automaton, since people show the steps that lead to their answer.
#include "model/notation/regular/finite_reader.hpp"

#include "model/answer/assignments.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/comments.hpp"
#include "model/limits.hpp"
#include "model/notation/regular/finite_assembly.hpp"
#include "model/notation/regular/finite_tables.hpp"
#include "model/regular/constructions.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

class FiniteTextReader {
public:
    FiniteTextReader(const Lines& lines, const ReadOptions& options)
        : options_(options), letters_(options), tables_(letters_, options.terminals.value_or(Names{})) {
        lines_ = with_tuples_joined(without_comments(lines, letters_.alphabet().with_signs(U"-#"), remarks_));
        std::erase_if(lines_, [](const Line& line) { return line.empty() || is_a_ruler(line); });
        const Line none;
        for (std::size_t i = 0; i < lines_.size() && !has_a_stack && moves_ <= 4 * limits::rules; ++i) {
            try {
                read_line(lines_[i], i + 1 < lines_.size() ? lines_[i + 1] : none);
            } catch (const InputError& error) {
                has_a_stack |= error.problems()[0].message == "finite-has-a-stack"_message;
                faults_.push_back({drafts_.size() - 1, error.problems()[0]});
            }
        }
    }

    Reading read() {
        // What follows the last moves is said about them.
        while (drafts_.size() > 1 && drafts_.back().moves.empty()) {
            const std::vector<FiniteStatement> statements = drafts_.back().statements;
            drafts_.pop_back();
            append(drafts_.back().statements, statements);
        }
        Reading reading;
        try {
            if (moves_ > 4 * limits::rules)
                throw InputError("automaton-limit-moves"_message.with("count", moves_).with("limit", limits::rules));
            for (const auto& [draft, fault] : faults_) {
                if (draft + 1 >= drafts_.size() || has_a_stack) reading.error(fault.at, fault.message);
            }
            reading.is_blank = lines_.empty();
            if (reading.errors.empty() && moves_ == 0 && (drafts_[0].statements.empty() || !doubtful_.empty()))
                reading.error({}, "finite-no-move"_message);
            if (!reading.errors.empty()) return reading;
            reading = last_attempt(drafts_.size(), {"guess-last-automaton"_message}, [&](std::size_t i) {
                return assemble_finite_automaton(std::move(drafts_[i]), options_);
            });
        } catch (const InputError& error) {
            return {.errors = error.problems()};
        }
        reading.notes = concatenated(remarks_.notes, reading.notes);
        account_for_lines(reading);
        return reading;
    }

    bool has_a_stack = false;
    bool has_a_distinctive_move = false;
    bool has_a_rule = false;

private:
    void begin_another() {
        if (drafts_.back().moves.empty() || options_.is_given) return;
        FiniteDraft next{.earlier_statements =
                             concatenated(drafts_.back().earlier_statements, drafts_.back().statements)};
        next.earlier_statements =
            subrange(next.earlier_statements,
                     next.earlier_statements.size() - std::min(next.earlier_statements.size(), limits::states));
        drafts_.push_back(std::move(next));
    }

    void add(MovesOfALine found, int line) {
        FiniteDraft& draft = drafts_.back();
        moves_ += found.moves.size();
        draft.moves.insert(draft.moves.end(), std::make_move_iterator(found.moves.begin()),
                           std::make_move_iterator(found.moves.end()));
        append(draft.marked, found.marked);
        if (!found.marked.empty()) draft.lines.insert(line);
    }

    void read_line(const Line& line, const Line& next) {
        const bool has_statements = line.cells.size() < 2 && line.has_one_of(U"=:");
        if (!has_statements && !next.empty() && tables_.opens(line, next)) {
            begin_another();
            drafts_.back().is_a_table = true;
            has_a_distinctive_move |= tables_.is_distinctive();
            drafts_.back().lines.insert(line.number);
            return;
        }
        if (std::optional<MovesOfALine> row = tables_.row(line)) return add(std::move(*row), line.number);
        MovesOfALine found = finite_moves_in(line, letters_);
        if (!found.moves.empty() && !drafts_.back().is_a_table && trim(found.rest.chars).empty()) {
            has_a_distinctive_move |= found.moves[0].is_distinctive;
            return add(std::move(found), line.number);
        }
        const std::vector<FiniteStatement> statements = finite_statements_in(found.rest.trimmed());
        // "Final automaton:" announces, and "Final: q" does not.
        const bool names_states = any_of(
            statements, [](const FiniteStatement& each) { return !each.is_in_a_sentence && !each.names.empty(); });
        const bool is_a_caption = found.moves.empty() && !names_states && line.chars.ends_with(U':') &&
                                  !mentions(line.chars, "state"_words) && line.has(U" ");
        if (found.moves.empty() && !names_states && (is_a_caption || statements.empty()) && announces_an_attempt(line))
            begin_another();
        const bool follows_a_table = !found.moves.empty() && drafts_.back().is_a_table;
        if (follows_a_table || any_of(statements, [&](const FiniteStatement& each) { return comes_again(each); }))
            begin_another();
        if (!is_a_caption) add_statements(statements, line);
        has_a_distinctive_move |= any_of(found.moves, [](const StatedMove& move) { return move.is_distinctive; });
        const bool is_idle = found.moves.empty() && found.marked.empty() && !names_states;
        const bool has_a_sign_of_a_move = find_arrow(found.rest) != Chars::npos || found.rest.has(U"δ(");
        has_a_rule |= has_a_sign_of_a_move && is_idle && clear_rule_start(line).has_value();
        if (has_a_sign_of_a_move) doubtful_.insert(line.number);
        if (has_a_sign_of_a_move && is_idle && !Vocabulary(letters_.alphabet()).has_prose(line.chars))
            throw InputError(
                line.has(U"δ(") || !has_a_rule ? "finite-broken-move"_message : "finite-unlabelled-move"_message,
                line.place());
        add(std::move(found), line.number);
    }

    [[nodiscard]] bool comes_again(const FiniteStatement& statement) const {
        const auto has_its_role = [&](const FiniteStatement& other) {
            return other.role == statement.role && !other.is_in_a_sentence;
        };
        return statement.role <= FiniteStatement::Role::states && !statement.is_in_a_sentence &&
               any_of(drafts_.back().statements, has_its_role);
    }

    void add_statements(const std::vector<FiniteStatement>& statements, const Line& line) {
        FiniteDraft& draft = drafts_.back();
        for (const FiniteStatement& statement : statements) {
            const bool is_a_way_of_accepting =
                line.chars.starts_with(U"accept") && (line.has(U"-state") || line.has(U"stack") || line.has(U"both"));
            if (statement.role == FiniteStatement::Role::stack || is_a_way_of_accepting)
                throw InputError("finite-has-a-stack"_message, line.place());
            if (draft.statements.size() < 4 * limits::states) draft.statements.push_back(statement);
            if (statement.role == FiniteStatement::Role::states || statement.role == FiniteStatement::Role::terminals)
                draft.lines.insert(line.number);
        }
    }

    /// A line that was not taken is a doubt if it has a sign of a move or of a drawing, or is little but states.
    void account_for_lines(Reading& reading) const {
        const KnownStates known(reading.value.finite_automaton());
        std::set<int> doubtful;
        for (const Line& line : lines_) {
            reading.lines.add(line.number, false);
            if (reading.lines.explained.contains(line.number)) continue;
            const std::vector<NamedState> words = reading.lines.taken.contains(line.number)
                                                      ? std::vector<NamedState>{}
                                                      : states_named_in(line.from(0).substr(0, limits::table_row));
            const std::size_t states =
                count_where(words, [&](const NamedState& word) { return known.state(word.name).has_value(); });
            const bool is_wordless = !reading.lines.taken.contains(line.number) && line.has_one_of(U"|/\\^<>_") &&
                                     !Vocabulary(letters_.alphabet()).has_prose(line.chars);
            if (doubtful_.contains(line.number) || is_wordless || states > 1 ||
                (states == 1 && (words.size() < 4 || mentions(line.chars, "loop"_words))))
                doubtful.insert(line.number);
        }
        if (doubtful.empty()) return;
        if (options_.is_given) return reading.error({*doubtful.begin(), 0}, "finite-broken-move"_message);
        reading.doubts.push_back({.at = {*doubtful.begin(), 0},
                                  .guess = "guess-lines-are-remarks"_message.with("lines", doubtful),
                                  .kind = Doubt::Kind::unread,
                                  .needs_no_note = true});
    }

    const ReadOptions& options_;
    LetterReader letters_;
    TransitionTables tables_;
    Reading remarks_;
    Lines lines_;
    std::vector<FiniteDraft> drafts_{1};
    std::vector<std::pair<std::size_t, Diagnostic>> faults_;  ///< with their drafts
    std::set<int> doubtful_;
    std::size_t moves_ = 0;
};

}  // namespace

Reading read_finite_automaton(const Lines& lines, const ReadOptions& options) {
    return FiniteTextReader(lines, options).read();
}

std::optional<Reading> read_if_finite_automaton(const Lines& lines, const ReadOptions& options) {
    // The first rule of a grammar settles it, and spares a long one the rest.
    const auto is_a_plain_rule = [](const Line& line) {
        if (line[0] == U'δ') return false;
        const std::optional<RuleStart> start = clear_rule_start(line);
        return start && is_capital(line[start->name]) && !line.has_one_of(U":[") && !line.has(U" on ") &&
               !line.has(U"->|");
    };
    if (any_of(lines, is_a_plain_rule)) return std::nullopt;
    FiniteTextReader reader(lines, options);
    if (reader.has_a_stack || reader.has_a_rule || !reader.has_a_distinctive_move) return std::nullopt;
    return reader.read();
}

Reading reading_of_drawn(const Automaton& drawn, const Names& starts, const Names& states, const ReadOptions& options) {
    const std::optional<FiniteAutomaton> finite = as_finite_automaton(drawn);
    if (!finite) throw InputError("finite-has-a-stack"_message);
    FiniteAutomaton automaton = *finite;
    for (const std::string& name : without(states, states_of(drawn))) automaton.add_state(name);
    append(automaton.starts,
           filtered(automaton.all_states(), [&](int state) { return contains(starts, automaton.name(state)); }));
    NameSet taken;
    for (FiniteAutomaton::State& state : automaton.states) {
        const std::optional<MarkedState> typed = marked_state(to_code_points(state.name));
        state.name = typed ? typed->name : "q";
        while (!taken.insert(state_key(state.name)).second)
            state.name = "q" + std::to_string(taken.size()) + (state.name.starts_with('q') ? state.name.substr(1) : "");
    }
    if (options.terminals) automaton = over(std::move(automaton), *options.terminals);
    automaton.tidy();
    enforce_limits(automaton);
    return {automaton};
}

}  // namespace cfgrade
