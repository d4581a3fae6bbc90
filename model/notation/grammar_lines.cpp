// A line continues the one before, or holds rules, or holds none. Rules count outright only where they open the line
// with the text's own arrow and do not run on into a sentence; grammar_blocks.cpp decides about the other ones.
// A line without a rule is a remark, unless it has the looks of a rule: then it is broken, and is never just dropped.
#include "model/notation/grammar_lines.hpp"

#include "model/containers.hpp"
#include "model/notation/assignments.hpp"
#include "model/notation/remarks.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using spellings::ArrowFamily;
using spellings::ArrowKind;
using spellings::is_short_name;
using Ending = CutLine::Ending;
using Kind = GrammarLine::Kind;

constexpr const char* no_arrow =
    "There is no arrow in this line. Write a rule as 'A -> aB | b'; begin a continuation line with | and a remark with "
    "#.";
constexpr const char* no_left_side =
    "There is no left side before this arrow. Write rules, as in 'A -> aB', not a derivation.";
constexpr const char* not_context_free =
    "The left side must be exactly one nonterminal; otherwise the grammar is not context-free.";
constexpr const char* second_arrow =
    "A second arrow makes this a derivation, not a rule. Write each rule on a line of its own, as in 'A -> aB | b'.";
constexpr const char* mixed_with_words =
    "This line mixes words with a rule. Put the rule on a line of its own, or begin a remark with #.";

/// A move or a configuration, as in the working of a conversion from an automaton.
bool is_about_an_automaton(const LocatedText& line) {
    const Chars text = trim(line.from(skip_label(line, 0)), U"( ");
    const bool has_a_bracket =
        line[skip_label(line, 0)] == U'(' || text.starts_with(U"d(") || text.starts_with(U"delta(");
    const Chars first_group = text.substr(0, text.find(U')'));
    const bool begins_with_a_triple =
        has_a_bracket && std::count(first_group.begin(), first_group.end(), U',') == 2 && !is_one_of(U'{', first_group);
    return line.has(U"δ(") || line.has_one_of(U"⊢") || begins_with_a_triple;
}

class Classifier {
public:
    Classifier(const Lines& lines, const Survey& survey, const ReadOptions& options)
        : lines_(lines),
          survey_(survey),
          vocabulary_(survey.vocabulary),
          alphabet_(vocabulary_.alphabet()),
          is_given_(options.is_given) {
        while (next_ < lines_.size()) read(lines_[next_++]);
    }

    GrammarLines found;

private:
    void read(const Line& line) {
        if (!line.empty() && continue_rule(line)) return;
        GrammarLine entry{Kind::remark, {line.number}, line.follows_gap};
        if (line.is_struck_out) {
            entry.kind = Kind::struck_out;
        } else if (line.empty()) {
            read_comment(line.comment, entry);
        } else if (line.chars.starts_with(U"%start")) {
            entry.kind = Kind::header;
            entry.declarations.start = line.slice(6).trimmed(U" ;");
        } else if (!line.names_columns || find_arrow(line) != Chars::npos) {
            read_content(with_arrow_of_next_line(line, entry), entry);
        }
        if (entry.kind != Kind::comment && entry.kind != Kind::struck_out) last_content_ = found.size();
        if (entry.kind == Kind::rule || entry.kind == Kind::possible_rule) last_rule_ = found.size();
        found.push_back(std::move(entry));
    }

    /// # also begins a heading in Markdown, and a heading may hold the whole answer.
    void read_comment(const LocatedText& comment, GrammarLine& entry) {
        const LocatedText text = comment.slice(comment.chars.find_first_not_of(U"# "));
        const std::optional<RuleStart> start = comment[0] == U'#' && !is_given_ ? opening_rule(text) : std::nullopt;
        if (start && start->arrow.kind == ArrowKind::plain) read_rules(text, *start, entry);
        if (entry.kind == Kind::derivation || entry.kind == Kind::broken) entry.rules.clear();
        entry.kind = !entry.rules.empty() && comment[1] == U'#' ? Kind::quoted_rule : Kind::comment;
        entry.words = comment;
    }

    /// Yacc puts a left side on a line of its own.
    LocatedText with_arrow_of_next_line(const Line& line, GrammarLine& entry) {
        LocatedText text = line;
        if (next_ == lines_.size() || spellings::name_end(line.chars, 0) != line.size()) return text;
        const bool is_a_title = vocabulary_.is_prose(line.chars) && !survey_.uses_weak_arrows();
        if (is_a_title || !spellings::arrow_at(lines_[next_].chars)) return text;
        entry.numbers.push_back(lines_[next_].number);
        text.add(lines_[next_++]);
        return text;
    }

