// Each line is offered to one recogniser after another: continuation, directive, tuple, header, rule, remark.
#include "model/notation/statements.hpp"

#include "model/containers.hpp"
#include "model/notation/comments.hpp"
#include "model/notation/rule_collector.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using spellings::ArrowKind;
using spellings::name_key;
using Kind = Header::Kind;

class StatementFinder {
public:
    StatementFinder(const Lines& lines, const Alphabet& alphabet, Reading& reading)
        : lines_(lines), alphabet_(alphabet), reading_(reading), survey_(lines, alphabet) {}

    Statements find() {
        for (next_ = 1; next_ <= lines_.size(); ++next_) {
            // A header may leave a rest, which is read as a line of its own.
            std::optional<LocatedText> rest = lines_[next_ - 1];
            for (int headers = 0; rest && !rest->empty(); ++headers) rest = read_line(*rest, headers < 10);
        }
        rules_.drop_closers();
        return std::move(found_);
    }

private:
    std::optional<LocatedText> read_line(const LocatedText& line, bool may_be_header) {
        if (rules_.was_continued() && !found_.rules.empty()) return add_to_rule(line);
        if (line.chars.starts_with(U"%start") || line.chars.starts_with(U"%token")) return read_directive(line);
        // CFGAnalyzer's "[label] : …" is another alternative, unless this text has names in brackets.
        if (line[0] == U'[' && !found_.rules.empty() &&
            !survey_.body_words.contains(line.slice(0, spellings::name_end(line.chars, 0)).chars) &&
            found_.rules[0].head[0] != U'[' && line.chars.find(U'"') != Chars::npos &&
            rules_.alternative_arrow_end(line, 0) != 0) {
            return add_to_rule(line);
        }
        if (is_ordering(line)) return state(Ask::ordering, line, line.place());
        if (may_be_header && line[0] == U'(' && line[line.skip_blanks(1)] == U'{') return read_tuple(line);
        if (may_be_header && line[0] == U'{' && (line.size() == 1 || rule_start(line, 1)))
            return open_braces(line.slice(1));
        if (const std::optional<Header> header = may_be_header ? header_of(line) : std::nullopt;
            header && is_header(*header, line)) {
            return read_header(*header, line);
        }
        if (const std::optional<RuleStart> start = rule_start(line); start && is_rule(line, *start)) {
            rules_.begin_rule(line, *start);
            return add_to_rule(line.slice(start->body), true);
        }
        if (!found_.rules.empty() && rules_.continues_rule(line)) return add_to_rule(line);
        if (const std::size_t end = spellings::name_end(line.chars, 0);
            end == line.size() && next_ < lines_.size() && spellings::arrow_at(lines_[next_].chars)) {
            LocatedText joined = line;
            joined.add(lines_[next_++]);
            return rule_start(joined) ? std::optional(joined) : complain_or_skip(joined);
        }
        return complain_or_skip(line);
    }

    [[nodiscard]] bool is_head(Chars name) const { return survey_.heads.contains(name_key(name)); }

    [[nodiscard]] bool is_rule(const LocatedText& line, const RuleStart& start) const {
        const std::u32string name = line.slice(start.name, start.name_end).chars;
        if (start.arrow.kind == ArrowKind::pasted)
            return spellings::is_short_name(name) || prose_words(line.chars, survey_.symbol_characters) == 0;
        return start.arrow.kind == ArrowKind::plain || survey_.uses_weak_arrows || spellings::is_short_name(name) ||
               is_head(name) || survey_.body_words.contains(name);
    }

