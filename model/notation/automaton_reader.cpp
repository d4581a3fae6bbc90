// A move's fields are cut into symbols only once all headers and moves are known. What the headers leave open, such as
// the bottom symbol, is inferred from the moves and noted.
#include "model/notation/automaton_reader.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_text.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/move_styles.hpp"
#include "model/notation/rule_start.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Text = std::u32string;
using Texts = std::vector<Text>;
using Field = AutomatonText::Field;

class AutomatonReader {
public:
    AutomatonReader(const Lines& lines, const ReadOptions& options, Reading& reading)
        : options_(options), alphabet_(options.terminals), reading_(reading), text_(lines, alphabet_, reading) {}

    Automaton assemble() {
        Automaton automaton;
        add_moves(automaton);
        for (const Field field : {Field::start, Field::bottom}) {
            if (text_.items(field).size() > 1) reading_.error(text_.headers[field].second, "Name just one here.");
        }
        if (text_.items(Field::start).empty() && automaton.moves.empty())
            throw InputError("There is neither a start state nor a move.");
        automaton.start =
            text_.items(Field::start).empty() ? automaton.moves[0].from : text_.revealed(text_.items(Field::start)[0]);
        if (text_.items(Field::start).empty())
            reading_.note({}, "The start was assumed to be " + automaton.start + ", where the first move begins.");
        automaton.finals = mapped(text_.items(Field::finals), [&](const Text& name) { return text_.revealed(name); });
        for (const std::string& state : part(concatenated({automaton.start}, automaton.finals), 0, limits::states)) {
            if (!any_of(automaton.moves, [&](const Move& move) { return move.from == state || move.to == state; }))
                reading_.note({}, "The state " + state + " is in no move. Is it a typo?");
        }
        if (!text_.has(Field::bottom)) automaton.bottom = guess_bottom(automaton);
        if (!text_.items(Field::bottom).empty()) automaton.bottom = text_.revealed(text_.items(Field::bottom)[0]);
        const auto keeps_bottom_on_top = [&](const Move& move) {
            return move.push.size() > 1 && move.pop == Names{move.push[0]} && move.push[0] == automaton.bottom &&
                   move.push.back() != move.push[0];
        };
        if (const Move* move = first_where(automaton.moves, keeps_bottom_on_top))
            reading_.note(move->at, "This move leaves the bottom symbol on top. Is the order of its push reversed?");

        const std::optional<Acceptance> stated = AutomatonText::acceptance_in(text_.value(Field::accept));
        if (text_.has(Field::accept) && !stated)
            reading_.error(
                text_.headers[Field::accept].second,
                unknown_word("way of accepting", to_utf8(text_.value(Field::accept)), keywords(Acceptance{})));
        const Acceptance usual = automaton.finals.empty()    ? Acceptance::empty_stack
                                 : uses(MoveStyle::relation) ? Acceptance::both
                                                             : Acceptance::final_state;
        automaton.acceptance = stated.value_or(options_.acceptance.value_or(usual));
        if (!stated)
            reading_.note({}, "No line says how the automaton accepts; 'accept: " + keyword(automaton.acceptance) +
                                  "' was assumed.");

        const std::string flips = to_utf8(text_.value(Field::flips));
        if (is_number(flips) && flips.size() < 6) {
            automaton.flips = std::stoi(flips);
        } else if (text_.has(Field::flips) || any_of(automaton.moves, [](const Move& move) { return move.is_flip; })) {
            reading_.error({},
                           "With unboundedly many flips an automaton is as strong as a Turing machine. State a bound, "
                           "as in 'flips: 1'.");
        }
        enforce_limits(automaton);
        return automaton;
    }

private:
    [[nodiscard]] bool uses(MoveStyle style) const {
        return any_of(text_.moves, [&](const MoveText& move) { return move.style == style; });
    }

    /// Cuts a field at blanks, and each piece by the longest of `known`; else a character with its primes is a symbol.
    [[nodiscard]] Names symbols(const Text& field, const Alphabet& known) const {
        Names found;
        for (const Text& piece : pieces(field, U" ")) {
            if (spellings::is_empty_word(piece) && !known.split(piece)) continue;
            for (Chars rest = piece; !rest.empty();) {
                std::size_t length = std::max<std::size_t>(known.match(rest), 1);
                if (length == 1 && rest.size() > 2 && rest[1] == U'_' && is_capital(rest[0])) length = 3;
                while (length < rest.size() && rest[length] == U'\'') ++length;
                if (length > 1 || !is_one_of(rest[0], spellings::empty_signs) || known.has(rest.substr(0, 1)))
                    found.push_back(text_.revealed(rest.substr(0, length)));
                rest.remove_prefix(length);
            }
        }
        return found;
    }

