#include "model/notation/automaton_text.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/comments.hpp"
#include "model/notation/rule_start.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Text = std::u32string;
using Texts = std::vector<Text>;
constexpr char32_t first_hidden = 0xF0000, last_hidden = 0x10FFFF;

using Field = AutomatonText::Field;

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

}  // namespace

std::optional<std::pair<Field, Text>> AutomatonText::header_in(Chars line) {
    const std::size_t at = line.substr(0, 40).find_first_of(U":=");
    if (at == Chars::npos || line.substr(0, at).find_first_of(U"(→,") != Chars::npos) return std::nullopt;
    const std::string key = " " + simplified(to_utf8(line.substr(0, at))) + " ";
    const auto* row = first_where(field_names, [&](const auto& known) { return has_part(known.first, key); });
    if (row == nullptr) return std::nullopt;
    return std::pair{trim(line.substr(0, at)) == U"S" ? Field::bottom : row->second, Text(trim(line.substr(at + 1)))};
}

AutomatonText::AutomatonText(Lines lines, const Alphabet& alphabet, Reading& reading)
    : alphabet_(alphabet), reading_(reading) {
    // #Ss → f is a move, not a comment.
    for (LocatedText& line : lines) {
        if (line[0] == U'#' && !is_one_of(line[1], U" #") && find_arrow(line) != Chars::npos) line.chars[0] = hide("#");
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
    reading_.is_blank = moves.empty() && headers.empty() && reading_.errors.empty();
    if (moves.empty() && !has(Field::start))
        throw InputError("There is no move here. Write moves such as 'δ(p, a, Z) = (q, AZ)'.");
}

char32_t AutomatonText::hide(const std::string& content) {
    const auto [entry, is_new] = hidden_as_.try_emplace(content, first_hidden + hidden_.size());
    if (is_new) hidden_.push_back(content);
    if (entry->second > last_hidden) throw InputError("there are too many quoted symbols");
    return entry->second;
}

std::string AutomatonText::revealed(Chars text) const {
    std::string name;
    for (const char32_t c : text)
        name += c >= first_hidden && c - first_hidden < hidden_.size() ? hidden_[c - first_hidden] : to_utf8({&c, 1});
    return name;
}

bool AutomatonText::has(Field field) const { return headers.contains(field); }

Text AutomatonText::value(Field field) const {
    return has(field) ? Text(trim(headers.at(field).first, U" {};.,")) : U"";
}

Texts AutomatonText::items(Field field) const {
    return filtered(pieces(value(field), U" ,"), [](const Text& item) {
        return !is_one_of(item[0], spellings::empty_set_signs) && item != U"none" && !spellings::is_empty_word(item);
    });
}

std::optional<Acceptance> AutomatonText::acceptance_in(const Text& text) {
    const std::string words = lower_case(to_utf8(text));
    const bool by_state = has_part(words, "final"), by_stack = has_part(words, "empty");
    if (has_part(words, "both") || (by_state && by_stack)) return Acceptance::both;
    return by_state   ? std::optional(Acceptance::final_state)
           : by_stack ? std::optional(Acceptance::empty_stack)
                      : std::nullopt;
}

std::size_t AutomatonText::label_end(const LocatedText& line) {
    const std::size_t end = skip_label(line, 0);
    return end > 1 && (is_digit(line[0]) || !is_letter(line[0])) && !is_digit(line[end - 2]) && line[end - 1] == U' ' &&
                   find_arrow(line) != end && line[0] != U'+' && line[0] != U'*'
               ? end
               : 0;
}

Text AutomatonText::simplified_line(const LocatedText& line) {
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

Text AutomatonText::read_header(const Text& line, Position at) {
    const auto header = header_in(line);
    if (!header) return line.ends_with(U'}') && line.find(U'{') == Text::npos ? line.substr(0, line.size() - 1) : line;
    auto [field, text] = *header;
    if (field == Field::moves) return Text(trim(text, U"{}; "));
    if (field == Field::tuple) {
        read_tuple(text, at);
        return {};
    }
    // "accept: f" lists states.
    if (field == Field::accept && !acceptance_in(text) && prose_words(text, U"") == 0) field = Field::finals;
    if (has(field) && !from_tuple_.contains(field) && headers[field].first != text)
        reading_.error(at, "This was said differently on line " + std::to_string(headers[field].second.line) +
                               ". Keep one of the two.");
    from_tuple_.erase(field);
    headers[field] = {text, at};
    return {};
}

void AutomatonText::read_tuple(Chars tuple, Position at) {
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
        return reading_.error(at,
                              "A tuple has the parts (Q, Σ, Γ, δ, start, bottom, F); the bottom or F may be left out.");
    const auto set = [&](Field field, const Text& text, bool needs_braces) {
        if ((!needs_braces || is_one_of(U'{', text)) && headers.try_emplace(field, Text(trim(text)), at).second)
            from_tuple_.insert(field);
    };
    const bool has_finals = parts.size() == 7 || is_one_of(U'{', parts[5]) || trim(parts[5]) == U"F";
    set(Field::states, parts[0], true);
    set(Field::stack_symbols, parts[2], true);
    set(Field::start, parts[4], false);
    set(Field::bottom, parts.size() == 7 || !has_finals ? parts[5] : U"ε", false);
    if (has_finals) set(Field::finals, parts.back(), true);
}

void AutomatonText::read_moves(const Text& line, Position at, bool prefers_rules) {
    const bool is_remark = line.find_first_of(U"→(") == Text::npos && prose_words(line, U"") > 0;
    const auto cut = is_remark || line.size() > 100'000 ? std::nullopt : cut_moves(line, prefers_rules);
    if (cut) {
        for (MoveText move : *cut) {
            move.at = at;
            moves.push_back(std::move(move));
        }
        if (moves.size() > limits::rules)
            throw InputError("there are more than " + std::to_string(limits::rules) + " moves, which is the limit");
    } else if (const Texts words = pieces(line, U" "); moves.empty() && !has(Field::start) && !is_remark &&
                                                       words.size() >= 2 && words[0].size() == 1 &&
                                                       line.find_first_of(U"→(:=") == Text::npos) {
        // RACSO's first line: the bottom, the start, the final states.
        headers[Field::bottom] = {words[0], at};
        headers[Field::start] = {words[1], at};
        headers[Field::finals] = {line.substr(line.find(words[1], 1) + words[1].size()), at};
    } else if (is_remark || (moves.empty() && line.find_first_of(U"→(") == Text::npos)) {
        reading_.note({at.line, 0}, "Passed over as a remark: \"" + shortened(revealed(line), 60) + "\".");
    } else {
        reading_.error(at,
                       "This is neither a header nor a move. Write a move as 'δ(p, a, Z) = (q, AZ)', and begin a "
                       "remark with //.");
    }
}

}  // namespace cfgrade
