#include "model/notation/regular/finite_moves.hpp"

#include "model/answer/named_cells.hpp"
#include "model/limits.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

Chars between(const LocatedText& text, std::size_t begin, std::size_t end) {
    return text.from(begin).substr(0, end - begin);
}

bool is_one_state(Chars text) { return !text.empty() && state_end(text, 0) == text.size(); }

bool is_no_target(Chars text) {
    return trim(text, U" -/×✗.").empty() || (text.size() > 2 && !is_digit(text.back()) &&
                                             (is_among(text, "no-members"_words) || is_among(text, "none"_words)));
}

/// Past a state with its marks.
std::size_t marked_end(const LocatedText& line, std::size_t at) {
    const std::size_t begin = marks_end(line.chars, at), end = state_end(line.chars, begin);
    return end == begin ? at : end + (line[end] == U'*' ? 1 : 0);
}

/// Past the targets at `at`. A list goes on as long as its items are nothing but names.
std::size_t targets_end(const LocatedText& line, std::size_t at) {
    std::size_t end = marked_end(line, at);
    while (end > at && is_one_of(line[line.skip_blanks(end)], U",|")) {
        const std::size_t begin = line.skip_blanks(line.skip_blanks(end) + 1), next = state_end(line.chars, begin),
                          after = line.skip_blanks(next);
        // In "p, a -> q, q, b -> r" the second q begins a move.
        const Chars sequel = line.from(after).substr(0, 2 * limits::name_length);
        const bool begins_a_move = sequel.substr(0, sequel.find(U';')).find_first_of(U">→") != Chars::npos;
        if (next == begin || begins_a_move || (after < line.size() && !is_one_of(line[after], U",|;."))) break;
        end = next;
    }
    return end;
}

/// The result of "δ(p, a) ∪ δ(q, a) = {p, q} = B", or the start of "q, since …".
MarkedState targets_in_value(const LocatedText& value, Position at) {
    if (is_one_state(value.chars)) return targets_in_cell(value);
    LocatedTexts sides = value.split(U'=');
    const std::size_t own_end = targets_end(sides[0], 0);
    const bool is_a_calculation =
        sides.size() > 1 && (own_end == 0 || !is_one_of(sides[0][own_end], U",;. ") || sides[0].has(U"∪"));
    const LocatedText& last = is_a_calculation ? sides.back() : sides[0];
    if (is_no_target(last.chars) && !last.empty()) return {};
    const std::size_t end = targets_end(last, 0);
    const Chars remark = trim(last.from(end), U" ,;.})");
    const bool may_be_a_target = is_one_state(remark) && remark.size() < 4 && remark[0] != U'(';
    std::optional<MarkedState> target =
        marked_state(may_be_a_target ? trim(last.chars, U" ,;.") : between(last, 0, end));
    if (!target || remark.starts_with(U'∪') || remark.starts_with(U'+') || last[end] == U'(')
        throw InputError("finite-broken-move"_message, at);
    const Chars before = is_a_calculation ? Chars(sides[sides.size() - 2].chars) : U"";
    if (is_one_state(before) && before[0] == U'{' && !is_a_set_of_states(target->name))
        target->subset = state_name(before);
    if (is_one_state(before) && before[0] != U'{' && is_a_set_of_states(target->name))
        target = {state_name(before), false, false, target->name};
    return *target;
}

class FiniteMoveReader {
public:
    FiniteMoveReader(const LocatedText& line, const LetterReader& letters) : line_(line), letters_(letters) {}

    MovesOfALine read() {
        found_.rest = line_;
        read_brackets();
        if (has_a_statement_ || !found_.moves.empty()) return std::move(found_);
        std::size_t at = 0;
        if (is_one_of(line_[0], U"-•·") && line_[1] == U' ') at = 2;
        if (is_digit(line_[0]) && is_one_of(line_[skip_label(line_, 0) - 2], U".)")) at = skip_label(line_, 0);
        for (std::size_t end = read_arrow(at); end > at; end = read_arrow(at))
            at = std::min(line_.chars.find_first_not_of(U" ,;|", end), line_.size());
        if (found_.moves.empty() && found_.marked.empty())
            read_bare(line_.from(at));
        else
            found_.rest = line_.slice(at);
        return std::move(found_);
    }

private:
    void add(const MarkedState& from, const Names& letters, const MarkedState& to, std::size_t at,
             bool is_bare = false) {
        for (const std::string& letter : letters)
            found_.moves.push_back({from, letter, to, line_.place(at), is_bare, !is_bare && is_distinctive_});
    }