    [[nodiscard]] bool is_header(const Header& header, const LocatedText& line) const {
        const LocatedText& value = header.value;
        const bool has_bar = value.chars.find(U'|') != Chars::npos,
                   is_set = value[0] == U'{' && !(survey_.uses_weak_arrows && alphabet_.uses(U'{'));
        if (is_set || is_tuple(header)) return true;
        if (survey_.uses_weak_arrows) {
            if (header.kind == Kind::start) return is_head(trim(value.chars, U" ;")) && !has_bar;
            const bool has_blank = header.key.chars.find(U' ') != Chars::npos && !rule_start(line);
            return has_blank ||
                   (header.kind != Kind::unknown && header.key.size() > 1 && !has_bar &&
                    !survey_.body_words.contains(header.key.chars) && !spellings::is_short_name(header.key.chars));
        }
        if (clear_rule_start(line)) return false;
        const bool is_terminal = alphabet_.uses(line[line.skip_blanks(header.key.size())]);
        if (is_terminal && header.kind == Kind::unknown && !found_.rules.empty() &&
            prose_words(line.chars, survey_.symbol_characters) == 0)
            return false;
        if (value.empty() || clear_rule_start(value) || (header.key.chars == U"S" && is_head(value.chars))) return true;
        if (header.kind != Kind::unknown)
            return !has_bar || header.kind == Kind::personal || header.kind == Kind::terminals;
        const std::optional<RuleStart> start = rule_start(line);
        return !(start && is_rule(line, *start)) && !has_bar && find_arrow(line) == Chars::npos;
    }

    [[nodiscard]] bool is_tuple(const Header& header) const {
        const LocatedText& value = header.value;
        return is_one_of(value[0], U"(<") && (value[value.skip_blanks(1)] == U'{' ||
                                              (header.key[0] == U'G' && pieces(value.chars, U",").size() == 4));
    }

    std::optional<LocatedText> read_header(const Header& header, const LocatedText& line) {
        const LocatedText& value = header.value;
        if (is_tuple(header)) return read_tuple(value);
        if (value[0] == U'{' && (value.size() == 1 || rule_start(value, 1))) return open_braces(value.slice(1));
        if (const std::optional<RuleStart> start = clear_rule_start(value)) {
            const std::u32string name = value.slice(start->name, start->name_end).chars;
            if (header.kind == Kind::rules || spellings::is_short_name(name) || name[0] == U'<') return value;
        }
        if (header.kind == Kind::start || (header.key.chars == U"S" && !value.empty())) {
            const LocatedText name = value.trimmed(U" ,;.{}");
            if (name.empty() || spellings::name_end(name.chars, 0) != name.size())
                return fail(line.place(), "Name one start symbol, as in 'start: S'.");
            found_.declarations.start = name;
        } else if (header.kind == Kind::marks) {
            if (!is_number(value.utf8()) || value.size() > 6)
                return fail(value.place(), "State the most marks in a word as a number, as in 'marks: 2'.");
            reading_.marks = std::stoi(value.utf8());
        } else if (header.kind == Kind::stated) {
            return value.empty() ? std::nullopt : state(header.ask, value, line.place());
        } else if (header.kind == Kind::nonterminals || header.kind == Kind::terminals ||
                   header.kind == Kind::some_set) {
            using SetKind = Declarations::SetKind;
            if (header.kind == Kind::some_set && value[0] != U'{')
                reading_.note(line.place(),
                              "Read as a list of symbols, not as a rule, because the rules use another arrow.");
            LocatedText rest;
            const SetKind kind = header.kind == Kind::some_set    ? SetKind::unknown
                                 : header.kind == Kind::terminals ? SetKind::terminals
                                                                  : SetKind::nonterminals;
            found_.declarations.sets.push_back({kind, set_items(value, rest), line.place()});
            return rest;
        } else if (header.kind != Kind::rules || !value.empty()) {
            note_skipped(reading_, line);
        }
        return std::nullopt;
    }

    std::optional<LocatedText> read_directive(const LocatedText& line) {
        const LocatedText value = line.slice(6).trimmed(U" ;");
        if (line[1] == U's') {
            found_.declarations.start = value;
        } else {
            note_skipped(reading_, line);
        }
        return std::nullopt;
    }

    std::optional<LocatedText> state(Ask ask, const LocatedText& value, Position at) {
        LocatedText rest;
        reading_.stated[ask] = {mapped(set_items(value, rest), to_utf8), at};
        return rest;
    }

    std::optional<LocatedText> read_tuple(const LocatedText& tuple) {
        const std::optional<LocatedText> rules = read_tuple_items(tuple.slice(1), found_.declarations);
        if (rules) return open_braces(*rules);
        // G = (…), where P = {…
        const std::size_t more = tuple.chars.find(U'=');
        if (more == Chars::npos) return std::nullopt;
        return tuple.slice(tuple.chars.find_last_of(U" ,", tuple.chars.find_last_not_of(U' ', more - 1)) + 1);
    }