    void read_content(const LocatedText& line, GrammarLine& entry) {
        std::optional<RuleStart> start = opening_rule(line);
        if (start && start->arrow.kind != ArrowKind::plain && !could_be_rule(line, *start)) {
            // "Answer: S = aSb | ε"
            const bool may_be_label = survey_.uses_weak_arrows() && start->arrow.text == U":";
            start = may_be_label ? rule_start(line, start->body) : std::nullopt;
            if (start && !(is_short_name(start->name_in(line)) && could_be_rule(line, *start))) start.reset();
        }
        const std::size_t arrow = start ? Chars::npos : find_arrow(line);
        if (arrow != Chars::npos) start = rule_start_before(line, arrow);
        if (!(start && start->name == 0) && is_about_an_automaton(line) && !is_given_) {
            entry.kind = Kind::move;
        } else if (start) {
            read_rules(line, *start, entry);
        } else {
            read_other(line, arrow, entry);
        }
    }

    /// For an arrow that has other uses: the = and : of headers, and the à of French.
    [[nodiscard]] bool could_be_rule(const LocatedText& line, const RuleStart& start) const {
        const Chars name = start.name_in(line), value = trim(line.from(start.body));
        if (start.arrow.kind == ArrowKind::pasted) return is_short_name(name) || !vocabulary_.has_prose(value);
        const bool is_set = value.starts_with(U'{') && !(survey_.uses_weak_arrows() && alphabet_.uses(U'{'));
        if (is_set || tuple_in(line.chars)) return false;
        const bool is_named = is_short_name(name) || vocabulary_.has_name(name);
        const Chars symbols =
            trim(value.substr(0, is_given_ ? Chars::npos : trailing_remark(value, vocabulary_).begin), U" ,;.");
        if (!survey_.uses_weak_arrows())
            return is_named && !symbols.empty() && (vocabulary_.is_symbolic(symbols) || !alphabet_.is_declared()) &&
                   !vocabulary_.has_prose(symbols);
        const HeaderKind kind = header_kind(name);
        const bool has_bar = is_one_of(U'|', value);
        if (kind == HeaderKind::start && !has_bar && vocabulary_.has_name(symbols)) return false;
        if (kind != HeaderKind::unknown && kind != HeaderKind::start && !is_short_name(name) &&
            !survey_.is_used(name) && (!has_bar || is_one_of(U'=', value)))
            return false;
        if (value.empty())
            return survey_.is_used(name) ||
                   (next_ < lines_.size() && !rule_start(lines_[next_]) &&
                    !vocabulary_.has_prose(lines_[next_].chars)) ||
                   (is_given_ && kind == HeaderKind::unknown);
        if (!alphabet_.is_declared()) return true;
        const std::vector<Span> words = vocabulary_.prose_in(value);
        const bool begins_with_words = words.size() > 1 && words[0].begin <= 2;
        return !begins_with_words && (is_named || (last_rule_ == none && words.empty()));
    }

    void read_rules(const LocatedText& line, const RuleStart& start, GrammarLine& entry) {
        const bool opens_the_line = rule_start(line).value_or(RuleStart{Chars::npos}).name == start.name;
        const LocatedText label = opens_the_line ? LocatedText{} : line.slice(0, start.name).trimmed();
        const bool is_introduced =
            !label.empty() && (opening_rule(line).has_value() || start.arrow.kind == ArrowKind::weak);
        entry.opens_braces = is_introduced && std::count(label.chars.begin(), label.chars.end(), U'{') >
                                                  std::count(label.chars.begin(), label.chars.end(), U'}');
        is_in_braces_ |= entry.opens_braces;
        entry.arrow = start.arrow;
        entry.words = label;
        const Position arrow = line.place(start.body - start.arrow.text.size());
        CutLine cut = cut_line({line.slice(start.name, start.name_end), line.slice(start.body), arrow}, entry);
        entry.declarations.add(declarations_in(label, vocabulary_));
        entry.rules = std::move(cut.rules);
        if (start.arrow.kind == ArrowKind::weak && !survey_.uses_weak_arrows()) {
            entry.notes.push_back({arrow, "'" + to_utf8(start.arrow.text) + "' was read as an arrow."});
            entry.declarations = declarations_in(line, vocabulary_);
            entry.may_be_a_header = true;
        }
        const bool has_symbols_before = !label.empty() && !is_introduced && vocabulary_.is_symbolic(label.chars);
        const Chars left = trim(line.from(0).substr(0, start.name_end));
        if (cut.ending == Ending::derivation) {
            read_derivation(line, cut.forms, entry);
        } else if (!is_given_ && goes_on_deriving(left, has_symbols_before, entry)) {
            make_derivation(entry, {arrow, second_arrow});
            entry.rules.clear();
        } else if (has_symbols_before) {
            break_line(entry, line.place(), not_context_free);
        } else if (!is_given_ && (is_a_scheme(line) || is_a_legend(entry.rules[0]))) {
            entry = {Kind::remark, entry.numbers, entry.follows_gap, {}, {}, line};
        } else if (cut.ending == Ending::unclear && label.empty()) {
            break_line(entry, cut.rest.place(), mixed_with_words);
        } else {
            entry.kind = kind_of_rules(entry, cut.ending, is_introduced);
        }
        if (is_given_ && entry.kind == Kind::quoted_rule) break_line(entry, line.place(), mixed_with_words);
    }

