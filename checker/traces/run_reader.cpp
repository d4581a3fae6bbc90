// A line loses the moves that it names and is cut at its turnstiles, and each piece gives its triples. They are kept as
// text: only the check knows which configurations are possible, and asks whether one of those is typed that way.
#include "checker/traces/run_reader.hpp"

#include <map>

#include "model/answer/cells.hpp"
#include "model/answer/form_reader.hpp"
#include "model/answer/sequence.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr Chars openers = U"(<[", closers = U")>]";

class RunReader {
public:
    explicit RunReader(const TraceTask& task) : symbols_(symbols_of(task.exercise)), vocabulary_(symbols_) {
        for (const std::string& state : states_of(task.exercise.given.automaton()))
            states_.insert(symbols_only(to_code_points(state)));
        has_turnstiles_ =
            any_of(task.lines, [&](const Line& line) { return any_of(step_signs_in(line, symbols_), is_a_turnstile); });
        for (const Line& line : task.lines) read(line, task.lines.size() == 1);
        // "⊢ ACCEPTED", in any language.
        while (found.size() > 1 && !found.back().is_like_one) found.pop_back();
    }

    std::vector<TypedConfiguration> found;

private:
    static Names symbols_of(const Exercise& exercise) {
        const Automaton& automaton = exercise.given.automaton();
        return concatenated(concatenated(exercise.terminals, states_of(automaton)), stack_symbols_of(automaton));
    }

