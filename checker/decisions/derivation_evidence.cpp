#include "checker/decisions/evidence.hpp"
#include "checker/decisions/pumping.hpp"
#include "checker/language/membership.hpp"
#include "checker/language/parser.hpp"
#include "checker/traces/two_trees.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/regular/operations.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

bool has_a_step(const Line& line) {
    return any_of(arrows_in(line),
                  [](const ArrowPlace& place) { return place.arrow.family() == spellings::ArrowFamily::doubled; });
}

/// Forms with arrows between, which may begin anywhere and skip steps.
struct LooseDerivation {
    std::vector<Form> forms;
    std::set<int> lines;
    Position at;
};

std::vector<LooseDerivation> loose_derivations(const Lines& lines, FormReader& reader) {
    std::vector<LooseDerivation> found;
    std::size_t steps = 0;
    for (const Line& line : lines) {
        std::vector<ArrowPlace> arrows = arrows_in(line);
        if (has_a_step(line))
            std::erase_if(arrows, [](const ArrowPlace& place) {
                return place.arrow.family() != spellings::ArrowFamily::doubled;
            });
        // Single arrows are those of rules, unless they form a chain.
        const bool is_a_chain =
            arrows.size() > 1 && reader.is_form(line.slice(arrows[0].end(), arrows[1].at).trimmed());
        if (arrows.empty() || (!has_a_step(line) && !is_a_chain)) continue;
        bool is_open = arrows[0].at == 0 && !found.empty();
        for (std::size_t i = 0; i < arrows.size() && ++steps <= limits::derivation_steps; ++i) {
            const LocatedText before =
                reader.after_introduction(line.slice(i == 0 ? 0 : arrows[i - 1].end(), arrows[i].at));
            const LocatedText piece =
                line.slice(arrows[i].end(), i + 1 < arrows.size() ? arrows[i + 1].at : Chars::npos);
            const bool is_starred =
                is_one_of(piece[0], U"*+⁺^") && (reader.alphabet().lacks(piece[0]) || piece[1] == U' ');
            const LocatedText whole = piece.slice(is_starred ? piece.chars.find_first_not_of(U"*+⁺^{}") : 0).trimmed();
            if (whole.chars == U"...") continue;
            const LocatedText after = reader.before_remark(whole);
            if (!is_open && reader.is_form(before)) found.push_back({{reader.form(before)}, {}, before.place()});
            is_open = (is_open || reader.is_form(before)) && reader.is_form(after);
            if (!is_open) continue;
            found.back().forms.push_back(reader.form(after));
            found.back().lines.insert(line.number);
            // After a remark, the next arrow begins anew.
            is_open = after.size() == whole.size() || whole.from(after.size()).starts_with(U" (");
        }
    }
    return filtered(found, [](const LooseDerivation& derivation) { return derivation.forms.size() > 1; });
}

/// The rules by which `from` derives `to`; nothing if it does not.
std::optional<std::vector<Rule>> rules_between(const Grammar& grammar, const Form& from, const Form& to,
                                               Budget& budget) {
    // Each nonterminal gets a terminal that stands for it, under a name that nobody can type.
    const auto as_letter = [](const Symbol& symbol) { return symbol.is_terminal ? symbol.name : "\n" + symbol.name; };
    std::vector<Rule> rules = concatenated(grammar.rules, {{"\n", from}});
    for (const std::string& name : grammar.nonterminals)
        rules.push_back({name, {terminal(as_letter(nonterminal(name)))}});
    const Grammar extended = make_grammar("\n", rules);
    budget.spend(budgets::per_symbol * 10 * size_of(extended));
    const std::optional<ParseTree> tree = Parser(Language{extended}).tree(mapped(to, as_letter), budget);
    if (!tree) return std::nullopt;
    std::vector<Rule> used;
    for (const ParseTree::Node& node : tree->nodes) {
        if (node.rule >= 0) used.push_back(extended.rules[node.rule]);
    }
    return used;
}

/// Adds the rules of all steps to `used`, or else gives `check` its fault.
void follow_loosely(const Grammar& grammar, const LooseDerivation& derivation, std::vector<Rule>& used,
                    TraceCheck& check, Budget& budget) {
    for (std::size_t i = 1; i < derivation.forms.size() && !check.fault; ++i) {
        const auto rules = rules_between(grammar, derivation.forms[i - 1], derivation.forms[i], budget);
        if (rules) append(used, *rules);
        if (!rules)
            check.fault = {
                derivation.at,
                "form-not-derived"_message.with("from", derivation.forms[i - 1]).with("to", derivation.forms[i])};
    }
}

