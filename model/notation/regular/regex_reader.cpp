// An answer may have working: equations, the labels of edges, or names for parts. So each line gives the expression
// that it ends with, and the last of those is the answer. Where words had to be cut off, a person sees it if it is
// wrong.
#include "model/notation/regular/regex_reader.hpp"

#include "model/answer/attempts.hpp"
#include "model/answer/comments.hpp"
#include "model/answer/markup/markup.hpp"
#include "model/answer/remarks.hpp"
#include "model/answer/spellings.hpp"
#include "model/answer/vocabulary.hpp"
#include "model/limits.hpp"
#include "model/notation/regular/regex_parser.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr Chars regex_operators = U"*|+∪^⁺?·";

struct TypedRegex {
    LocatedText text;
    std::set<int> lines;
    std::u32string name = {};  ///< that it is given
    bool is_cut_out = false;   ///< of a sentence
    bool is_announced = false;
    bool is_numbered = false;
    bool uses_a_name = false;
};

/// An expression goes on in the next line if it cannot end, or if that cannot begin one.
std::vector<TypedRegex> joined_lines(const Lines& lines) {
    std::vector<TypedRegex> joined;
    std::ptrdiff_t open = 0;
    bool is_announced = false;
    for (const Line& line : lines) {
        const bool is_a_bullet = is_one_of(line[0], U"-*•") && line[1] == U' ';
        const bool goes_on =
            !joined.empty() && !line.follows_gap &&
            (open > 0 || is_one_of(line[0], U"|+∪·=") || is_one_of(joined.back().text.chars.back(), U"|∪·=") ||
             joined.back().text.chars.ends_with(U" +"));
        if (!goes_on) joined.push_back({.is_announced = is_announced && !line.chars.ends_with(U':')});
        is_announced = announces_an_attempt(line) && line.has(U":");
        joined.back().is_announced |= is_announced;
        is_announced &= line.chars.ends_with(U':');
        joined.back().text.add(U" ", line.place());
        // The number of a list may be a terminal too.
        const bool is_numbered =
            !goes_on && is_digit(line[0]) && is_one_of(line[1], U".)") && line[2] == U' ' && line.size() > 3;
        joined.back().is_numbered |= is_numbered && line[1] == U'.';
        joined.back().text.add(line.slice(is_numbered ? 3 : is_a_bullet ? 2 : 0));
        joined.back().lines.insert(line.number);
        open = (goes_on ? open : 0) + std::count(line.chars.begin(), line.chars.end(), U'(') -
               std::count(line.chars.begin(), line.chars.end(), U')');
    }
    return joined;
}

class RegexReader {
public:
    explicit RegexReader(const ReadOptions& options)
        : options_(options), alphabet_(options.terminals), vocabulary_(alphabet_) {}