    void blank_out(std::size_t begin, std::size_t end) {
        found_.rest.chars.replace(begin, end - begin, end - begin, U' ');
    }

    /// Past the bracket that closes the one at `open`; 0 if none does soon.
    [[nodiscard]] std::size_t bracket_end(std::size_t open) const {
        int depth = 0;
        for (std::size_t at = open; at < line_.size() && at < open + 2'000; ++at) {
            if (const std::size_t quote = is_one_of(line_[at - 1], U" ,") ? quote_end(line_.chars, at) : 0)
                at = quote - 1;
            else if (is_one_of(line_[at], U"(["))
                ++depth;
            else if (is_one_of(line_[at], U")]") && --depth == 0)
                return at + 1;
        }
        return 0;
    }

    /// Where the name of the function before the bracket begins, as in δ', δ_D or Dtran.
    [[nodiscard]] std::size_t function_before(std::size_t open) const {
        std::size_t end = open - (line_[open - 1] == U' ' ? 1 : 0), begin = end;
        while (begin > 0 && end - begin < 12 &&
               (is_letter(line_[begin - 1]) || is_digit(without_subscript(line_[begin - 1])) ||
                is_one_of(line_[begin - 1], U"'_{}")))
            --begin;
        while (line_[begin] == U'{') ++begin;
        const Chars name = between(line_, begin, end);
        return name.starts_with(U'δ') || name.starts_with(U'Δ') ||
                       is_among(name.substr(0, name.find_first_of(U"'_0123456789")), "transition-function"_words)
                   ? begin
                   : open;
    }

    void read_brackets() {
        std::vector<CellName> names;
        std::size_t tried = 0;
        for (std::size_t open = line_.chars.find_first_of(U"(["); open != Chars::npos && ++tried <= limits::rules;
             open = line_.chars.find_first_of(U"([", open + 1)) {
            std::size_t end = bracket_end(open);
            // δ* takes whole words, and is working.
            if (end == 0 || is_one_of(line_[open - 1], U"*^\u0302")) continue;
            std::size_t begin = function_before(open);
            std::vector<Chars> arguments = arguments_in(between(line_, open + 1, end - 1));
            if (arguments.size() == 2 && begin == open && arguments[0].starts_with(U'(') && !is_a_subject(end)) {
                arguments = concatenated(arguments_in(arguments[0].substr(1, arguments[0].size() - 2)), {arguments[1]});
                if (arguments.size() == 4) throw InputError("finite-has-a-stack"_message, line_.place(open));
            }
            // "ε-closure(move(A, a))"
            if (begin < open && line_[begin - 1] == U'(' && line_[end] == U')') {
                ++end;
                while (begin > 0 && (begin + 20 > open) && !is_one_of(line_[begin - 1], U" =,;")) --begin;
            }
            if (!is_one_state(arguments[0])) continue;
            if (arguments.size() == 3 && is_a_subject(end) && line_.from(end).find(U'(') != Chars::npos)
                throw InputError("finite-has-a-stack"_message, line_.place(open));
            if (arguments.size() == 2 && (begin < open || (is_a_subject(end) && letters_.letters_in(arguments[1]) &&
                                                           !is_an_edge_from_a_pair(end)))) {
                CellName& name = names.emplace_back(CellName{{begin, end}, {}});
                for (const std::string& letter : letters_.required_in(arguments[1], line_.place(open)))
                    name.cells.emplace_back(nonterminal(state_name(arguments[0])), terminal(letter));
            } else if (arguments.size() == 3 && begin == open && is_one_state(arguments[2]) && !is_a_subject(end) &&
                       !is_a_state({open, end})) {
                // A grammar may have the nonterminal [p,Z,q].
                is_distinctive_ = line_[open] == U'(' && find_arrow(line_) == Chars::npos;
                add({state_name(arguments[0])}, letters_.required_in(arguments[1], line_.place(open)),
                    {state_name(arguments[2])}, open);
                blank_out(open, end);
            } else {
                continue;
            }
            open = end - 1;
        }
        if (!names.empty()) read_statements(names);
    }

    [[nodiscard]] bool is_a_subject(std::size_t end) const {
        return spellings::arrow_at(line_.from(line_.skip_blanks(end))).has_value() ||
               line_[line_.skip_blanks(end)] == U'∋';
    }

