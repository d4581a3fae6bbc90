#include "model/notation/grammars/grammar_assembly.hpp"

#include "model/analysis.hpp"
#include "model/answer/symbol_splitter.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/grammars/rule_signs.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using SetKind = Declarations::SetKind;

/// A set whose kind is not said holds nonterminals if it holds a left side.
void recognise_sets(GrammarDraft& draft) {
    std::set<std::u32string> heads;
    for (const RuleText& rule : draft.rules) heads.insert(spellings::name_key(rule.head.chars));
    for (Declarations::Set& set : draft.declarations.sets) {
        if (set.kind != SetKind::unknown) continue;
        const bool has_head =
            any_of(set.items, [&](const std::u32string& item) { return heads.contains(spellings::name_key(item)); });
        set.kind = has_head ? SetKind::nonterminals : SetKind::terminals;
    }
}

/// The exercise's terminals, or else those that the text declares.
std::optional<Names> terminals_in_force(const GrammarDraft& draft, const ReadOptions& options, Reading& reading) {
    // An ε in quotes is a terminal only if some rule has it in quotes too.
    const auto is_a_terminal = [&](const std::u32string& item) {
        const bool is_an_empty_sign =
            item.size() == 3 && quote_end(item, 0) == 3 && is_one_of(item[1], spellings::empty_signs);
        const auto has_it_bare = [&](const RuleText& rule) {
            return rule.body.has(item.substr(1, 1)) && !rule.body.has(item);
        };
        return !spellings::is_empty_word(item) && !(is_an_empty_sign && any_of(draft.rules, has_it_bare));
    };
    std::optional<Names> terminals = options.terminals;
    for (const Declarations::Set& set : draft.declarations.sets) {
        if (set.kind != SetKind::terminals) continue;
        Names names = mapped(filtered(set.items, is_a_terminal), [](const std::u32string& item) {
            return quote_end(item, 0) == item.size() ? unquoted(item) : to_utf8(item);
        });
        if (names.size() > limits::terminals)
            throw InputError("too-many-terminals"_message.with("limit", limits::terminals), set.at);
        if (!options.terminals) {
            terminals = concatenated(names, {reversal_mark});
            continue;
        }
        std::erase_if(names, [&](const std::string& name) { return contains(*options.terminals, name); });
        if (!names.empty()) reading.note(set.at, "foreign-terminals-declared"_message.with("names", names));
    }
    return terminals;
}

Names declare_nonterminals(const Declarations& declarations, const Alphabet& alphabet, SymbolSplitter& splitter) {
    Names declared;
    for (const Declarations::Set& set : declarations.sets) {
        if (set.kind != SetKind::nonterminals) continue;
        for (const std::u32string& item : subrange(set.items, 0, limits::nonterminals + 1)) {
            if (!alphabet.has(item) && spellings::name_end(item, 0) == item.size() && !is_digit(item[0]))
                declared.push_back(splitter.names.declare(item));
        }
    }
    return declared;
}

/// The start that a header, a tuple or a sentence names.
std::optional<std::string> named_start(const GrammarDraft& draft, SymbolSplitter& splitter, Reading& reading) {
    const Declarations& declarations = draft.declarations;
    if (declarations.start) {
        if (!splitter.names.is_known(declarations.start->chars) && !draft.rules.empty()) {
            reading.error(declarations.start->place(),
                          "start-without-rule"_message.with("name", declarations.start->chars));
        }
        return declarations.start->empty() ? "" : splitter.names.declare(declarations.start->chars);
    }
    const LocatedTexts known = reversed(filtered(
        declarations.start_candidates, [&](const LocatedText& name) { return splitter.names.is_known(name.chars); }));
    // In (S, N, T, P) the T is the set of terminals, even if a nonterminal has that name too.
    const auto names_no_set = [](const LocatedText& name) { return name.size() > 1 || !name.has_one_of(U"VNTPR"); };
    if (const LocatedText* name = first_where(known, names_no_set)) return splitter.names.declare(name->chars);
    if (!known.empty()) return splitter.names.declare(known[0].chars);
    if (!declarations.start_candidates.empty()) {
        reading.note(declarations.start_candidates.back().place(),
                     "tuple-without-start"_message.with("name", draft.rules[0].head.chars));
    }
    return std::nullopt;
}

std::vector<Rule> split_rules(const GrammarDraft& draft, SymbolSplitter& splitter) {
    std::vector<Rule> rules;
    std::size_t size = 0;
    for (const RuleText& text : draft.rules) {
        splitter.check_left_side(text.head);
        for (Rule& rule : splitter.alternatives(text.body, text.arrow)) {
            size += rule.body.size();
            rules.push_back({splitter.names.declare(text.head.chars), std::move(rule.body), rule.at});
        }
        if (rules.size() > limits::rules || size > limits::grammar_size) {
            throw InputError(
                "grammar-too-large"_message.with("rules", limits::rules).with("symbols", limits::grammar_size));
        }
    }
    return rules;
}