    Reading read(const Lines& typed) {
        Reading remarks;
        const Lines lines = filtered(without_comments(typed, alphabet_.with_signs(U"-"), remarks),
                                     [](const Line& line) { return !line.empty() && !is_decoration(line.chars); });
        if (lines.empty()) return {.errors = {{{}, "no-regex"_message}}, .is_blank = true};
        std::vector<TypedRegex> found;
        for (TypedRegex& each : joined_lines(lines)) {
            if (!cut_out(each)) continue;
            each.uses_a_name =
                !each.name.empty() &&
                any_of(subrange(found, found.size() - std::min(found.size(), limits::asked_words)),
                       [&](const TypedRegex& earlier) { return !earlier.name.empty() && each.text.has(earlier.name); });
            if (!each.name.empty()) vocabulary_.add_name(each.name);
            found.push_back(std::move(each));
        }
        // Sample words may follow the answer.
        const auto is_plain = [](const TypedRegex& each) {
            return each.is_announced || each.uses_a_name || each.text.has_one_of(regex_operators);
        };
        if (any_of(found, is_plain))
            std::erase_if(found, [&](const TypedRegex& each) { return !is_plain(each) && each.name.empty(); });
        while (found.size() > 1 &&
               (!is_plain(found.back()) ||
                (found.back().is_cut_out && !found.back().is_announced && !found[found.size() - 2].is_cut_out &&
                 found[found.size() - 2].name.empty())) &&
               any_of(found, is_plain))
            found.pop_back();
        if (found.empty()) throw InputError("no-regex"_message);
        Reading reading = last_attempt(found.size(), {}, [&](std::size_t i) { return read_one(found, i); });
        reading.notes = concatenated(remarks.notes, reading.notes);
        std::set<int> others;
        for (const Line& line : lines) {
            reading.lines.add(line.number, false);
            if (line.number > *found.back().lines.rbegin() && line.has_one_of(regex_operators))
                others.insert(line.number);
        }
        if (!others.empty())
            reading.doubt_without_reading({*others.begin(), 0},
                                          "guess-lines-are-remarks"_message.with("lines", others));
        return reading;
    }

private:
    /// Leaves what follows the last label or sign of equality, without the words around it. Returns whether any is
    /// left.
    bool cut_out(TypedRegex& typed) const {
        LocatedText& text = typed.text;
        const std::vector<bool> quoted = quoted_places(text.chars);
        std::vector<Span> stretches{{0, 0}};
        std::size_t words = 0, label_end = 0;
        for (std::size_t at = text.skip_blanks(0); at < text.size(); at = text.skip_blanks(at)) {
            std::size_t end = at;
            while (end < text.size() && (text[end] != U' ' || quoted[end]) && !is_a_label_sign(text, end, quoted))
                ++end;
            if (end == at) {
                Chars before = trim(text.from(0).substr(0, at), U" :-");
                // "Let X = …"
                if (words == 1 && text[at] == U'=' && count_of(before, U' ') == 1 &&
                    before.size() - before.find(U' ') < 4)
                    before.remove_prefix(before.find(U' ') + 1);
                const bool is_a_name = label_end == 0 && !before.empty() &&
                                       spellings::name_end(before, 0) == before.size() && alphabet_.is_declared() &&
                                       !alphabet_.split(before);
                if (is_a_name && text[at] != U':') typed.name = before;
                // "(ab)*: all words that …"
                if (text[at] == U':' && text.slice(0, at).has_one_of(regex_operators) &&
                    vocabulary_.is_sentence(text.from(at)))
                    break;
                stretches = {{label_end = ++at, at}};
                words = 0;
                continue;
            }
            const Chars word = trim(text.from(at).substr(0, end - at), U"().,;!\"");
            const bool is_a_word = alphabet_.is_declared() && !options_.is_given &&
                                   (vocabulary_.is_prose(word) || word == U"i.e" || word == U"e.g") &&
                                   (word.size() > 3 || !alphabet_.uses(word[0]) ||
                                    vocabulary_.prose_in(text.chars.substr(0, 1'000)).size() > 1);
            // The remark in "(ab)* (a or b)" begins at its bracket.
            const Chars stretch = text.from(stretches.back().begin).substr(0, stretches.back().size());
            if (const std::size_t open = stretch.rfind(U" (");
                is_a_word && open != Chars::npos && stretch.find(U')', open) == Chars::npos)
                stretches.back().end = stretches.back().begin + open;
            if (is_a_word)
                stretches.push_back({end, end});
            else
                stretches.back().end = end;
            words += is_a_word ? 1 : 0;
            at = end;
        }
        const auto merit = [&](const Span& span) {
            return std::pair(text.slice(span.begin, span.end).has_one_of(regex_operators), span.size());
        };
        const Span best = *std::max_element(stretches.begin(), stretches.end(),
                                            [&](const Span& a, const Span& b) { return merit(a) < merit(b); });
        typed.is_cut_out = words > 0;
        if (words > 0 && !merit(best).first) return false;
        text = without_wrapping(text.slice(best.begin, best.end));
        return !text.empty();
    }

    [[nodiscard]] bool is_a_label_sign(const LocatedText& text, std::size_t at, const std::vector<bool>& quoted) const {
        const bool ends_an_arrow = text[at] == U'>' && is_one_of(text[at - 1], U"-=");
        return !quoted[at] && !alphabet_.uses(text[at]) &&
               ((is_one_of(text[at], U"=:≡→⇒") && text[at - 1] != U'?') || ends_an_arrow);
    }

    [[nodiscard]] LocatedText without_wrapping(LocatedText text) const {
        std::u32string closers = U" ";
        for (const char32_t c : Chars(U",;-$/")) closers += alphabet_.uses(c) ? U' ' : c;
        text = text.trimmed(closers);
        const bool has_a_full_stop =
            text.chars.ends_with(U'.') && !alphabet_.uses(U'.') && count_of(text.chars, U'.') == 1;
        if (has_a_full_stop) text = text.slice(0, text.size() - 1).trimmed(closers);
        if (text.size() > 2 && quote_end(text.chars, 0) == text.size() && text.has_one_of(regex_operators) &&
            !alphabet_.has(text.from(1).substr(0, text.size() - 2)) && text.size() > 3)
            text = text.slice(1, text.size() - 1);
        if (text.chars.starts_with(U"L(") && !alphabet_.uses(U'L') && alphabet_.is_declared()) text = text.slice(1);
        return text.slice(text[0] == U'^' ? 1 : 0);
    }

    /// The earlier lines that give a name to an expression are a part of it if it uses that name.
    ParsedRegex parse_in_context(const std::vector<TypedRegex>& found, std::size_t last, RegexStyle style,
                                 Reading& reading) const {
        const Names letters = options_.terminals.value_or(Names{});
        RegexDefinitions definitions;
        std::optional<Position> open_plus;
        for (const TypedRegex& earlier : subrange(found, last - std::min(last, limits::asked_words), last)) {
            if (earlier.name.empty()) continue;
            try {
                const ParsedRegex part = parse_regex(earlier.text, letters, true, style, definitions);
                definitions[earlier.name] = part.regex.nodes;
                if (!found[last].text.has(earlier.name)) continue;
                reading.lines.taken.insert(earlier.lines.begin(), earlier.lines.end());
                if (part.open_plus) open_plus = part.open_plus;
            } catch (const InputError&) {
                // An equation of the working.
            }
        }
        ParsedRegex parsed = parse_regex(found[last].text, letters, alphabet_.is_declared(), style, definitions);
        if (!parsed.open_plus) parsed.open_plus = open_plus;
        return parsed;
    }

    [[nodiscard]] Reading read_one(const std::vector<TypedRegex>& found, std::size_t place) const {
        Reading reading{.lines = {.taken = found[place].lines}};
        RegexStyle style{options_.plus.value_or(Plus::alternation)};
        const ParsedRegex first = parse_in_context(found, place, style, reading);
        if (!options_.plus && (first.has_another_union || first.has_a_plain_repetition || first.has_a_wildcard))
            style.plus = Plus::repetition;
        style.is_as_in_programs = first.has_a_wildcard;
        reading.value = parse_in_context(found, place, style, reading).regex;
        const auto offer = [&](RegexStyle other, const Doubt& doubt) {
            try {
                reading.doubt(doubt, {parse_in_context(found, place, other, reading).regex});
            } catch (const InputError&) {
                // Then there is only one way to read it.
            }
        };
        const bool is_union = style.plus == Plus::alternation;
        if (first.open_plus && !options_.plus) {
            if (options_.is_given) throw InputError("plus-unsettled"_message, *first.open_plus);
            offer({is_union ? Plus::repetition : Plus::alternation, style.is_as_in_programs},
                  {*first.open_plus, is_union ? "guess-plus-is-union"_message : "guess-plus-repeats"_message,
                   is_union ? "with-plus-repeating"_message : "with-plus-as-union"_message,
                   "write-plus-plainly"_message});
        } else if (first.open_plus && !is_union) {
            reading.note(*first.open_plus, "guess-plus-repeats"_message);
        }
        if (first.open_sign && !style.is_as_in_programs)
            offer({style.plus, true}, {*first.open_sign, "guess-sign-as-in-books"_message,
                                       "with-sign-as-in-programs"_message, "write-sign-out"_message});
        if (found[place].is_cut_out || (found[place].is_numbered && any_of(Chars(U"0123456789"), [&](char32_t digit) {
                                            return alphabet_.uses(digit);
                                        })))
            reading.doubt_without_reading(found[place].text.place(),
                                          "guess-regex-in-sentence"_message.with("text", found[place].text.chars));
        return reading;
    }

    const ReadOptions& options_;
    Alphabet alphabet_;
    Vocabulary vocabulary_;
};

}  // namespace

Reading read_regex(const Lines& lines, const ReadOptions& options) {
    try {
        for (const Line& line : lines) {
            if (line.size() > 4 * limits::regex_size)
                throw InputError("regex-too-large"_message.with("limit", limits::regex_size), line.place());
        }
        return RegexReader(options).read(lines);
    } catch (const InputError& error) {
        return {.errors = error.problems()};
    }
}

std::optional<Reading> read_if_regex(const Lines& lines, const ReadOptions& options) {
    const auto has_content = [](const Line& line) {
        return !line.empty() && !line.chars.starts_with(U"//") && line[0] != U'#';
    };
    if (count_where(lines, has_content) != 1) return std::nullopt;
    const Lines content = filtered(lines, has_content);
    const std::size_t colon = content[0].chars.find(U':');
    const Chars label = trim(content[0].from(0).substr(0, colon));
    if (colon == Chars::npos || label.size() < 5 || label.find_first_of(U">→=") != Chars::npos ||
        !is_among(label, "regular-expression"_words) || content[0].from(colon).find(label) != Chars::npos)
        return std::nullopt;
    return read_regex(content, options);
}

Regex regex_from(const std::string& text, const Names& terminals) {
    LocatedText located;
    located.add(to_code_points(text), {});
    return parse_regex(located, terminals, true, {}).regex;
}

}  // namespace cfgrade