    /// A subset or a tuple may have three members too: in "[p,q,r] -a-> …", behind an arrow, or in "final: [p,q,r]".
    [[nodiscard]] bool is_a_state(Span bracket) const {
        const Chars before = line_.from(0).substr(0, std::min<std::size_t>(bracket.begin, 40));
        const Chars label = trim(before.substr(0, before.find_first_of(U":=([")));
        return is_one_of(line_[bracket.begin - (line_[bracket.begin - 1] == U' ' ? 2 : 1)], U">→*") ||
               (bracket.begin == 0 && find_arrow(line_) != Chars::npos) ||
               (before.find(U'δ') == Chars::npos &&
                (label == U"F" || mentions(label, "final-or-accepting"_words) || mentions(label, "start-part"_words) ||
                 mentions(label, "state-part"_words)));
    }

    /// "(p,0) -> (q,1) : 0"
    [[nodiscard]] bool is_an_edge_from_a_pair(std::size_t end) const {
        return line_[line_.skip_blanks(end)] != U':' && line_.from(end).find(U':') != Chars::npos;
    }

    void read_statements(const std::vector<CellName>& names) {
        const CellEntries entries = statements_in(line_, names, letters_.alphabet());
        for (const auto& [cell, entry] : entries) {
            if (entry.same_as) throw InputError("finite-broken-move"_message, entry.at);
            // A form that was to be filled in.
            if (entry.text.empty()) continue;
            found_.moves.push_back(
                {{cell.first.name}, cell.second.name, targets_in_value(entry.text, entry.at), entry.at});
        }
        has_a_statement_ = !entries.empty();
        if (has_a_statement_) blank_out(names[0].span.begin, line_.size());
    }

    /// The first plain arrow from `at` on, with all its dashes, if one comes soon.
    [[nodiscard]] std::optional<Span> next_arrow(std::size_t at) const {
        for (std::size_t end = at; end < line_.size() && end < at + 1'000; ++end) {
            if (const std::size_t quote = is_one_of(line_[end - 1], U" ,-") ? quote_end(line_.chars, end) : 0)
                end = quote;
            const std::optional<spellings::Arrow> arrow = spellings::arrow_at(line_.from(end));
            if (arrow && arrow->kind == spellings::ArrowKind::plain && line_[end] != U':')
                return Span{end, end + arrow->text.size()};
        }
        return std::nullopt;
    }

    /// One move with an arrow, or a chain of them. Returns its end, or `at` if there is none.
    std::size_t read_arrow(std::size_t at) {
        if (line_.from(at).starts_with(U"[*]")) return read_mermaid_start(at);
        const std::size_t from_end = marked_end(line_, at), next = line_.skip_blanks(from_end);
        std::optional<MarkedState> from = marked_state(between(line_, at, from_end));
        if (from && next == line_.size() && (from->is_start || from->is_final)) {
            found_.marked.push_back(*from);
            return next;
        }
        const std::optional<Span> arrow = next_arrow(from_end);
        if (!arrow) return at;
        // "p: a -> q, b -> r"
        if (const auto letters = listed_from_ ? letters_.letters_in(between(line_, at, arrow->begin)) : std::nullopt)
            return read_targets(listed_from_.value_or(MarkedState{}), *letters, at, *arrow);
        if (!from) return at;
        if (arrow->begin == next) return read_label_behind(*from, at, *arrow);
        Chars label = trim(between(line_, next, arrow->begin), U" ,:");
        if (line_[next] == U'-') {
            label = trim(label, U"- ");
            return read_targets(*from, letters_.required_in(label.empty() ? U"-" : label, line_.place(next)), at,
                                *arrow);
        }
        if (is_among(label.substr(0, label.find(U' ')), "on-a-letter"_words))
            label.remove_prefix(std::min(label.find(U' '), label.size()));
        const std::optional<Names> letters = letters_.letters_in(label);
        if (letters && line_[next] == U':') listed_from_ = from;
        // "p a -> q" is also the move of a pushdown automaton that leaves its stack alone.
        is_distinctive_ = is_one_of(line_[next], U":,");
        return letters ? read_targets(*from, *letters, at, *arrow, !letters_.alphabet().is_declared()) : at;
    }

