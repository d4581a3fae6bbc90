// Quoted strings are first swapped for single private characters, so that nothing later needs to know about quotes.
// The lines are then sorted into headers and moves, and only when all are known are the moves' fields cut into symbols.
#include "model/notation/automaton_reader.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/comments.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/move_styles.hpp"
#include "model/notation/rule_start.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Text = std::u32string;
using Texts = std::vector<Text>;
constexpr char32_t first_hidden = 0xF0000, last_hidden = 0x10FFFF;

enum class Field { start, bottom, finals, accept, flips, top, states, stack_symbols, input, moves, tuple };

constexpr std::array<std::pair<std::string_view, Field>, 11> field_names{{
    {" start startstate initial initialstate q0 s ", Field::start},
    {" stack stackstart startstack bottom bottomsymbol initialstack initialstacksymbol startstacksymbol z0 ",
     Field::bottom},
    {" final finals finalstate finalstates accepting acceptingstates acceptstates f ", Field::finals},
    {" accept accepts acceptance acceptby mode ", Field::accept},
    {" flips ", Field::flips},
    {" top ", Field::top},
    {" states q ", Field::states},
    {" stacksymbols stackalphabet γ gamma ", Field::stack_symbols},
    {" input inputalphabet inputsymbols alphabet terminals σ sigma ", Field::input},
    {" moves transitions rules r δ delta ", Field::moves},
    {" m a p pda ", Field::tuple},
}};

std::optional<std::pair<Field, Text>> header_in(Chars line) {
    const std::size_t at = line.substr(0, 40).find_first_of(U":=");
    if (at == Chars::npos || line.substr(0, at).find_first_of(U"(→,") != Chars::npos) return std::nullopt;
    const std::string key = " " + simplified(to_utf8(line.substr(0, at))) + " ";
    const auto* row = first_where(field_names, [&](const auto& known) { return has_part(known.first, key); });
    if (row == nullptr) return std::nullopt;
    return std::pair{trim(line.substr(0, at)) == U"S" ? Field::bottom : row->second, Text(trim(line.substr(at + 1)))};
}

class AutomatonReader {
public:
    AutomatonReader(const ReadOptions& options, Reading& reading)
        : options_(options), alphabet_(options.terminals), reading_(reading) {}

    Automaton read(Lines lines) {
        // #Ss → f is a move, not a comment.
        for (LocatedText& line : lines) {
            if (line[0] == U'#' && !is_one_of(line[1], U" #") && find_arrow(line) != Chars::npos)
                line.chars[0] = hide("#");
        }
        std::vector<std::pair<Text, Position>> others;
        for (const LocatedText& line : without_comments(lines, Alphabet(Names{"#", "%", "-"}), reading_)) {
            const Text text = simplified_line(line.slice(line[0] == U'(' && !is_digit(line[1]) ? 0 : label_end(line)));
            if (const Text rest = read_header(text, line.place()); !trim(rest, U"{}, ").empty())
                others.emplace_back(rest, line.place());
        }
        const bool prefers_rules =
            (has(Field::top) && value(Field::top) == U"right") ||
            (has(Field::start) && any_of(others, [&](const auto& other) {
                 const Texts left = pieces(other.first.substr(0, other.first.find(U'→')), U" ");
                 return left.size() == 3 && left[1] == value(Field::start) && !alphabet_.has(left[1]);
             }));
        for (const auto& [text, at] : others) read_moves(text, at, prefers_rules);
        reading_.is_blank = moves_.empty() && headers_.empty() && reading_.errors.empty();
        if (moves_.empty() && !has(Field::start))
            throw InputError("There is no move here. Write moves such as 'δ(p, a, Z) = (q, AZ)'.");
        return assemble();
    }

private:
    static std::size_t label_end(const LocatedText& line) {
        const std::size_t end = skip_label(line, 0);
        return end > 1 && (is_digit(line[0]) || !is_letter(line[0])) && !is_digit(line[end - 2]) &&
                       line[end - 1] == U' ' && find_arrow(line) != end && line[0] != U'+' && line[0] != U'*'
                   ? end
                   : 0;
    }