    CutLine cut_line(RuleText rule, GrammarLine& entry) {
        rule.body = rule.body.trimmed();
        const bool ends_in_backslash = rule.body.chars.ends_with(U'\\') && !alphabet_.uses(U'\\');
        is_continued_ = ends_in_backslash && !rule.body.chars.ends_with(U"\\\\");
        if (ends_in_backslash) rule.body = rule.body.slice(0, rule.body.chars.find_last_not_of(U'\\') + 1);
        const bool more_rules_follow = next_ < lines_.size() && rule_start(lines_[next_]);
        CutLine cut = cut_rules(rule, {entry.arrow, is_in_braces_, more_rules_follow, !is_given_}, survey_);
        is_in_braces_ &= !cut.closes_braces;
        entry.closes_braces |= cut.closes_braces;
        entry.has_remark |= vocabulary_.has_prose(rule.body.chars);
        entry.declarations.add(cut.closes_braces ? declarations_after_rules(cut.rest, vocabulary_)
                                                 : declarations_in(cut.rest, vocabulary_));
        append(entry.notes, cut.notes);
        return cut;
    }

    [[nodiscard]] Kind kind_of_rules(const GrammarLine& entry, Ending ending, bool is_introduced) const {
        const bool is_labelled = !entry.words.empty();
        const bool is_whole = entry.rules.size() > 1 || entry.rules[0].body.has(U"|");
        if (is_labelled && !is_introduced) return Kind::quoted_rule;
        if (entry.opens_braces) return Kind::rule;
        if (ending == Ending::sentence) return is_labelled && !is_whole ? Kind::quoted_rule : Kind::possible_rule;
        const bool is_dismissed =
            is_labelled && pieces(entry.words.chars, U" ").size() <= 2 &&
            mentions(entry.words.chars, "remov delet drop odstran entfern gestrichen example priklad beispiel");
        if (is_dismissed && !is_given_) return Kind::quoted_rule;
        const bool is_announced = header_kind(trim(entry.words.chars, U" :=")) == HeaderKind::rules;
        return is_whole || (survey_.is_rule_arrow(entry.arrow) && (!is_labelled || is_announced)) ? Kind::rule
                                                                                                  : Kind::possible_rule;
    }

    /// A → Aα | β, from the lecture.
    [[nodiscard]] bool is_a_scheme(const LocatedText& line) const {
        const auto is_placeholder = [&](char32_t c) {
            return line.has({&c, 1}) && alphabet_.lacks(c) && !vocabulary_.has_name({&c, 1});
        };
        return any_of(Chars(U"αβγ"), is_placeholder);
    }

    /// "A -> makes all the a's and b's", or "Step -> replace the terminals".
    [[nodiscard]] bool is_a_legend(const RuleText& rule) const {
        const std::vector<Span> words = vocabulary_.prose_in(rule.body.chars);
        const bool is_titled = Vocabulary(alphabet_).is_prose(rule.head.chars) && !survey_.is_used(rule.head.chars);
        return !words.empty() && !rule.body.has(U"|") && words[0].begin <= 2 && words.size() >= (is_titled ? 1U : 3U);
    }

    [[nodiscard]] bool has_nonterminal(const LocatedText& form) const {
        return any_of(form.chars,
                      [&](char32_t c) { return (is_capital(c) || is_one_of(c, U"<[")) && !alphabet_.uses(c); }) ||
               any_of(pieces(form.chars, U" "), [&](const std::u32string& word) { return vocabulary_.has_name(word); });
    }

