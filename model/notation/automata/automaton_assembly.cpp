// A move's fields are cut into symbols only once all headers and moves are known. What the headers leave open, such as
// the bottom symbol, is inferred from the moves and noted.
#include "model/notation/automata/automaton_assembly.hpp"

#include "model/answer/spellings.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automata/move_ranges.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

AutomatonNotation::Style printed_style_for(MoveStyle typed) {
    using Style = AutomatonNotation::Style;
    switch (typed) {
        case MoveStyle::function: return Style::function;
        case MoveStyle::relation: return Style::relation;
        case MoveStyle::edge:
        case MoveStyle::racso: return Style::edges;
        case MoveStyle::state_first: return Style::state_first;
        case MoveStyle::plain: return Style::plain;
        case MoveStyle::columns:
        case MoveStyle::table: return Style::table;
        case MoveStyle::rule: return Style::rules;
    }
    return {};
}

class Assembler {
public:
    Assembler(AutomatonDraft draft, const ReadOptions& options, HiddenSymbols& hidden, Reading& reading)
        : draft_(std::move(draft)),
          options_(options),
          alphabet_(options.terminals),
          hidden_(hidden),
          reading_(reading) {}

    Guesses assemble() {
        for (const Field field : {Field::start, Field::bottom}) {
            if (items(field).size() > 1) reading_.error(draft_.statements.at(field).at, "name-just-one"_message);
        }
        automaton_.finals = names(Field::finals);
        add_moves();
        settle_start();
        settle_bottom();
        settle_acceptance();
        settle_flips();
        enforce_limits(automaton_);
        const Names states = states_of(Automaton{{}, {}, {}, {}, automaton_.moves});
        for (const std::string& state : concatenated({automaton_.start}, automaton_.finals)) {
            if (!contains(states, state)) reading_.note({}, "state-in-no-move"_message.with("state", state));
        }
        if (reading_.errors.empty()) reading_.value = std::move(automaton_);
        return {!is_sure(Field::start),
                !is_sure(Field::bottom) ||
                    (is_from(Field::bottom, Statement::Source::tuple) && items(Field::bottom).empty()),
                !is_sure(Field::finals),
                has(Field::accept) ? !is_sure(Field::accept) : !options_.acceptance,
                !has(Field::top),
                has(Field::accept)};
    }

private:
    [[nodiscard]] bool has(Field field) const { return draft_.statements.contains(field); }
    [[nodiscard]] bool is_from(Field field, Statement::Source source) const {
        return has(field) && draft_.statements.at(field).source == source;
    }
    [[nodiscard]] bool is_sure(Field field) const { return has(field) && !is_from(field, Statement::Source::sentence); }
    [[nodiscard]] Texts items(Field field) const { return has(field) ? draft_.statements.at(field).items : Texts{}; }
    [[nodiscard]] Names names(Field field) const {
        return mapped(items(field), [&](const Text& name) { return hidden_.revealed(name); });
    }
    [[nodiscard]] bool uses(MoveStyle style) const {
        return any_of(draft_.moves, [&](const MoveText& move) { return move.style == style; });
    }

    void settle_start() {
        if (!items(Field::start).empty()) {
            automaton_.start = names(Field::start)[0];
            return;
        }
        if (automaton_.moves.empty()) throw InputError("no-start-state"_message);
        automaton_.start = automaton_.moves[0].from;
        reading_.note({}, "start-assumed"_message.with("state", automaton_.start));
    }

    void settle_bottom() {
        if (has(Field::bottom)) {
            if (!items(Field::bottom).empty()) automaton_.bottom = names(Field::bottom)[0];
            return;
        }
        automaton_.bottom = likely_bottom(automaton_);
        reading_.note({}, automaton_.bottom ? "bottom-assumed"_message.with("symbol", *automaton_.bottom)
                                            : "empty-stack-assumed"_message);
    }

    void settle_acceptance() {
        const std::string said = join(names(Field::accept), " ");
        const std::optional<Acceptance> stated = from_keyword<Acceptance>(said);
        if (has(Field::accept) && !stated)
            reading_.error(draft_.statements.at(Field::accept).at,
                           unknown_choice("misspelt-acceptance"_message, "unknown-acceptance"_message, said,
                                          keywords(Acceptance{})));
        const std::optional<Acceptance> known = stated ? stated : options_.acceptance;
        const bool needs_finals = known ? *known != Acceptance::empty_stack : !can_empty_its_stack(automaton_);
        if (!has(Field::finals) && needs_finals) {
            automaton_.finals = states_named_final(automaton_);
            if (!automaton_.finals.empty())
                reading_.note(
                    {}, "finals-assumed"_message.with("states", automaton_.finals).with("first", automaton_.finals[0]));
        }
        Acceptance usual = automaton_.finals.empty() ? Acceptance::empty_stack : Acceptance::final_state;
        if (!automaton_.finals.empty() && uses(MoveStyle::relation) && can_empty_its_stack(automaton_))
            usual = Acceptance::both;
        automaton_.acceptance = known.value_or(usual);
        if (!stated) reading_.note({}, "acceptance-assumed"_message.with("way", keyword(automaton_.acceptance)));
    }