/// The text in the quotes or brackets that `text` begins with, if it has several symbols. Else nothing.
LocatedText spaced_and_enclosed(const LocatedText& text, FormReader& reader) {
    constexpr Chars openers = U"\"'“„‘([{<*$", closers = U"\"'”“’)]}>*$";
    if (!is_one_of(text[0], openers) || reader.alphabet().uses(text[0])) return {};
    const LocatedText inside = text.slice(1, text.chars.find_first_of(closers.substr(openers.find(text[0]), 1), 1));
    return inside.has(U" ") && reader.is_form(inside) ? inside : LocatedText{};
}

/// Strings of terminals that stand by themselves outside rules. The article in "it has a word" is none, nor "empty".
std::vector<std::pair<Word, Position>> words_named_in(const Lines& lines, FormReader& reader) {
    std::vector<std::pair<Word, Position>> words;
    for (const Line& line : lines) {
        for (std::size_t at = 0;
             at < line.size() && find_arrow(line) == Chars::npos && words.size() < limits::asked_words;) {
            const LocatedText rest = line.slice(at, at + limits::rule_length),
                              enclosed = spaced_and_enclosed(rest, reader);
            const LocatedText text = enclosed.empty() ? reader.before_remark(rest) : enclosed;
            const LocatedText sequel = rest.slice(text.size()).trimmed();
            const Form form = reader.is_form(text) ? reader.form(text) : Form{nonterminal("")};
            const bool is_an_article =
                text.chars == U"a" && is_letter(sequel[0]) &&
                !is_among(sequel.from(0).substr(0, sequel.chars.find(U' ')), "after-a-word"_words);
            const bool is_a_word = all_of(form, [](const Symbol& symbol) { return symbol.is_terminal; }) &&
                                   !is_an_article && line[at + 1] != U'.' && !is_among(text.chars, "empty"_words);
            if (is_a_word) words.emplace_back(names_of(form), text.place());
            at = std::min(line.chars.find_first_of(U" :=,", at + (is_a_word ? text.size() : 0)), line.size());
            at = std::min(line.chars.find_first_not_of(U" :=,", at), line.size());
        }
    }
    return words;
}

Reading read_ambiguous_word(const TraceTask& task) {
    const bool has_some = any_of(task.lines, [](const Line& line) {
        return find_arrow(line) != Chars::npos || line.has_one_of(U"([123456789") || line.size() == 1;
    });
    return has_some ? read_two_trees(task, Order::any) : Reading{};
}

TraceCheck check_ambiguous_word(const TraceTask& task, const Value& pair) {
    const TraceCheck leftmost = check_two_trees(task, pair, Order::leftmost);
    if (!leftmost.fault) return leftmost;
    const TraceCheck rightmost = check_two_trees(task, pair, Order::rightmost);
    return !rightmost.fault || rightmost.credit.share > leftmost.credit.share ? rightmost : leftmost;
}

using PlacedWords = std::vector<std::pair<Word, Position>>;

Reading reading_of_words(const PlacedWords& words) {
    Reading reading{words.empty() ? Value() : words};
    for (const auto& [word, at] : words) {
        reading.lines.add(at.line, true);
        reading.echo.push_back("word"_message.with("word", slot::Word{word}));
    }
    return reading;
}

Reading read_some_word(const TraceTask& task) {
    PlacedWords words;
    for (const LooseDerivation& derivation : loose_derivations(task.lines, task.reader)) {
        const Form& last = derivation.forms.back();
        if (derivation.forms[0] == Form{nonterminal(task.grammar().start)} &&
            outermost_nonterminal(last, true) == last.size())
            words.emplace_back(names_of(last), Position{*derivation.lines.rbegin(), 0});
    }
    return reading_of_words(words.empty() ? words_named_in(task.lines, task.reader) : words);
}

Reading read_difference(const TraceTask& task) {
    if (task.exercise.given.is_grammar()) return read_some_word(task);
    // The header of an automaton's table spells no word.
    const auto is_no_row = [](const Line& line) { return line.cells.size() < 3 && line[0] != U'δ'; };
    PlacedWords words = words_named_in(filtered(task.lines, is_no_row), task.reader);
    const Line* about_epsilon = first_where(task.lines, [](const Line& line) {
        return mentions(line.chars, "empty-part"_words) && mentions(line.chars, "word"_words);
    });
    if (words.empty() && about_epsilon != nullptr) words.emplace_back(Word{}, about_epsilon->place());
    return reading_of_words(words);
}