    /// "S -> ba -> bb" derives nothing, so its second arrow was meant as something else.
    void read_derivation(const LocatedText& line, const LocatedTexts& forms, GrammarLine& entry) {
        const std::vector<ArrowPlace> arrows = arrows_in(line);
        const Position at = line.place(arrows[std::min<std::size_t>(1, arrows.size() - 1)].at);
        const bool has_other_arrow =
            any_of(arrows, [&](const ArrowPlace& place) { return !survey_.is_rule_arrow(place.arrow); });
        if (is_given_ || (!has_other_arrow && entry.words.empty() && !has_nonterminal(forms[0])))
            return break_line(entry, at, second_arrow);
        make_derivation(entry, {at, second_arrow});
        entry.rules.resize(has_other_arrow || !entry.words.empty() ? 0 : 1);
        if (entry.rules.empty()) return;
        entry.rules[0].body = forms[0];
        for (const LocatedText& form : part(forms, 1)) {
            entry.rules[0].body.add(U"|", form.place());
            entry.rules[0].body.add(form);
        }
    }

    /// Whether a line that has a sentential form before its arrow is a step of a derivation.
    bool goes_on_deriving(Chars left, bool has_symbols_before, const GrammarLine& entry) {
        const bool is_a_form =
            has_symbols_before || (!is_short_name(left) && !survey_.is_used(left) && any_of(left, is_capital) &&
                                   Vocabulary(alphabet_).is_symbolic(left));
        if (!is_a_form || entry.rules[0].body.has(U"|")) return false;
        if (!survey_.is_rule_arrow(entry.arrow) || follows(Kind::derivation)) return true;
        if (!follows(Kind::rule) || found[last_content_].rules.size() != 1) return false;
        GrammarLine& first_step = found[last_content_];
        const auto packed = [](Chars text) { return pieces(text, U" "); };
        const bool has_rules_above =
            last_content_ > 0 && (first_step.follows_gap || found[last_content_ - 1].kind != Kind::rule);
        if (!has_rules_above || packed(first_step.rules[0].body.chars) != packed(left)) return false;
        make_derivation(first_step, {first_step.rules[0].arrow, second_arrow});
        return true;
    }

    void read_other(const LocatedText& labelled, std::size_t arrow, GrammarLine& entry) {
        entry.words = labelled;
        entry.declarations = declarations_in(labelled, vocabulary_);
        entry.opens_braces = labelled.chars.ends_with(U'{') && (labelled.size() == 1 || labelled.has_one_of(U"=:"));
        is_in_braces_ |= entry.opens_braces;
        const bool names_the_rules =
            header_kind(trim(labelled.chars, U" :={")) == HeaderKind::rules && labelled.size() <= 3;
        if (!entry.declarations.is_empty() || entry.opens_braces || names_the_rules) {
            entry.kind = Kind::header;
            return;
        }
        const std::size_t label = skip_label(labelled, 0);
        const LocatedText line = labelled.slice(label < labelled.size() ? label : 0);
        const std::size_t words = vocabulary_.prose_in(line.chars).size();
        if (is_decoration(line.chars)) {
            entry.kind = follows(Kind::derivation) ? Kind::derivation : Kind::comment;
        } else if (arrow != Chars::npos) {
            if (words > 0 || (is_a_scheme(line) && !is_given_)) return;
            break_line(entry, line.place(), find_arrow(line) == 0 ? no_left_side : not_context_free);
            const bool is_a_step = follows(Kind::derivation) || !survey_.is_rule_arrow(arrows_in(labelled)[0].arrow);
            if (is_a_step && !is_given_) entry.kind = Kind::derivation;
        } else if (!is_given_ &&
                   ((follows(Kind::derivation) && !line.has(U"|") && vocabulary_.is_symbolic(line.chars)) ||
                    is_top_of_a_tree(line))) {
            entry.kind = Kind::derivation;
        } else if (looks_like_a_rule(line, words, entry.follows_gap)) {
            const std::size_t name_end = spellings::name_end(line.chars, 0);
            break_line(entry, line.place(name_end == 0 ? 0 : line.skip_blanks(name_end)), no_arrow);
        }
    }

    [[nodiscard]] bool is_top_of_a_tree(const LocatedText& line) const {
        return vocabulary_.has_name(line.chars) && next_ < lines_.size() && lines_[next_].has_one_of(U"/|├└") &&
               (is_decoration(lines_[next_].chars) || is_one_of(lines_[next_][0], U"├└"));
    }