    std::size_t read_mermaid_start(std::size_t at) {
        const std::optional<MarkedState> state = marked_state(line_.from(at + 3));
        if (state) found_.marked.push_back(*state);
        return state ? line_.size() : at;
    }

    std::size_t read_targets(MarkedState from, Names letters, std::size_t at, Span arrow, bool is_bare = false) {
        for (;;) {
            const std::size_t begin = line_.skip_blanks(arrow.end), end = targets_end(line_, begin),
                              next = line_.skip_blanks(end);
            const std::optional<MarkedState> to = marked_state(between(line_, begin, end));
            if (!to) throw InputError("finite-broken-move"_message, line_.place(at));
            add(from, letters, *to, at, is_bare);
            const std::optional<Span> further = line_[next] == U'-' ? next_arrow(next) : std::nullopt;
            if (!further) return end;
            letters = letters_.required_in(trim(between(line_, next, further->begin), U"- "), line_.place(next));
            from = *to;
            arrow = *further;
            at = begin;
        }
    }

    /// "p -> q : a", "p -> q on a", "p -> q (a)", "p -->|a| q", and the rule "pa -> q".
    std::size_t read_label_behind(const MarkedState& from, std::size_t at, Span arrow) {
        const std::size_t begin = line_.skip_blanks(arrow.end);
        if (line_.from(begin) == U"[*]") {
            found_.marked.push_back({from.name, false, true});
            return line_.size();
        }
        if (const std::size_t bar = line_.chars.find(U'|', begin + 1); line_[begin] == U'|' && bar != Chars::npos)
            return read_targets(from, letters_.required_in(between(line_, begin + 1, bar), line_.place(begin)), at,
                                {begin, bar + 1});
        const std::size_t end = marked_end(line_, begin), stop = std::min(line_.chars.find(U';', end), line_.size());
        const std::optional<MarkedState> to = marked_state(between(line_, begin, end));
        Chars label = trim(between(line_, end, stop));
        if (!to) return at;
        const bool is_announced = label.starts_with(U':') || label.starts_with(U"[label") ||
                                  is_among(label.substr(0, label.find(U' ')), "on-a-letter"_words);
        if (is_announced)
            label = trim(label.substr(std::min(label.find_first_of(label[0] == U'[' ? U"=" : U": "), label.size())),
                         label[0] == U'[' ? U" =]" : U" :");
        if (is_announced || (letters_.alphabet().is_declared() && letters_.letters_in(label))) {
            add(from, letters_.required_in(label, line_.place(end)), *to, at);
            return stop;
        }
        // So is "pa -> q".
        is_distinctive_ = false;
        const std::u32string name = to_code_points(from.name);
        const auto letters = name.size() > 1 && letters_.alphabet().is_declared() && !is_digit(name.back())
                                 ? letters_.letters_in(name.substr(name.size() - 1))
                                 : std::nullopt;
        return letters && name.back() != U'e'
                   ? read_targets({to_utf8(name.substr(0, name.size() - 1))}, *letters, at, arrow)
                   : at;
    }

    void read_bare(Chars text) {
        if (text.size() > 3 * limits::name_length) return;
        const std::vector<std::u32string> fields = pieces(text, U" ,;|");
        const std::optional<Names> letters = fields.size() == 3 ? letters_.letters_in(fields[1]) : std::nullopt;
        if (!letters || !is_one_state(fields[0]) || !is_one_state(fields[2]) || is_among(fields[0], "state"_words))
            return;
        if (is_among(fields[0], "final-or-accepting"_words)) return;
        add({state_name(fields[0])}, *letters, {state_name(fields[2])}, 0, true);
        found_.rest = {};
    }

    const LocatedText& line_;
    const LetterReader& letters_;
    MovesOfALine found_;
    std::optional<MarkedState> listed_from_;
    bool has_a_statement_ = false;
    bool is_distinctive_ = true;
};

}  // namespace

MovesOfALine finite_moves_in(const LocatedText& line, const LetterReader& letters) {
    return FiniteMoveReader(line, letters).read();
}

MarkedState targets_in_cell(const LocatedText& cell) {
    if (is_one_state(cell.chars) && cell.size() < 4) return {state_name(cell.chars)};
    if (is_no_target(cell.chars)) return {};
    const std::optional<MarkedState> target = marked_state(cell.chars);
    if (!target) throw InputError("finite-cell-unclear"_message.with("text", cell.chars), cell.place());
    return *target;
}

}  // namespace cfgrade