    void settle_flips() {
        const std::string flips = join(names(Field::flips), " ");
        if (is_number(flips) && flips.size() < 6) {
            automaton_.flips = std::stoi(flips);
        } else if (has(Field::flips) || any_of(automaton_.moves, [](const Move& move) { return move.is_flip; })) {
            reading_.error({}, "unbounded-flips"_message);
        }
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
                    found.push_back(hidden_.revealed(rest.substr(0, length)));
                rest.remove_prefix(length);
            }
        }
        return found;
    }

    /// The declared stack symbols, the bottom, and names such as Z0 that are popped alone.
    [[nodiscard]] Names long_stack_symbols() const {
        Texts known = concatenated(items(Field::stack_symbols), items(Field::bottom));
        if (has(Field::stack_symbols)) return mapped(known, to_utf8);
        for (const MoveText& move : draft_.moves) {
            const bool is_name =
                spellings::name_end(move.pop, 0) == move.pop.size() && move.pop.size() > 1 &&
                (move.pop[0] == U'[' || (is_letter(move.pop[0]) && is_number(to_utf8(move.pop.substr(1)))) ||
                 alphabet_.has(move.pop));
            if (is_name && move.style != MoveStyle::rule) known.push_back(move.pop);
        }
        return mapped(known, to_utf8);
    }

    /// In Apa → wq the states are the declared ones, or else the ends of the right sides.
    [[nodiscard]] Texts states_of_rules() const {
        Texts states = concatenated(concatenated(items(Field::states), items(Field::start)), items(Field::finals));
        if (has(Field::states)) return states;
        for (const MoveText& move : draft_.moves) {
            const std::size_t letter = move.push.find_last_not_of(U"0123456789'");
            const bool is_spaced = is_one_of(U' ', move.push);
            const bool is_known = any_of(states, [&](const Text& state) { return move.push.ends_with(state); });
            if (move.style == MoveStyle::rule && letter != Text::npos && !is_known && states.size() <= limits::states)
                states.push_back(move.push.substr(is_spaced ? move.push.rfind(U' ') + 1 : letter));
        }
        return states;
    }

    void cut_rule_notation() {
        const Texts states = states_of_rules();
        const Names names = mapped(states, to_utf8);
        const Alphabet known(
            concatenated(concatenated(names, long_stack_symbols()), options_.terminals.value_or(Names{})));
        const NameSet is_state = [&] {
            const Names plain = mapped(states, [&](const Text& state) { return hidden_.revealed(state); });
            return NameSet(plain.begin(), plain.end());
        }();
        for (MoveText& move : draft_.moves) {
            if (move.style != MoveStyle::rule) continue;
            const Names left = symbols(move.pop, known), right = symbols(move.push, known);
            const auto names_state = [&](const std::string& name) { return is_state.contains(name); };
            if (std::count_if(left.begin(), left.end(), names_state) != 1 || right.empty() ||
                !names_state(right.back())) {
                reading_.error(move.at, "rule-without-state"_message);
                continue;
            }
            const auto hidden = [&](const Names& all) {
                Text text;
                for (const std::string& name : all) text += hidden_.hide(name);
                return text;
            };
            const auto at =
                static_cast<std::size_t>(std::find_if(left.begin(), left.end(), names_state) - left.begin());
            move = {move.style,
                    hidden({left[at]}),
                    hidden(subrange(left, at + 1)),
                    hidden(subrange(left, 0, at)),
                    hidden({right.back()}),
                    hidden(subrange(right, 0, right.size() - 1)),
                    false,
                    move.at};
        }
    }

    [[nodiscard]] bool top_is_on_the_right() {
        const Texts top = items(Field::top);
        if (has(Field::top) && top != Texts{U"left"} && top != Texts{U"right"})
            reading_.error(draft_.statements.at(Field::top).at, "unknown-top"_message);
        if (has(Field::top)) return top == Texts{U"right"};
        if (!uses(MoveStyle::rule) && !uses(MoveStyle::racso)) return options_.top == AutomatonNotation::Top::right;
        reading_.note({}, "top-on-the-right"_message);
        return true;
    }

    /// The moves as they are written, variables and all.
    std::vector<Move> cut_into_symbols() {
        const bool is_reversed = top_is_on_the_right();
        if (is_reversed) reading_.notation.top = AutomatonNotation::Top::right;
        if (const MoveText* move = first_where(draft_.moves, [](const MoveText& each) { return !each.is_flip; }))
            reading_.notation.style = printed_style_for(move->style);
        const Alphabet stack(long_stack_symbols()),
            input(options_.terminals.value_or(mapped(items(Field::input), to_utf8)));
        const bool e_is_empty = alphabet_.lacks(U'e') || (!alphabet_.is_declared() && uses(MoveStyle::relation));
        const bool may_stack_signs = !alphabet_.is_declared() || options_.is_given;
        std::set<Text> noted;
        return mapped(draft_.moves, [&](const MoveText& text) {
            const auto field = [&](const Text& chars, const Alphabet& known) {
                const bool is_a_sign =
                    chars.size() == 1 && (chars[0] == U'_' ? !alphabet_.uses(U'_')
                                                           : is_one_of(chars[0], U"-~") && alphabet_.lacks(chars[0]));
                const bool is_habit = !known.has(chars) && ((chars == U"e" && e_is_empty) || is_a_sign);
                if (is_habit && noted.insert(chars).second)
                    reading_.note(text.at, "field-read-as-epsilon"_message.with("text", chars));
                return is_habit ? Names{} : symbols(chars, known);
            };
            const Text stack_fields = text.pop + text.push;
            const char32_t* stray = first_where(stack_fields, [&](char32_t c) {
                return is_one_of(c, U",(){}|/=:") && !may_stack_signs && !alphabet_.uses(c) && !stack.uses(c);
            });
            if (stray != nullptr) reading_.error(text.at, "stray-sign-in-move"_message.with("sign", Chars(stray, 1)));
            Move move{hidden_.revealed(text.from),
                      field(text.read, input),
                      field(text.pop, stack),
                      hidden_.revealed(text.to),
                      field(text.push, stack),
                      text.is_flip,
                      text.at};
            if (move.read.size() + move.pop.size() + move.push.size() > limits::rule_length)
                throw InputError("move-too-long"_message, text.at);
            if (is_reversed) {
                std::reverse(move.pop.begin(), move.pop.end());
                std::reverse(move.push.begin(), move.push.end());
            }
            return move;
        });
    }

    /// What is declared, or else what the moves without variables use.
    [[nodiscard]] RangeSets range_sets(const std::vector<Move>& written) const {
        Automaton plain;
        if (!items(Field::bottom).empty()) plain.bottom = names(Field::bottom)[0];

        for (std::size_t i = 0; i < written.size(); ++i) {
            Move move = written[i];
            for (const SymbolRange& range : concatenated(draft_.moves[i].ranges, draft_.ranges)) {
                const std::string variable = hidden_.revealed(range.variable);
                if (range.base == SymbolRange::Base::implied && !contains(move.pop, variable) &&
                    !contains(move.read, variable))
                    continue;
                for (Names* field : {&move.read, &move.pop, &move.push}) std::erase(*field, variable);
            }
            plain.moves.push_back(std::move(move));
        }
        plain.start = written[0].from;
        const auto declared_or = [&](Field field, const Names& used) { return has(field) ? names(field) : used; };
        return {declared_or(Field::stack_symbols, stack_symbols_of(plain)),
                options_.terminals.value_or(declared_or(Field::input, terminals_of(plain))),
                declared_or(Field::states, states_of(plain)), automaton_.finals};
    }

    void add_moves() {
        if (uses(MoveStyle::rule)) cut_rule_notation();
        const std::vector<Move> written = cut_into_symbols();
        const bool has_ranges =
            !written.empty() &&
            (!draft_.ranges.empty() || any_of(draft_.moves, [](const MoveText& move) { return !move.ranges.empty(); }));
        const RangeSets sets = has_ranges ? range_sets(written) : RangeSets{};
        for (std::size_t i = 0; i < written.size(); ++i) {
            append(automaton_.moves,
                   instances_of(written[i], concatenated(draft_.moves[i].ranges, draft_.ranges), sets, hidden_));
            if (automaton_.moves.size() > limits::rules)
                throw InputError("too-many-moves"_message.with("limit", limits::rules));
        }
        automaton_.moves = without_repeats(std::move(automaton_.moves));
        for (const Move& move : automaton_.moves) {
            const std::string* stranger = first_where(move.read, [&](const std::string& letter) {
                return options_.terminals && !contains(*options_.terminals, letter);
            });
            if (stranger == nullptr) continue;
            const bool may_mean_nothing = move.read.size() > 2 || stranger->size() > 1;
            const Message error = may_mean_nothing ? "not-a-terminal-to-read"_message : "not-a-terminal"_message;
            reading_.error(move.at, error.with("text", *stranger).with("terminals", alphabet_.listing()));
        }
    }

    AutomatonDraft draft_;
    const ReadOptions& options_;
    Alphabet alphabet_;
    HiddenSymbols& hidden_;
    Reading& reading_;
    Automaton automaton_;
};

}  // namespace

Guesses assemble(AutomatonDraft draft, const ReadOptions& options, HiddenSymbols& hidden, Reading& reading) {
    return Assembler(std::move(draft), options, hidden, reading).assemble();
}

}  // namespace cfgrade