    [[nodiscard]] bool looks_like_a_rule(const LocatedText& line, std::size_t words, bool follows_gap) const {
        const Chars name = line.from(0).substr(0, spellings::name_end(line.chars, 0));
        const Chars rest = trim(line.from(name.size()), U" -=:<>~_?.,;");
        const bool has_bar = line.has(U"|") && !line.has_one_of(U"{^≥=ⁿ");
        if (is_short_name(name) || vocabulary_.has_name(name)) {
            const bool is_a_label = line.chars.ends_with(U':') || (rest.empty() && !vocabulary_.has_name(name));
            if (is_a_label) return false;
            return has_bar ? words <= 1 : (!rest.empty() || follows(Kind::rule)) && vocabulary_.is_symbolic(rest);
        }
        // What stands right below a rule may be its end, wrapped by an editor.
        if (follows(Kind::rule) && !follows_gap && vocabulary_.is_symbolic(trim(line.chars, U" ,;."))) return true;
        return words == 0 && line[0] != U'|' && has_bar && vocabulary_.is_symbolic(line.chars);
    }

    bool continue_rule(const Line& line) {
        if (last_rule_ == none ||
            (found[last_rule_].kind != Kind::rule && found[last_rule_].kind != Kind::possible_rule))
            return false;
        GrammarLine& entry = found[last_rule_];
        const bool is_next = last_content_ == last_rule_;
        const bool was_continued = std::exchange(is_continued_, false) && is_next && !clear_rule_start(line);
        const std::size_t after_arrow =
            is_next && begins_with_an_alternative(line) ? alternative_arrow_end(line, 0, entry.arrow) : 0;
        if (!was_continued && after_arrow == 0 && !goes_on(line, entry, is_next)) return false;
        entry.numbers.push_back(line.number);
        if (after_arrow != 0 && !is_given_ && is_a_further_step(line.slice(after_arrow).trimmed(), entry)) {
            make_derivation(entry, {line.place(), second_arrow});
            entry.rules.back().body.add(U" | ", line.place());
            entry.rules.back().body.add(line.slice(after_arrow));
            return true;
        }
        LocatedText& body = entry.rules.back().body;
        const std::size_t last = body.chars.find_last_not_of(U' ');
        if ((after_arrow > 0 || line[0] == U'|') && is_one_of(body[last], U";,") && !alphabet_.uses(body[last]))
            body.chars[last] = U' ';
        const bool doubles_a_bar = line[0] == U'|' && body[last] == U'|';
        if (doubles_a_bar)
            entry.notes.push_back({line.place(),
                                   "The bars at the end of the last line and at the start of this one were read as "
                                   "one. Write ε for an empty alternative."});
        CutLine cut = cut_line({{}, line.slice(doubles_a_bar ? 1 : after_arrow), line.place()}, entry);
        if (cut.ending == Ending::unclear) break_line(entry, cut.rest.place(), mixed_with_words);
        body.add(after_arrow > 0 ? U" | " : U" ", line.place());
        body.add(cut.rules[0].body);
        append(entry.rules, part(cut.rules, 1));
        return true;
    }

    /// "[label] : …" is CFGAnalyzer's alternative, unless this text has names in brackets.
    [[nodiscard]] bool begins_with_an_alternative(const Line& line) const {
        if (line[0] != U'[') return !vocabulary_.has_prose(line.slice(0, 12).chars) || !alphabet_.is_declared();
        return line.has(U"\"") && !survey_.is_used(line.slice(0, spellings::name_end(line.chars, 0)).chars) &&
               found[last_rule_].rules[0].head[0] != U'[';
    }