    /// The declared stack symbols, the bottom, and names such as Z0 that are popped alone.
    [[nodiscard]] Names long_stack_symbols() const {
        Texts known = concatenated(text_.items(Field::stack_symbols), text_.items(Field::bottom));
        for (const MoveText& move : text_.has(Field::stack_symbols) ? std::vector<MoveText>{} : text_.moves) {
            const bool is_name =
                spellings::name_end(move.pop, 0) == move.pop.size() && move.pop.size() > 1 &&
                (move.pop[0] == U'[' || (is_letter(move.pop[0]) && is_number(to_utf8(move.pop.substr(1)))) ||
                 alphabet_.has(move.pop));
            if (is_name && move.style != MoveStyle::rule) known.push_back(move.pop);
        }
        return mapped(known, to_utf8);
    }

    /// In Apa → wq the states are the declared ones, or else the ends of the right sides.
    void cut_rule_notation() {
        Texts states = concatenated(concatenated(text_.items(Field::states), text_.items(Field::start)),
                                    text_.items(Field::finals));
        for (const MoveText& move : text_.has(Field::states) ? std::vector<MoveText>{} : text_.moves) {
            const std::size_t letter = move.push.find_last_not_of(U"0123456789'");
            const bool is_spaced = is_one_of(U' ', move.push),
                       is_known = any_of(states, [&](const Text&state) { return move.push.ends_with(state); });
            if (move.style == MoveStyle::rule && letter != Text::npos && !is_known && states.size() <= limits::states)
                states.push_back(move.push.substr(is_spaced ? move.push.rfind(U' ') + 1 : letter));
        }
        const Names names = mapped(states, to_utf8);
        const Alphabet known(
            concatenated(concatenated(names, long_stack_symbols()), options_.terminals.value_or(Names{})));
        const NameSet is_state = [&] {
            const Names plain = mapped(states, [&](const Text& state) { return text_.revealed(state); });
            return NameSet(plain.begin(), plain.end());
        }();
        for (MoveText& move : text_.moves) {
            if (move.style != MoveStyle::rule) continue;
            const Names left = symbols(move.pop, known), right = symbols(move.push, known);
            const auto names_state = [&](const std::string& name) { return is_state.contains(name); };
            if (std::count_if(left.begin(), left.end(), names_state) != 1 || right.empty() ||
                !names_state(right.back())) {
                reading_.error(move.at,
                               "In a rule 'Apa -> wq' the left side holds exactly one state and the right side ends in "
                               "one. List them with 'states: p q', and name them unlike the symbols.");
                continue;
            }
            const auto hidden = [&](const Names& all) {
                Text text;
                for (const std::string& name : all) text += text_.hide(name);
                return text;
            };
            const auto at =
                static_cast<std::size_t>(std::find_if(left.begin(), left.end(), names_state) - left.begin());
            move = {move.style,
                    hidden({left[at]}),
                    hidden(part(left, at + 1)),
                    hidden(part(left, 0, at)),
                    hidden({right.back()}),
                    hidden(part(right, 0, right.size() - 1)),
                    false,
                    move.at};
        }
    }

    /// A symbol that is popped, but that no move brings onto the stack, must be there from the start.
    std::optional<std::string> guess_bottom(const Automaton& automaton) {
        NameSet introduced;
        Names candidates;
        for (const Move& move : automaton.moves) {
            for (const std::string& symbol : move.push) {
                if (!contains(move.pop, symbol)) introduced.insert(symbol);
            }
        }
        const auto first_moves =
            filtered(automaton.moves, [&](const Move& move) { return move.from == automaton.start && !move.is_flip; });
        for (const Move& move : automaton.moves) {
            if (!move.pop.empty() && !introduced.contains(move.pop.back()) && candidates.size() < 100)
                add_once(candidates, move.pop.back());
        }
        if (candidates.empty() && !first_moves.empty() &&
            all_of(first_moves, [](const Move& move) { return !move.pop.empty(); }))
            candidates = {first_moves[0].pop.back()};
        const std::string* usual = first_where(candidates, [](const std::string& name) {
            return contains(Names{"Z", "Z0", "z", "z0", "⊥", "#", "$"}, name);
        });
        std::optional<std::string> bottom = usual != nullptr     ? std::optional(*usual)
                                            : candidates.empty() ? std::nullopt
                                                                 : std::optional(candidates[0]);
        reading_.note({}, (bottom ? "The stack was assumed to start as " + *bottom
                                  : std::string("The stack was assumed to start empty")) +
                              ". Say so with a line 'stack: " + bottom.value_or("ε") + "'.");
        return bottom;
    }

