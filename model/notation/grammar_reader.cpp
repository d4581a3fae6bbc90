// The tolerant reader is a row of stages: decode, plain_lines, without_comments, find_statements, SymbolSplitter.
// This file runs the last three, and settles the start symbol and the declared sets.
#include "model/notation/grammar_reader.hpp"

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/comments.hpp"
#include "model/notation/markup.hpp"
#include "model/notation/rule_start.hpp"
#include "model/notation/statements.hpp"
#include "model/notation/symbol_splitter.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using SetKind = Declarations::SetKind;

/// A set whose kind is not said holds nonterminals if it holds a left side.
void recognise_sets(Statements& statements) {
    std::set<std::u32string> heads;
    for (const RuleText& rule : statements.rules) heads.insert(spellings::name_key(rule.head.chars));
    for (Declarations::Set& set : statements.declarations.sets) {
        if (set.kind != SetKind::unknown) continue;
        const bool has_head =
            any_of(set.items, [&](const std::u32string& item) { return heads.contains(spellings::name_key(item)); });
        set.kind = has_head ? SetKind::nonterminals : SetKind::terminals;
    }
}

/// The exercise's terminals, or else those that the text declares.
std::optional<Names> terminals_in_force(const Declarations& declarations, const ReadOptions& options,
                                        Reading& reading) {
    std::optional<Names> terminals = options.terminals;
    for (const Declarations::Set& set : declarations.sets) {
        if (set.kind != SetKind::terminals) continue;
        Names names =
            mapped(filtered(set.items, [](const std::u32string& item) { return !spellings::is_empty_word(item); }),
                   [](const std::u32string& item) {
                       return quote_end(item, 0) == item.size() ? unquoted(item) : to_utf8(item);
                   });
        if (names.size() > limits::terminals)
            throw InputError(
                "more than " + std::to_string(limits::terminals) + " terminals are declared, which is the limit",
                set.at);
        if (!options.terminals) {
            terminals = concatenated(names, {reversal_mark});
            continue;
        }
        std::erase_if(names, [&](const std::string& name) { return contains(*options.terminals, name); });
        if (!names.empty())
            reading.note(set.at, "The exercise does not have the terminals " + shortened(listed(names), 100) +
                                     " that are declared here.");
    }
    return terminals;
}

std::string start_symbol(const Statements& statements, SymbolSplitter& splitter, Reading& reading) {
    const Declarations& declarations = statements.declarations;
    if (declarations.start) {
        if (!splitter.is_known(declarations.start->chars) && !statements.rules.empty()) {
            reading.error(declarations.start->place(), "The start symbol " + shortened(declarations.start->utf8(), 40) +
                                                           " has no rule. Is it a typo?");
        }
        return declarations.start->empty() ? "" : splitter.declare(declarations.start->chars);
    }
    for (const LocatedText& name : reversed(declarations.tuple_names)) {
        if (splitter.is_known(name.chars)) return splitter.declare(name.chars);
    }
    std::string first = splitter.declare(statements.rules[0].head.chars);
    if (!declarations.tuple_names.empty())
        reading.note(declarations.tuple_names.back().place(),
                     "No name in this tuple has a rule, so the first left side, " + first + ", is the start.");
    return first;
}

void warn_of_another_start(const Grammar& grammar, Reading& reading) {
    const auto is_likelier = [&](const Rule& rule) {
        return rule.head == "S" || rule.head == grammar.start + "'" || rule.head == "S0" || rule.head == "S'";
    };
    if (!any_of(grammar.rules, [&](const Rule& rule) { return rule.head != grammar.start && is_likelier(rule); }))
        return;
    const NameSet reached = reachable(grammar);
    if (const Rule* rule = first_where(grammar.rules, [&](const Rule& candidate) {
            return is_likelier(candidate) && !reached.contains(candidate.head);
        })) {
        reading.note(rule->at, "The start symbol is the first left side, " + grammar.start + ", and it never reaches " +
                                   rule->head + ". If that is your start, add the line 'start: " + rule->head + "'.");
    }
}

void assemble(Statements statements, const ReadOptions& options, Reading& reading) {
    const Declarations& declarations = statements.declarations;
    if (statements.rules.empty() && !declarations.start) {
        reading.is_blank = reading.errors.empty();
        if (reading.is_blank) reading.error({}, "There is no rule here. Write rules such as 'S -> aSb | ε'.");
        return;
    }
    if (statements.rules.size() > limits::rules)
        throw InputError("there are more than " + std::to_string(limits::rules) + " rules, which is the limit");
    recognise_sets(statements);
    const Alphabet alphabet(terminals_in_force(declarations, options, reading));
    SymbolSplitter splitter(alphabet, options.is_answer, reading);
    const Names heads =
        mapped(statements.rules, [&](const RuleText& rule) { return splitter.declare(rule.head.chars); });
    Names declared;
    for (const Declarations::Set& set : declarations.sets) {
        for (const std::u32string& item : set.kind == SetKind::nonterminals
                                              ? part(set.items, 0, limits::nonterminals + 1)
                                              : std::vector<std::u32string>{}) {
            if (!alphabet.has(item) && spellings::name_end(item, 0) == item.size() && !is_digit(item[0]))
                declared.push_back(splitter.declare(item));
        }
    }
    const std::string start = start_symbol(statements, splitter, reading);

    std::vector<Rule> rules;
    for (std::size_t i = 0, size = 0; i < heads.size(); ++i) {
        splitter.check_left_side(statements.rules[i].head);
        for (Rule& rule : splitter.alternatives(statements.rules[i].body, statements.rules[i].arrow)) {
            size += rule.body.size();
            rules.push_back({heads[i], std::move(rule.body), rule.at});
        }
        if (rules.size() > limits::rules || size > limits::grammar_size) {
            throw InputError("the grammar is past the limits of " + std::to_string(limits::rules) + " rules and " +
                             std::to_string(limits::grammar_size) + " symbols");
        }
    }
    for (auto& [ask, stated] : reading.stated) {
        for (std::string& name : stated.names)
            name = splitter.is_known(to_code_points(name)) ? splitter.declare(to_code_points(name)) : name;
    }
    if (!reading.errors.empty()) return;
    Grammar grammar = make_grammar(start, std::move(rules), options.is_answer ? Names{} : declared);
    enforce_limits(grammar);
    if (!declarations.start && declarations.tuple_names.empty()) warn_of_another_start(grammar, reading);
    reading.grammar = std::move(grammar);
}

}  // namespace

Reading read_grammar(const Lines& lines, const ReadOptions& options) {
    Reading reading;
    try {
        const Alphabet alphabet(options.terminals);
        assemble(find_statements(without_comments(mapped(lines, with_arrow_after_first_cell), alphabet, reading),
                                 alphabet, reading),
                 options, reading);
    } catch (const InputError& refusal) {
        reading.errors = refusal.problems();
    }
    const auto by_line = [](const Diagnostic& a, const Diagnostic& b) { return a.at.line < b.at.line; };
    std::stable_sort(reading.errors.begin(), reading.errors.end(), by_line);
    std::stable_sort(reading.notes.begin(), reading.notes.end(), by_line);
    return reading;
}

Grammar parse_grammar(const std::string& text, const ReadOptions& options) {
    Reading reading = read_grammar(plain_lines(text, Alphabet(options.terminals)), options);
    if (!reading.grammar) throw InputError(reading.errors);
    return std::move(*reading.grammar);
}

}  // namespace cfgrade