    char32_t hide(const std::string& content) {
        const auto [entry, is_new] = hidden_as_.try_emplace(content, first_hidden + hidden_.size());
        if (is_new) hidden_.push_back(content);
        if (entry->second > last_hidden) throw InputError("there are too many quoted symbols");
        return entry->second;
    }

    [[nodiscard]] std::string revealed(Chars text) const {
        std::string name;
        for (const char32_t c : text)
            name +=
                c >= first_hidden && c - first_hidden < hidden_.size() ? hidden_[c - first_hidden] : to_utf8({&c, 1});
        return name;
    }

    /// Quotes hidden, every arrow made →, and q₀, q_0 and q_{0} made q0.
    Text simplified_line(const LocatedText& line) {
        const std::vector<bool> quoted = quoted_places(line.chars);
        Text text;
        for (std::size_t at = 0; at < line.size();) {
            const std::optional<spellings::Arrow> arrow = spellings::arrow_at(line.from(at));
            const std::size_t group =
                line.from(at).starts_with(U"_{") ? line.from(at).substr(0, 20).find(U'}') : Chars::npos;
            if (const std::size_t end = quoted[at] ? quote_end(line.chars, at) : 0; end != 0) {
                const std::string content = unquoted(line.slice(at, end).chars);
                text += content.empty() ? U'ε' : hide(content);
                at = end;
            } else if (arrow && arrow->kind == spellings::ArrowKind::plain) {
                text += U'→';
                at += arrow->text.size();
            } else if (group != Chars::npos) {
                text += (is_digit(line[at + 2]) ? U"" : U"_") + line.slice(at + 2, at + group).chars;
                at += group + 1;
            } else {
                if (line[at] != U'_' || !is_digit(line[at + 1]) || !is_letter(line[at - 1]))
                    text += is_subscript_digit(line[at]) ? without_subscript(line[at]) : line[at];
                ++at;
            }
        }
        return text;
    }

    [[nodiscard]] bool has(Field field) const { return headers_.contains(field); }
    [[nodiscard]] Text value(Field field) const {
        return has(field) ? Text(trim(headers_.at(field).first, U" {};.,")) : U"";
    }
    [[nodiscard]] Texts items(Field field) const {
        return filtered(pieces(value(field), U" ,"), [](const Text& item) {
            return !is_one_of(item[0], spellings::empty_set_signs) && item != U"none" &&
                   !spellings::is_empty_word(item);
        });
    }

    /// Returns what is left to read as moves.
    Text read_header(const Text& line, Position at) {
        const auto header = header_in(line);
        if (!header)
            return line.ends_with(U'}') && line.find(U'{') == Text::npos ? line.substr(0, line.size() - 1) : line;
        auto [field, text] = *header;
        if (field == Field::moves) return Text(trim(text, U"{}; "));
        if (field == Field::tuple) {
            read_tuple(text, at);
            return {};
        }
        // "accept: f" lists states.
        if (field == Field::accept && !acceptance_in(text) && prose_words(text, U"") == 0) field = Field::finals;
        if (has(field) && !from_tuple_.contains(field) && headers_[field].first != text)
            reading_.error(at, "This was said differently on line " + std::to_string(headers_[field].second.line) +
                                   ". Keep one of the two.");
        from_tuple_.erase(field);
        headers_[field] = {text, at};
        return {};
    }

    /// (Q, Σ, Γ, δ, start, bottom, F), where the bottom or F may be missing.
    void read_tuple(Chars tuple, Position at) {
        Texts parts(1);
        int depth = 0;
        for (const char32_t c : trim(tuple, U"() .,;")) {
            depth += c == U'{' ? 1 : c == U'}' ? -1 : 0;
            if (c == U',' && depth == 0)
                parts.emplace_back();
            else
                parts.back() += c;
        }
        if (parts.size() != 6 && parts.size() != 7)
            return reading_.error(
                at, "A tuple has the parts (Q, Σ, Γ, δ, start, bottom, F); the bottom or F may be left out.");
        const auto set = [&](Field field, const Text& text, bool needs_braces) {
            if ((!needs_braces || is_one_of(U'{', text)) && headers_.try_emplace(field, Text(trim(text)), at).second)
                from_tuple_.insert(field);
        };
        const bool has_finals = parts.size() == 7 || is_one_of(U'{', parts[5]) || trim(parts[5]) == U"F";
        set(Field::states, parts[0], true);
        set(Field::stack_symbols, parts[2], true);
        set(Field::start, parts[4], false);
        set(Field::bottom, parts.size() == 7 || !has_finals ? parts[5] : U"ε", false);
        if (has_finals) set(Field::finals, parts.back(), true);
    }