    void add_moves(Automaton& automaton) {
        if (uses(MoveStyle::rule)) cut_rule_notation();
        const Text top = text_.value(Field::top);
        if (text_.has(Field::top) && top != U"left" && top != U"right")
            reading_.error(text_.headers[Field::top].second, "Write 'top: left' or 'top: right'.");
        const bool top_is_right =
            text_.has(Field::top) ? top == U"right" : uses(MoveStyle::rule) || uses(MoveStyle::racso);
        if (top_is_right && !text_.has(Field::top))
            reading_.note({}, "In this notation the top of the stack is on the right.");
        if (uses(MoveStyle::columns))
            reading_.note({}, "Five columns were read as: state, next state, input, pop, push.");
        const Alphabet stack(long_stack_symbols()),
            input(options_.terminals.value_or(mapped(text_.items(Field::input), to_utf8)));
        const bool e_is_empty = alphabet_.lacks(U'e') || (!alphabet_.is_declared() && uses(MoveStyle::relation));
        for (const MoveText& text : text_.moves) {
            const auto field = [&](const Text& chars, const Alphabet& known) {
                const bool is_habit =
                    !known.has(chars) && ((chars == U"e" && e_is_empty) || (chars == U"_" && !alphabet_.uses(U'_')));
                if (is_habit) reading_.note(text.at, to_utf8(chars) + " was read as ε.");
                return is_habit ? Names{} : symbols(chars, known);
            };
            Move move{text_.revealed(text.from),
                      field(text.read, input),
                      field(text.pop, stack),
                      text_.revealed(text.to),
                      field(text.push, stack),
                      text.is_flip,
                      text.at};
            if (move.read.size() + move.pop.size() + move.push.size() > limits::rule_length)
                throw InputError("this move is past the limit on a rule's length", text.at);
            if (top_is_right) {
                std::reverse(move.pop.begin(), move.pop.end());
                std::reverse(move.push.begin(), move.push.end());
            }
            for (const std::string& letter : move.read) {
                if (options_.terminals && !contains(*options_.terminals, letter))
                    reading_.error(text.at, "'" + letter + "' is not a terminal of this exercise, which has " +
                                                alphabet_.listing() + ".");
            }
            if (!contains(automaton.moves, move)) automaton.moves.push_back(std::move(move));
        }
    }

    const ReadOptions& options_;
    Alphabet alphabet_;
    Reading& reading_;
    AutomatonText text_;
};

}  // namespace

bool looks_like_automaton(const Lines& lines) {
    return any_of(lines, [](const LocatedText& line) {
        if (is_one_of(line[0], U"#/%")) return false;
        if (const auto header = AutomatonText::header_in(line.chars); header && line.chars.find_first_of(U":=") > 2 &&
                                                                      find_arrow(line) == Chars::npos &&
                                                                      line.chars.find_first_of(U"|;") == Chars::npos) {
            if (contains(std::vector{Field::bottom, Field::finals, Field::accept, Field::flips, Field::states},
                         header->first))
                return true;
        }
        if (line[0] == U'M' && line.chars.find(U"= (") != Chars::npos && find_arrow(line) == Chars::npos) return true;
        const std::optional<RuleStart> rule = clear_rule_start(line);
        if (line[0] == U'|' || (rule && (rule->arrow.text == U"::=" || contains(quoted_places(line.chars), true))))
            return false;
        if (line.size() > 2'000 || line.chars.find_first_of(U",|") == Chars::npos) return false;
        const Text text = to_code_points(replace_all(replace_all(line.utf8(), "-->", "→"), "->", "→"));
        const auto moves = cut_moves(text, false);
        if (!moves || moves->empty()) return false;
        const MoveStyle style = moves->front().style;
        // Behind a rule's beginning, only a label with a colon or a second arrow is an automaton's.
        return style == MoveStyle::function || style == MoveStyle::relation ||
               (style == MoveStyle::edge && (!rule || !is_capital(line[0]))) ||
               (style == MoveStyle::racso && !is_capital(line[0]));
    });
}

Reading read_automaton(const Lines& lines, const ReadOptions& options) {
    Reading reading;
    try {
        Automaton automaton = AutomatonReader(lines, options, reading).assemble();
        if (reading.errors.empty()) reading.automaton = std::move(automaton);
    } catch (const InputError& refusal) {
        append(reading.errors, refusal.problems());
    }
    return reading;
}

}  // namespace cfgrade