    [[nodiscard]] bool goes_on(const Line& line, const GrammarLine& entry, bool is_next) const {
        if (is_in_braces_ && line[0] == U'}') return true;
        if (line[0] == U'|' || (line[0] == U'/' && alphabet_.lacks(U'/') && !is_decoration(line.chars)))
            return is_next || is_given_ ||
                   (!follows(Kind::derivation) && !line.chars.ends_with(U'|') && vocabulary_.is_symbolic(line.chars));
        if (!is_next || line.chars.starts_with(U"...")) return false;
        if (trim(line.chars, U";. ").empty()) return true;
        const LocatedText& rule = entry.rules.back().body;
        const Chars body = trim(rule.chars),
                    symbols = line.from(0).substr(0, trailing_remark(line.chars, vocabulary_).begin);
        const bool is_header = !assignments_in(line.chars).empty() && !alphabet_.uses(U'=') && !alphabet_.uses(U':') &&
                               !contains(quoted_places(line.chars), true);
        if (find_arrow(line) != Chars::npos || is_header ||
            vocabulary_.prose_in(symbols).size() > (alphabet_.is_declared() ? 0U : 1U))
            return false;
        if (body.ends_with(U'|') || (body.empty() && line.place().column > 1)) return true;
        // Where a rule ends with ; or . it may span lines.
        const auto is_closed = [&](Chars text) {
            return !text.empty() && is_one_of(text.back(), U";.") && !alphabet_.uses(text.back());
        };
        const bool is_habit = last_rule_ > 0 && !found[last_rule_ - 1].rules.empty() &&
                              is_closed(trim(found[last_rule_ - 1].rules.back().body.chars));
        if (is_closed(body) || (!is_habit && line.place().column <= entry.rules.back().head.place().column))
            return false;
        for (std::size_t i = next_ - 1; i < std::min(lines_.size(), next_ + 50) && !rule_start(lines_[i]); ++i) {
            if (is_closed(lines_[i].chars))
                return alphabet_.is_declared() ? !vocabulary_.has_prose(lines_[i].chars) : true;
        }
        return false;
    }

    /// Below the rules, "S -> aSb" and then "-> aaSbb" is a derivation: a step keeps the terminals at both ends.
    [[nodiscard]] bool is_a_further_step(const LocatedText& form, const GrammarLine& entry) const {
        if (!survey_.is_rule_arrow(entry.arrow) || entry.arrow.text == U"⇒") return true;
        if (entry.numbers.size() > 2 || entry.rules.size() > 1 || entry.arrow.kind == ArrowKind::weak) return false;
        const RuleText& first = entry.rules[0];
        const std::size_t window = std::min<std::size_t>(last_rule_, 200);
        const auto packed = [](Chars text) { return replace_all(to_utf8(text), " ", ""); };
        const auto has_first_step = [&](const RuleText& rule) {
            return rule.head.chars == first.head.chars && rule.body.size() < 1'000;
        };
        const bool is_below_its_rules = std::any_of(
            found.begin() + (last_rule_ - window), found.begin() + last_rule_,
            [&](const GrammarLine& above) { return above.kind == Kind::rule && any_of(above.rules, has_first_step); });
        if (!is_below_its_rules || first.body.has(U"|") || form.has(U"|") || !has_nonterminal(first.body) ||
            has_rule_below())
            return false;
        const std::string from = packed(first.body.chars),
                          to = packed(form.slice(0, trailing_remark(form.chars, vocabulary_).begin).chars);
        const auto is_settled = [](char c) { return !is_capital(c) && !is_one_of(c, U"<[>]'"); };
        const std::string prefix(from.begin(), std::find_if_not(from.begin(), from.end(), is_settled));
        const std::string suffix(std::find_if_not(from.rbegin(), from.rend(), is_settled).base(), from.end());
        return to.starts_with(prefix) && to.ends_with(suffix);
    }

    /// Whether another rule follows the lines that begin with an arrow, without a gap.
    [[nodiscard]] bool has_rule_below() const {
        std::size_t i = next_;
        while (i < lines_.size() && i < next_ + 50 && spellings::arrow_at(lines_[i].chars)) ++i;
        return i < lines_.size() && !lines_[i].follows_gap && clear_rule_start(lines_[i]).has_value();
    }

    [[nodiscard]] bool follows(Kind kind) const { return last_content_ != none && found[last_content_].kind == kind; }

    static void make_derivation(GrammarLine& entry, Diagnostic fault) {
        entry.kind = Kind::derivation;
        entry.fault = std::move(fault);
    }

    static void break_line(GrammarLine& entry, Position at, const char* message) {
        entry.kind = Kind::broken;
        entry.fault = {at, message};
        entry.rules.clear();
    }

    static constexpr std::size_t none = Chars::npos;

    const Lines& lines_;
    const Survey& survey_;
    const Vocabulary& vocabulary_;
    const Alphabet& alphabet_;
    bool is_given_;
    std::size_t next_ = 0;                                ///< the index of the line after the present one
    std::size_t last_rule_ = none, last_content_ = none;  ///< in `found`
    bool is_in_braces_ = false;
    bool is_continued_ = false;
};

}  // namespace

GrammarLines classify_lines(const Lines& lines, const Survey& survey, const ReadOptions& options) {
    return Classifier(lines, survey, options).found;
}

}  // namespace cfgrade