    void read(const Line& whole, bool is_alone) {
        LocatedText line = whole.cells.empty() ? without_moves(whole) : LocatedText{};
        for (const LocatedText& cell : whole.cells) {
            line.add(without_moves(cell));
            line.add(U"  ", cell.place(cell.size()));
        }
        std::vector<StepSign> signs = step_signs_in(line, symbols_);
        // Beside turnstiles, an arrow belongs to a remark unless a triple follows it.
        std::erase_if(signs, [&](const StepSign& sign) {
            return has_turnstiles_ && !is_a_turnstile(sign) &&
                   !is_one_of(line[line.skip_blanks(sign.span.end)], openers);
        });
        const LocatedTexts parts = steps_between(line, signs);
        const bool is_a_summary =
            parts.size() == 2 && !trim(parts[0].chars).empty() &&
            parts[1].slice(0, std::min(parts[1].chars.find_first_of(U" ("), std::size_t{10})).has(U"*");
        if ((is_a_summary && !is_alone) || (parts.size() == 1 && read_row(whole))) return;
        const bool has_triples =
            any_of(parts, [&](const LocatedText& text) { return triple_start(text, 0) != Chars::npos; });
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const bool is_a_step = i > 0 || std::exchange(ends_in_a_turnstile_, false);
            if (has_triples) {
                read_triples(parts[i], is_a_step, parts.size() == 1 && whole.cells.size() < 2);
            } else {
                read_bare(parts[i], is_a_step);
            }
        }
        ends_in_a_turnstile_ = parts.size() > 1 && trim(parts.back().chars).empty();
    }

    /// Blanks in place of each δ(p, a, Z) = (q, AZ), up to the next ⊢. Some write a δ before each configuration too.
    static LocatedText without_moves(LocatedText line) {
        const bool has_only_steps = line.has(U"⊢") && !line.has(U"=");
        for (std::size_t at = 0; at < line.size(); ++at) {
            const bool is_named = line.from(at).starts_with(U"δ(") || line.from(at).starts_with(U"δ (") ||
                                  line.from(at).starts_with(U"delta(") ||
                                  (line.from(at).starts_with(U"d(") && !is_letter(line[at - 1]));
            const bool is_a_configuration =
                is_named && has_only_steps && (at == 0 || trim(line.from(0).substr(0, at)).ends_with(U'⊢'));
            for (; is_a_configuration && line[at] != U'('; ++at) line.chars[at] = U' ';
            for (; is_named && !is_a_configuration && at < line.size() && !is_one_of(line[at], U"⊢├") &&
                   !line.from(at).starts_with(U"|-");
                 ++at)
                line.chars[at] = U' ';
        }
        return line;
    }

    /// A table's row, in which the state's cell is followed by the input and the stack.
    bool read_row(const Line& line) {
        const LocatedTexts cells =
            line.has(U",") && line.cells.empty() && !line.has(U"[") ? LocatedTexts{} : cells_of(line, symbols_);
        for (std::size_t i = 0; i + 2 < cells.size(); ++i) {
            const bool is_a_step_number =
                i == 0 && is_digit(cells[0][0]) && cells.size() > 3 && states_.contains(symbols_only(cells[1].chars));
            if (!states_.contains(symbols_only(cells[i].chars)) || is_a_step_number) continue;
            LocatedText triple = cells[i];
            for (const LocatedText& cell : subrange(cells, i + 1, i + 3)) {
                triple.add(U", ", cell.place());
                triple.add(cell);
            }
            add(triple, false);
            return true;
        }
        return false;
    }

    /// The first bracket from `at` on that a name and a comma follow.
    [[nodiscard]] std::size_t triple_start(const LocatedText& text, std::size_t at) const {
        for (at = text.chars.find_first_of(openers, at); at != Chars::npos;
             at = text.chars.find_first_of(openers, at + 1)) {
            const Chars ahead = text.from(at + 1).substr(0, 2 * limits::name_length);
            const std::size_t comma = ahead.find_first_of(U",;");
            const Chars name = trim(ahead.substr(0, comma));
            if (comma == Chars::npos || name.empty()) continue;
            if (states_.contains(symbols_only(name))) return at;
            const bool is_a_wrong_state =
                spellings::name_end(name, 0) == name.size() && name.size() <= 3 && is_small_letter(name[0]);
            if (is_a_wrong_state) return at;
        }
        return Chars::npos;
    }

    /// Past the bracket that closes the triple at `open`. Where brackets are symbols, that is the last one before a
    /// gap.
    [[nodiscard]] std::size_t triple_end(const LocatedText& text, std::size_t open) const {
        const char32_t closer = closers[openers.find(text[open])];
        if (!symbols_.uses(closer)) return std::min(text.chars.find(closer, open), text.size() - 1) + 1;
        const std::size_t gap = text.chars.find(std::u32string{closer, U' ', U' '}, open);
        const std::size_t last = gap != Chars::npos ? gap : text.chars.rfind(closer);
        return last == Chars::npos || last < open ? text.size() : last + 1;
    }

    void read_triples(const LocatedText& text, bool is_a_step, bool is_the_whole_line) {
        std::size_t at = triple_start(text, 0);
        if (at == Chars::npos) return is_a_step ? read_bare(text, true) : void();
        const Chars before = trim(text.from(0).substr(0, at));
        const bool is_quoted = vocabulary_.prose_in(before).size() > 2 && !before.ends_with(U':');
        if (is_the_whole_line && !is_a_step && (is_quoted || is_the_automaton(text, at))) return;
        while (at != Chars::npos) {
            const std::size_t end = triple_end(text, at);
            add(text.slice(at, end), is_a_step);
            const std::size_t next = text.chars.find_first_not_of(U" ,;", end);
            at = next != Chars::npos && triple_start(text, next) == next ? next : Chars::npos;
        }
    }

    /// Its tuple, or a move without the δ.
    [[nodiscard]] bool is_the_automaton(const LocatedText& text, std::size_t open) const {
        const Chars triple = text.from(open).substr(0, triple_end(text, open) - open);
        return (std::count(triple.begin(), triple.end(), U',') > 3 && symbols_.lacks(U',')) ||
               trim(text.from(open + triple.size())).starts_with(U'=');
    }

    [[nodiscard]] bool names_a_state(const LocatedText& text) const {
        const std::u32string symbols = symbols_only(text.from(0).substr(0, limits::table_row));
        return any_of(states_, [&](const std::u32string& state) { return symbols.find(state) != Chars::npos; });
    }

    /// "p, ab, Z" or "Zpab", perhaps with a label and a remark.
    void read_bare(const LocatedText& whole, bool is_a_step) {
        LocatedText text = whole.trimmed(U" ,.");
        text = text.slice(symbols_.lacks(U':') && text.has(U":") ? text.chars.find(U':') + 1 : skip_label(text, 0))
                   .trimmed();
        const std::vector<Span> words = vocabulary_.prose_in(text.chars);
        if (!words.empty()) text = text.slice(0, words[0].begin).trimmed(U" ,.(-");
        const bool is_a_header =
            whole.has_one_of(U"={") || (whole.has(U":") && states_.contains(symbols_only(text.chars)));
        if (!text.empty() && (is_a_step || (!is_a_header && names_a_state(text)))) add(text, is_a_step);
    }

    void add(LocatedText text, bool is_a_step) {
        if (found.size() >= limits::trace_rows)
            throw InputError("run-too-long"_message.with("limit", limits::trace_rows), text.place());
        const bool is_like_one = text.has(U",") || names_a_state(text);
        found.push_back({std::move(text), is_a_step, is_like_one});
    }

    Alphabet symbols_;
    Vocabulary vocabulary_;
    std::set<std::u32string> states_;
    bool has_turnstiles_ = false;
    bool ends_in_a_turnstile_ = false;
};