    void read_moves(const Text& line, Position at, bool prefers_rules) {
        const bool is_remark = line.find_first_of(U"→(") == Text::npos && prose_words(line, U"") > 0;
        const auto moves = is_remark || line.size() > 100'000 ? std::nullopt : cut_moves(line, prefers_rules);
        if (moves) {
            for (MoveText move : *moves) {
                move.at = at;
                moves_.push_back(std::move(move));
            }
            if (moves_.size() > limits::rules)
                throw InputError("there are more than " + std::to_string(limits::rules) + " moves, which is the limit");
        } else if (const Texts words = pieces(line, U" "); moves_.empty() && !has(Field::start) && !is_remark &&
                                                           words.size() >= 2 && words[0].size() == 1 &&
                                                           line.find_first_of(U"→(:=") == Text::npos) {
            // RACSO's first line: the bottom, the start, the final states.
            headers_[Field::bottom] = {words[0], at};
            headers_[Field::start] = {words[1], at};
            headers_[Field::finals] = {line.substr(line.find(words[1], 1) + words[1].size()), at};
        } else if (is_remark || (moves_.empty() && line.find_first_of(U"→(") == Text::npos)) {
            reading_.note({at.line, 0}, "Passed over as a remark: \"" + shortened(revealed(line), 60) + "\".");
        } else {
            reading_.error(at,
                           "This is neither a header nor a move. Write a move as 'δ(p, a, Z) = (q, AZ)', and begin a "
                           "remark with //.");
        }
    }

    static std::optional<Acceptance> acceptance_in(const Text& text) {
        const std::string words = lower_case(to_utf8(text));
        const bool by_state = has_part(words, "final"), by_stack = has_part(words, "empty");
        if (has_part(words, "both") || (by_state && by_stack)) return Acceptance::both;
        return by_state   ? std::optional(Acceptance::final_state)
               : by_stack ? std::optional(Acceptance::empty_stack)
                          : std::nullopt;
    }