/// Without its rule, the helper Xa has been cut into an X without rules and a terminal. Such an X is joined again if a
/// terminal always follows it, and it is no mere typo: a helper of its kind has a rule, or it stands several times.
void join_helpers_without_rules(const Names& heads, std::vector<Rule>& rules, Reading& reading) {
    struct Uses {
        int count = 0;
        bool is_a_prefix = true, stands_in_a_row = false;
    };
    const NameSet with_rules(heads.begin(), heads.end());
    std::map<std::string, Uses> ruleless;
    for (const Rule& rule : rules) {
        const Form& body = rule.body;
        for (std::size_t i = 0; i < body.size(); ++i) {
            if (body[i].is_terminal || body[i].name.size() > 1 || with_rules.contains(body[i].name)) continue;
            Uses& uses = ruleless[body[i].name];
            ++uses.count;
            uses.is_a_prefix &= i + 1 < body.size() && body[i + 1].is_terminal && body[i + 1].name.size() == 1 &&
                                (is_letter(body[i + 1].name[0]) || is_digit(body[i + 1].name[0]));
            uses.stands_in_a_row |= i + 2 < body.size() && body[i + 2] == body[i];
        }
    }
    for (const auto& [prefix, uses] : ruleless) {
        const auto is_a_sibling = [&, start = prefix](const Rule& rule) {
            return rule.body.size() == 1 && rule.body[0].is_terminal && rule.head == start + rule.body[0].name;
        };
        if (!uses.is_a_prefix ||
            !(uses.stands_in_a_row || (prefix == "X" && uses.count > 1) || any_of(rules, is_a_sibling)))
            continue;
        const Message note = "name-without-rule"_message;
        std::erase_if(reading.notes,
                      [old = note.with("name", prefix)](const Diagnostic& each) { return each.message == old; });
        NameSet noted;
        for (Rule& rule : rules) {
            for (std::size_t i = 0; i < rule.body.size(); ++i) {
                if (rule.body[i] != nonterminal(prefix)) continue;
                const std::string name = prefix + rule.body[i + 1].name;
                rule.body = spliced(rule.body, i, 2, {nonterminal(name)});
                if (noted.insert(name).second) reading.note(rule.at, note.with("name", name));
            }
        }
    }
}

}  // namespace

void assemble(GrammarDraft draft, const ReadOptions& options, Reading& reading) {
    if (draft.rules.size() > limits::rules) throw InputError("too-many-rules"_message.with("limit", limits::rules));
    recognise_sets(draft);
    const Alphabet alphabet(terminals_in_force(draft, options, reading));
    drop_closers(draft.rules, alphabet, draft.drops_every_closer, reading);
    check_for_ebnf(draft.rules, alphabet, options.is_given, reading);

    SymbolSplitter splitter(alphabet, options.is_answer, reading);
    const Names heads =
        mapped(draft.rules, [&](const RuleText& rule) { return splitter.names.declare(rule.head.chars); });
    const Names declared = declare_nonterminals(draft.declarations, alphabet, splitter);
    std::optional<std::string> start = named_start(draft, splitter, reading);
    std::vector<Rule> rules = split_rules(draft, splitter);
    for (auto& [ask, stated] : reading.stated) {
        for (std::string& name : stated.names)
            name = splitter.names.is_known(to_code_points(name)) ? splitter.names.declare(to_code_points(name)) : name;
    }
    if (!reading.errors.empty()) return;
    if (options.is_answer) join_helpers_without_rules(concatenated(heads, declared), rules, reading);

    if (!start && !draft.earlier_start.empty() && splitter.names.is_known(draft.earlier_start)) {
        const std::string earlier = splitter.names.declare(draft.earlier_start);
        if (contains(heads, earlier) && !reachable(make_grammar(heads[0], rules)).contains(earlier)) start = earlier;
    }
    // The parts may come first, and the S that joins them last.
    if (!start && options.is_answer && contains(heads, "S") &&
        !reachable(make_grammar(heads[0], rules)).contains("S")) {
        const NameSet reached = reachable(make_grammar("S", rules));
        if (all_of(heads, [&](const std::string& head) { return reached.contains(head); })) start = "S";
    }
    Grammar grammar = make_grammar(start ? *start : heads[0], std::move(rules), options.is_answer ? Names{} : declared);
    enforce_limits(grammar);
    reading.value = std::move(grammar);
}

}  // namespace cfgrade