    std::optional<LocatedText> open_braces(const LocatedText& rest) {
        rules_.open_braces();
        return rest.trimmed();
    }

    std::optional<LocatedText> add_to_rule(const LocatedText& text, bool is_first_line = false) {
        rules_.add_to_rule(text, is_first_line);
        return std::nullopt;
    }

    std::optional<LocatedText> fail(Position at, const std::string& message) {
        reading_.error(at, message);
        return std::nullopt;
    }

    /// A sentence such as "S is the start symbol".
    bool names_the_start(const LocatedText& line) {
        const std::string text = lower_case(line.utf8());
        const auto names =
            filtered(pieces(line.chars, U" ,.:;()"), [&](const std::u32string& word) { return is_head(word); });
        if (names.size() != 1 || !(has_part(text, "start") || has_part(text, "axiom")) || !has_part(text, " is ") ||
            found_.declarations.start)
            return false;
        const std::size_t at = line.chars.rfind(names[0]);
        found_.declarations.tuple_names.push_back(line.slice(at, at + names[0].size()));
        reading_.note(line.place(), to_utf8(names[0]) + " was taken as the start symbol.");
        return true;
    }

    std::optional<LocatedText> complain_or_skip(const LocatedText& labelled) {
        const LocatedText line =
            labelled.slice(skip_label(labelled, 0) < labelled.size() ? skip_label(labelled, 0) : 0);
        const std::size_t arrow = find_arrow(line), prose = prose_words(line.chars, survey_.symbol_characters);
        const std::u32string first = line.slice(0, spellings::name_end(line.chars, 0)).chars;
        const bool starts_like_rule = spellings::is_short_name(first) || is_head(first),
                   is_above_rules = found_.rules.empty();
        if (arrow != Chars::npos) {
            if (is_above_rules && prose > 0 && !starts_like_rule &&
                !clear_rule_start(line, line.chars.find_last_of(U' ', line.chars.find_last_not_of(U' ', arrow - 1)) + 1)
                     .has_value()) {
                note_skipped(reading_, line);
                return std::nullopt;
            }
            if (prose > 0)
                return fail(
                    line.place(),
                    "This line mixes words with a rule. Put the rule on a line of its own, or begin a remark with #.");
            return fail(
                line.place(),
                arrow == 0
                    ? "There is no left side before this arrow. Write rules, as in 'A -> aB', not a derivation."
                    : "The left side must be exactly one nonterminal; otherwise the grammar is not context-free.");
        }
        const bool has_bar = line.chars.find(U'|') != Chars::npos,
                   is_decoration = trim(line.chars, U" -=_*~.{}()").empty() && line.size() > 2;
        const bool is_symbolic =
            all_of(line.chars, [&](char32_t c) { return c == U' ' || is_one_of(c, survey_.symbol_characters); });
        const bool is_label = first.size() == line.size() && first[0] == U'G' && !is_head(first);
        const bool is_broken_rule = !is_decoration && !is_label &&
                                    ((starts_like_rule && (prose < 2 || has_bar)) ||
                                     (is_above_rules ? is_symbolic && is_capital(line[0]) : has_bar || prose == 0));
        if (is_broken_rule) {
            return fail(line.place(first.empty() ? 0 : line.skip_blanks(first.size())),
                        "There is no arrow in this line. Write a rule as 'A -> aB | b'; begin a continuation line with "
                        "| and a remark with #.");
        }
        if (!is_decoration && !names_the_start(line)) note_skipped(reading_, labelled);
        return std::nullopt;
    }

    const Lines& lines_;
    const Alphabet& alphabet_;
    Reading& reading_;
    Survey survey_;
    Statements found_;
    std::size_t next_ = 0;  ///< the index of the line after the present one
    RuleCollector rules_{lines_, next_, alphabet_, survey_, found_, reading_};
};

}  // namespace

Statements find_statements(const Lines& lines, const Alphabet& alphabet, Reading& reading) {
    return StatementFinder(lines, alphabet, reading).find();
}

}  // namespace cfgrade