    [[nodiscard]] bool uses(MoveStyle style) const {
        return any_of(moves_, [&](const MoveText& move) { return move.style == style; });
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
                    found.push_back(revealed(rest.substr(0, length)));
                rest.remove_prefix(length);
            }
        }
        return found;
    }

    /// The declared stack symbols, the bottom, and names such as Z0 that are popped alone.
    [[nodiscard]] Names long_stack_symbols() const {
        Texts known = concatenated(items(Field::stack_symbols), items(Field::bottom));
        for (const MoveText& move : has(Field::stack_symbols) ? std::vector<MoveText>{} : moves_) {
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
        Texts states = concatenated(concatenated(items(Field::states), items(Field::start)), items(Field::finals));
        for (const MoveText& move : has(Field::states) ? std::vector<MoveText>{} : moves_) {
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
            const Names plain = mapped(states, [&](const Text& state) { return revealed(state); });
            return NameSet(plain.begin(), plain.end());
        }();
        for (MoveText& move : moves_) {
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
                for (const std::string& name : all) text += hide(name);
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
        const Text top = value(Field::top);
        if (has(Field::top) && top != U"left" && top != U"right")
            reading_.error(headers_[Field::top].second, "Write 'top: left' or 'top: right'.");
        const bool top_is_right = has(Field::top) ? top == U"right" : uses(MoveStyle::rule) || uses(MoveStyle::racso);
        if (top_is_right && !has(Field::top))
            reading_.note({}, "In this notation the top of the stack is on the right.");
        if (uses(MoveStyle::columns))
            reading_.note({}, "Five columns were read as: state, next state, input, pop, push.");
        const Alphabet stack(long_stack_symbols()),
            input(options_.terminals.value_or(mapped(items(Field::input), to_utf8)));
        const bool e_is_empty = alphabet_.lacks(U'e') || (!alphabet_.is_declared() && uses(MoveStyle::relation));
        for (const MoveText& text : moves_) {
            const auto field = [&](const Text& chars, const Alphabet& known) {
                const bool is_habit =
                    !known.has(chars) && ((chars == U"e" && e_is_empty) || (chars == U"_" && !alphabet_.uses(U'_')));
                if (is_habit) reading_.note(text.at, to_utf8(chars) + " was read as ε.");
                return is_habit ? Names{} : symbols(chars, known);
            };
            Move move{revealed(text.from),
                      field(text.read, input),
                      field(text.pop, stack),
                      revealed(text.to),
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

    Automaton assemble() {
        Automaton automaton;
        add_moves(automaton);
        for (const Field field : {Field::start, Field::bottom}) {
            if (items(field).size() > 1) reading_.error(headers_[field].second, "Name just one here.");
        }
        if (items(Field::start).empty() && automaton.moves.empty())
            throw InputError("There is neither a start state nor a move.");
        automaton.start = items(Field::start).empty() ? automaton.moves[0].from : revealed(items(Field::start)[0]);
        if (items(Field::start).empty())
            reading_.note({}, "The start was assumed to be " + automaton.start + ", where the first move begins.");
        automaton.finals = mapped(items(Field::finals), [&](const Text& name) { return revealed(name); });
        for (const std::string& state : part(concatenated({automaton.start}, automaton.finals), 0, limits::states)) {
            if (!any_of(automaton.moves, [&](const Move& move) { return move.from == state || move.to == state; }))
                reading_.note({}, "The state " + state + " is in no move. Is it a typo?");
        }
        if (!has(Field::bottom)) automaton.bottom = guess_bottom(automaton);
        if (!items(Field::bottom).empty()) automaton.bottom = revealed(items(Field::bottom)[0]);
        const auto keeps_bottom_on_top = [&](const Move& move) {
            return move.push.size() > 1 && move.pop == Names{move.push[0]} && move.push[0] == automaton.bottom &&
                   move.push.back() != move.push[0];
        };
        if (const Move* move = first_where(automaton.moves, keeps_bottom_on_top))
            reading_.note(move->at, "This move leaves the bottom symbol on top. Is the order of its push reversed?");

        const std::optional<Acceptance> stated = acceptance_in(value(Field::accept));
        if (has(Field::accept) && !stated)
            reading_.error(headers_[Field::accept].second,
                           unknown_word("way of accepting", to_utf8(value(Field::accept)), keywords(Acceptance{})));
        const Acceptance usual = automaton.finals.empty()    ? Acceptance::empty_stack
                                 : uses(MoveStyle::relation) ? Acceptance::both
                                                             : Acceptance::final_state;
        automaton.acceptance = stated.value_or(options_.acceptance.value_or(usual));
        if (!stated)
            reading_.note({}, "No line says how the automaton accepts; 'accept: " + keyword(automaton.acceptance) +
                                  "' was assumed.");

        const std::string flips = to_utf8(value(Field::flips));
        if (is_number(flips) && flips.size() < 6) {
            automaton.flips = std::stoi(flips);
        } else if (has(Field::flips) || any_of(automaton.moves, [](const Move& move) { return move.is_flip; })) {
            reading_.error({},
                           "With unboundedly many flips an automaton is as strong as a Turing machine. State a bound, "
                           "as in 'flips: 1'.");
        }
        enforce_limits(automaton);
        return automaton;
    }

    const ReadOptions& options_;
    Alphabet alphabet_;
    Reading& reading_;
    Names hidden_;
    std::map<std::string, char32_t> hidden_as_;
    std::map<Field, std::pair<Text, Position>> headers_;
    std::set<Field> from_tuple_;
    std::vector<MoveText> moves_;
};

}  // namespace

bool looks_like_automaton(const Lines& lines) {
    return any_of(lines, [](const LocatedText& line) {
        if (is_one_of(line[0], U"#/%")) return false;
        if (const auto header = header_in(line.chars); header && line.chars.find_first_of(U":=") > 2 &&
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
        Automaton automaton = AutomatonReader(options, reading).read(lines);
        if (reading.errors.empty()) reading.automaton = std::move(automaton);
    } catch (const InputError& refusal) {
        append(reading.errors, refusal.problems());
    }
    return reading;
}

}  // namespace cfgrade