/// All of them must be members, or a list of guesses would do.
TraceCheck check_some_word(const TraceTask& task, const Value& value) {
    const auto& words = value.get<PlacedWords>();
    const std::vector<bool> is_member =
        memberships(task.exercise, mapped(words, [](const auto& word) { return word.first; }));
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (!is_member[i])
            return {{{words[i].second, "word-is-no-member"_message.with("word", slot::Word{words[i].first})}}};
    }
    return {};
}

TraceCheck check_difference(const TraceTask& task, const Value& value) {
    const FiniteAutomaton first = finite_automaton_of(task.exercise.given).value(),
                          second = finite_automaton_of(task.exercise.second).value();
    TraceCheck check;
    bool has_a_witness = false;
    for (const auto& [word, at] : value.get<PlacedWords>()) {
        const bool is_in_first = accepts(first, word), differ = is_in_first != accepts(second, word);
        has_a_witness |= differ;
        if (!differ && !check.fault)
            check.fault = {at, (is_in_first ? "word-is-in-both"_message : "word-is-in-neither"_message)
                                   .with("word", slot::Word{word})};
    }
    // The other words may be guesses, or a part of the argument: "abb ends in b, but is not in K".
    const bool has_words =
        any_of(task.lines, [&](const Line& line) { return task.reader.vocabulary().prose_in(line.chars).size() > 1; });
    if (check.fault && has_a_witness && has_words) check.needs_a_person = "argument-in-words"_message;
    return check;
}

struct TypedCycle {
    std::vector<LooseDerivation> derivations;
    std::vector<Rule> rules = {};
    int line = 0;
};

Reading read_pumping(const TraceTask& task) {
    const bool has_steps = any_of(task.lines, has_a_step);
    TypedCycle cycle{loose_derivations(has_steps ? filtered(task.lines, has_a_step) : task.lines, task.reader)};
    Reading reading;
    for (const LooseDerivation& derivation : cycle.derivations) {
        reading.lines.taken.insert(derivation.lines.begin(), derivation.lines.end());
        reading.echo.push_back("derivation"_message.with("derivation", derivation.forms));
    }
    if (cycle.derivations.empty()) {
        for (const Line& line : task.lines) {
            const std::vector<Rule> quoted = task.reader.rules_in(line);
            if (!quoted.empty()) reading.lines.add(line.number, true);
            append(cycle.rules, quoted);
        }
        // A cycle has one rule for each of its nonterminals.
        const std::set<Rule> different(cycle.rules.begin(), cycle.rules.end());
        const Names heads = mapped(different, [](const Rule& rule) { return rule.head; });
        if (heads.empty() || NameSet(heads.begin(), heads.end()).size() < heads.size()) return {};
        reading.echo = {"echo-rules"_message.with("rules", cycle.rules)};
    }
    cycle.line = *reading.lines.taken.begin();
    reading.value = std::move(cycle);
    return reading;
}

TraceCheck check_pumping(const TraceTask& task, const Value& value) {
    const auto& cycle = value.get<TypedCycle>();
    TraceCheck check;
    std::vector<Rule> used;
    Budget budget(budgets::one_word);
    for (const Rule& rule : cycle.rules) {
        if (contains(task.grammar().rules, rule))
            used.push_back(rule);
        else
            follow_loosely(task.grammar(), {{{nonterminal(rule.head)}, rule.body}, {}, {cycle.line, 0}}, used, check,
                           budget);
    }
    for (const LooseDerivation& derivation : cycle.derivations)
        follow_loosely(task.grammar(), derivation, used, check, budget);
    if (!check.fault && !pumping_derivation(task.grammar(), used))
        check.fault = {{cycle.line, 0}, "nothing-is-pumped"_message};
    return check;
}

}  // namespace

EvidenceKind evidence_of_ambiguity() { return {read_ambiguous_word, check_ambiguous_word}; }

EvidenceKind evidence_of_a_word() { return {read_some_word, check_some_word}; }

EvidenceKind evidence_of_pumping() { return {read_pumping, check_pumping}; }

EvidenceKind evidence_of_a_difference() { return {read_difference, check_difference}; }

}  // namespace cfgrade
