#include "model/notation/rule_collector.hpp"

#include "model/containers.hpp"
#include "model/notation/comments.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

using spellings::ArrowKind;

void RuleCollector::begin_rule(const LocatedText& line, const RuleStart& start) {
    const Position arrow = line.place(start.body - start.arrow.text.size());
    if (start.arrow.kind == ArrowKind::weak && !survey_.uses_weak_arrows)
        reading_.note(arrow, "'" + to_utf8(start.arrow.text) + "' was read as an arrow.");
    found_.rules.push_back({line.slice(start.name, start.name_end), {}, arrow});
    arrow_kind_ = start.arrow.kind;
}

bool RuleCollector::continues_rule(const LocatedText& line) const {
    if (line[0] == U'|' || (line[0] == U'/' && alphabet_.lacks(U'/')) || (is_in_braces_ && line[0] == U'}') ||
        trim(line.chars, U";. ").empty())
        return true;
    if (alternative_arrow_end(line, 0) != 0) return true;
    if (find_arrow(line) != Chars::npos || prose_words(line.chars, survey_.symbol_characters) > 1) return false;
    const Chars body = trim(found_.rules.back().body.chars);
    if (body.ends_with(U'|') || (body.empty() && line.place().column > 1)) return true;
    // Where a rule ends with ; or . it may span lines.
    const auto is_closed = [&](Chars text) {
        return !text.empty() && is_one_of(text.back(), U";.") && !alphabet_.uses(text.back());
    };
    const bool is_habit = found_.rules.size() > 1 && is_closed(trim(found_.rules[0].body.chars));
    if (is_closed(body) || (!is_habit && line.place().column <= found_.rules.back().head.place().column)) return false;
    for (std::size_t i = next_ - 1; i < std::min(lines_.size(), next_ + 50) && !rule_start(lines_[i]); ++i) {
        if (is_closed(lines_[i].chars)) return true;
    }
    return false;
}

std::size_t RuleCollector::alternative_arrow_end(const LocatedText& text, std::size_t at) const {
    at = text.skip_blanks(at);
    if (text[at] == U'[' && arrow_kind_ == ArrowKind::weak) at = text.skip_blanks(spellings::name_end(text.chars, at));
    const std::optional<spellings::Arrow> arrow = spellings::arrow_at(text.from(at));
    // A line that begins with ⇒ continues a derivation.
    return arrow && arrow->kind == arrow_kind_ && arrow->text != U"⇒" ? at + arrow->text.size() : 0;
}

void RuleCollector::add_to_rule(const LocatedText& whole, bool is_first_line) {
    LocatedText text = without_closing_brace(whole.trimmed());
    is_continued_ = text.chars.ends_with(U'\\') && !alphabet_.uses(U'\\');
    if (is_continued_ || (is_in_braces_ && text.chars.ends_with(U',') && text.size() > 1))
        text = text.slice(0, text.size() - 1);
    if (is_continued_ && text.chars.ends_with(U'\\')) {
        text = text.trimmed(U"\\");
        is_continued_ = false;
    }
    std::size_t from = is_first_line ? 0 : alternative_arrow_end(text, 0);
    if (!is_first_line) join_lines(text, from);
    const std::vector<bool> quoted = quoted_places(text.chars);
    for (std::size_t at = from; at < text.size(); ++at) {
        if (quoted[at] || !is_one_of(text[at], spellings::rule_closers)) continue;
        const std::optional<RuleStart> next = rule_start(text, at + 1);
        const bool begins_rule = next && (next->arrow.kind == arrow_kind_ || next->arrow.kind == ArrowKind::plain) &&
                                 (next->arrow.text != U":=" || alphabet_.lacks(U':'));
        const std::size_t alternative =
            text[at] == U';' && arrow_kind_ == ArrowKind::weak ? alternative_arrow_end(text, at + 1) : 0;
        if (!begins_rule && alternative == 0) continue;
        found_.rules.back().body.add(text.slice(from, at));
        if (begins_rule) {
            begin_rule(text, *next);
        } else {
            found_.rules.back().body.add(U"|", text.place(at));
        }
        from = begins_rule ? next->body : alternative;
        at = from - 1;
    }
    found_.rules.back().body.add(text.slice(from));
}

void RuleCollector::drop_closers() {
    const auto closer = [](const RuleText& rule) {
        const Chars body = trim(rule.body.chars);
        return !body.empty() && is_one_of(body.back(), spellings::rule_closers) && !body.ends_with(U"..") ? body.back()
                                                                                                          : 0;
    };
    const auto ends_line = [&](const RuleText& rule) {
        return &rule == &found_.rules.back() || (&rule + 1)->head.place().line != rule.body.place(Chars::npos).line;
    };
    const bool is_habit = all_of(found_.rules, [&](const RuleText& rule) {
        return closer(rule) != 0 || !ends_line(rule) || &rule == &found_.rules.back();
    });
    const bool is_alone = found_.rules.size() == 1;
    for (RuleText& rule : found_.rules) {
        const char32_t c = closer(rule);
        if (c == 0 || alphabet_.uses(c)) continue;
        const std::size_t at = rule.body.chars.find_last_not_of(U' ');
        if (!alphabet_.is_declared() && (!is_habit || is_alone)) {
            reading_.note(rule.body.place(at),
                          "This '" + to_utf8({&c, 1}) +
                              (is_habit ? "' was read as the end of the rule. Quote it if it is a terminal."
                                        : "' was read as a terminal."));
        }
        if (alphabet_.is_declared() || is_habit) rule.body = rule.body.slice(0, at);
    }
}

LocatedText RuleCollector::without_closing_brace(const LocatedText& text) {
    const std::size_t close = text.chars.rfind(U'}');
    if (!is_in_braces_ || close == Chars::npos || quoted_places(text.chars)[close]) return text;
    const Chars before = text.from(0).substr(0, close);
    const bool is_matched =
        std::count(before.begin(), before.end(), U'{') > std::count(before.begin(), before.end(), U'}');
    const bool more_rules_follow = alphabet_.uses(U'}') && next_ < lines_.size() && rule_start(lines_[next_]);
    const LocatedText after = text.slice(close + 1);
    if (is_matched || more_rules_follow ||
        !(trim(after.chars, U" ,;.)").empty() ||
          (trim(after.chars).starts_with(U',') && after.chars.find(U')') != Chars::npos)))
        return text;
    read_tuple_items(after, found_.declarations);
    is_in_braces_ = false;
    return text.slice(0, close).trimmed();
}

void RuleCollector::join_lines(const LocatedText& text, std::size_t& from) {
    LocatedText& body = found_.rules.back().body;
    const std::size_t last = body.chars.find_last_not_of(U' ');
    if ((from > 0 || text[0] == U'|') && is_one_of(body[last], U";,") && !alphabet_.uses(body[last]))
        body.chars[last] = U' ';
    if (text[0] == U'|' && body[last] == U'|') {
        reading_.note(text.place(),
                      "The bars at the end of the last line and at the start of this one were read as one. Write ε "
                      "for an empty alternative.");
        from = 1;
        body.add(U" ", text.place());
    } else {
        body.add(from > 0 ? U" | " : U" ", text.place());
    }
}

}  // namespace cfgrade