/// Without blanks, brackets and any spelling of ε.
std::u32string packed(const LocatedText& typed, const Automaton& automaton) {
    const bool has_brackets = is_one_of(typed[0], openers) && is_one_of(typed[typed.size() - 1], closers);
    const auto is_a_symbol = [&](Chars sign) {
        const std::string name = to_utf8(sign);
        return automaton.bottom == name || any_of(automaton.moves, [&](const Move& move) {
                   return move.from == name || move.to == name || contains(move.read, name) ||
                          contains(move.push, name) || (name == ";" && contains(move.pop, name));
               });
    };
    const bool is_left_open = typed[0] == U'(' && !typed.has(U")");
    LocatedText inside = has_brackets ? typed.slice(1, typed.size() - 1) : typed.slice(is_left_open ? 1 : 0);
    if (inside.has(U";") && !is_a_symbol(U";")) std::replace(inside.chars.begin(), inside.chars.end(), U';', U',');
    // The stack may be a list, as in [A, Z].
    const std::size_t list = inside.chars.find(U", [");
    const auto has_brackets_in_names = [&] {
        return any_of(stack_symbols_of(automaton),
                      [](const std::string& name) { return has_part(name, "[") || name == ","; });
    };
    if (list != Chars::npos && inside.chars.ends_with(U']') && count_of(inside.from(0).substr(0, list), U',') == 1 &&
        !has_brackets_in_names()) {
        for (std::size_t at = list + 1; at < inside.size(); ++at) {
            if (is_one_of(inside[at], U"[,]")) inside.chars[at] = U' ';
        }
    }
    const LocatedTexts fields = inside.split(U',');
    std::u32string text;
    for (const LocatedText& field : fields) {
        const bool is_empty = fields.size() == 3 && field.size() == 1 &&
                              (is_one_of(field[0], spellings::local_empty_signs) || field[0] == U'-') &&
                              !is_a_symbol(field.chars);
        text += (is_empty ? U"" : symbols_only(field.chars, U"'")) + (&field == &fields.back() ? U"" : U",");
    }
    return text;
}

/// Primes look like quotes and so are not compared in their places; but q and q' are different states.
bool has_same_primes(const Configuration& c, const LocatedText& typed) {
    const std::string names = c.state + join(c.input, "") + join(c.stack, "");
    const std::vector<bool> quoted = quoted_places(typed.chars);
    std::ptrdiff_t primes = 0;
    for (std::size_t at = 0; at < typed.size(); ++at) {
        const std::size_t end = quoted[at] ? quote_end(typed.chars, at) : 0;
        const std::string content = end != 0 ? unquoted(typed.slice(at, end).chars) : typed.slice(at, at + 1).utf8();
        primes += std::count(content.begin(), content.end(), '\'');
        at = std::max(at + 1, end) - 1;
    }
    return primes == std::count(names.begin(), names.end(), '\'');
}

/// Takes the longest name each time, and stops where none fits.
Names names_in(Chars text, const Names& names) {
    std::map<std::u32string, std::string, std::greater<>> by_spelling;
    for (const std::string& name : names) by_spelling.emplace(symbols_only(to_code_points(name), U"'"), name);
    by_spelling.erase(U"");
    Names found;
    while (const auto* next =
               first_where(by_spelling, [&](const auto& name) { return text.starts_with(name.first); })) {
        found.push_back(next->second);
        text.remove_prefix(next->first.size());
    }
    return found;
}

}  // namespace

std::optional<Configuration> configuration_in(const LocatedText& typed, TripleStyle style, const Automaton& automaton,
                                              const Names& terminals) {
    if (typed.size() > limits::table_row) return std::nullopt;
    const std::u32string text = packed(typed, automaton);
    const std::size_t first = text.find(U','), last = text.rfind(U',');
    if (first == last) return std::nullopt;
    const Chars fields = text;
    Configuration read{"", names_in(fields.substr(first + 1, last - first - 1), terminals),
                       names_in(fields.substr(last + 1), stack_symbols_of(automaton))};
    if (style == TripleStyle::top_on_the_right) read.stack = reversed(read.stack);
    for (const std::string& state : states_of(automaton)) {
        read.state = state;
        if (symbols_only(to_code_points(state), U"'") == fields.substr(0, first) &&
            is_typed_as(read, typed, style, automaton))
            return read;
    }
    return std::nullopt;
}

std::vector<TypedConfiguration> read_configurations(const TraceTask& task) {
    std::vector<TypedConfiguration> found = RunReader(task).found;
    if (found.empty()) throw InputError("no-configuration"_message);
    return found;
}

bool is_typed_as(const Configuration& configuration, const LocatedText& typed, TripleStyle style,
                 const Automaton& automaton) {
    const auto text = [](const Names& names) { return symbols_only(to_code_points(join(names, "")), U"'"); };
    const std::u32string state = text({configuration.state}), input = text(configuration.input),
                         upright = text(reversed(configuration.stack));
    const std::u32string stack = style == TripleStyle::top_on_the_right ? upright : text(configuration.stack);
    const std::u32string triple =
        state + U"," + (style == TripleStyle::stack_before_input ? stack + U"," + input : input + U"," + stack);
    // No spelling takes more than a few characters for a symbol.
    if (typed.size() > 20 * triple.size() + 200) return false;
    const bool is_same =
        packed(typed, automaton) == triple || symbols_only(typed.chars, U"'") == upright + state + input;
    return is_same && has_same_primes(configuration, typed);
}

}  // namespace cfgrade
