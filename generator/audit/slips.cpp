#include "generator/audit/slips.hpp"

#include <map>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

/// Each slip is a copy of the whole answer, so their size together is about its square.
constexpr std::size_t most_symbols_in_slips = 12'000'000, most_bytes_in_slips = 4'000'000;

template <class T>
std::set<std::vector<T>> one_edit_away(const std::vector<T>& items, const std::vector<T>& alphabet) {
    std::set<std::vector<T>> edits;
    for (std::size_t at = 0; at < items.size(); ++at) {
        edits.insert(spliced(items, at, 1, {}));
        if (at + 1 < items.size()) edits.insert(spliced(items, at, 2, {items[at + 1], items[at]}));
        for (const T& other : alphabet) edits.insert(spliced(items, at, 1, {other}));
    }
    edits.erase(items);
    return edits;
}

}  // namespace

std::vector<Slip<Grammar>> single_slips(const Grammar& grammar, const Names& terminals) {
    const Form symbols = concatenated(form_of(terminals), mapped(grammar.nonterminals, nonterminal));
    if (size_of(grammar) * size_of(grammar) * symbols.size() > most_symbols_in_slips)
        throw TooLarge("too-large-for-slips"_message);
    std::vector<Slip<Grammar>> slips;
    for (std::size_t i = 0; i < grammar.rules.size(); ++i) {
        const Rule& rule = grammar.rules[i];
        slips.push_back({"slip-dropped"_message.with("text", rule_text(rule)),
                         make_grammar(grammar.start, spliced(grammar.rules, i, 1, {}))});
        for (const Form& body : one_edit_away(rule.body, symbols)) {
            slips.push_back({"slip-changed"_message.with("text", rule_text(rule)).with("other", form_text(body)),
                             make_grammar(grammar.start, spliced(grammar.rules, i, 1, {{rule.head, body}}))});
        }
    }
    return slips;
}

std::vector<Slip<Automaton>> single_slips(const Automaton& automaton, const Names& terminals) {
    const Names states = states_of(automaton), stack = stack_symbols_of(automaton);
    std::size_t size = 0;
    for (const Move& move : automaton.moves) size += size_of(move);
    if (size * size * (states.size() + stack.size() + terminals.size()) > most_symbols_in_slips)
        throw TooLarge("too-large-for-slips"_message);
    std::vector<Slip<Automaton>> slips;
    for (std::size_t i = 0; i < automaton.moves.size(); ++i) {
        const Move& move = automaton.moves[i];
        const auto add = [&](const std::vector<Move>& instead) {
            if (instead == std::vector{move}) return;
            const Message change =
                instead.empty() ? "slip-dropped"_message : "slip-changed"_message.with("other", move_text(instead[0]));
            slips.push_back({change.with("text", move_text(move)), automaton});
            slips.back().answer.moves = spliced(automaton.moves, i, 1, instead);
        };
        add({});
        for (const std::string& state : states) add({{move.from, move.read, move.pop, state, move.push, move.is_flip}});
        for (const Word& read : one_edit_away(move.read, terminals))
            add({{move.from, read, move.pop, move.to, move.push}});
        for (const Names& pop : one_edit_away(move.pop, stack)) add({{move.from, move.read, pop, move.to, move.push}});
        for (const Names& push : one_edit_away(move.push, stack))
            add({{move.from, move.read, move.pop, move.to, push}});
    }
    return slips;
}

TextSlips single_slips(const std::string& text, const Names& symbols) {
    const Names lines = lines_of(text);
    std::vector<std::pair<std::size_t, const std::string*>> mentions;
    for (const std::string& symbol : symbols) {
        for (std::size_t at = text.find(symbol); at != std::string::npos; at = text.find(symbol, at + 1))
            mentions.emplace_back(at, &symbol);
    }
    // The slips are numbered: two for each line, and then one for each mention and each symbol in its place.
    const std::size_t of_lines = 2 * lines.size() - 1, count = of_lines + mentions.size() * symbols.size();
    const std::size_t stride = 1 + count / (1 + most_bytes_in_slips / (1 + text.size()));
    TextSlips made;
    for (std::size_t number = 0; number < count; number += stride) {
        if (number < of_lines) {
            const std::size_t at = number / 2;
            const Names changed =
                number % 2 == 0 ? spliced(lines, at, 1, {}) : spliced(lines, at, 2, {lines[at + 1], lines[at]});
            made.slips.push_back({"slip-of-a-line"_message, join(changed, "\n") + "\n"});
            continue;
        }
        const auto [at, symbol] = mentions[(number - of_lines) / symbols.size()];
        const std::string& chosen = symbols[(number - of_lines) % symbols.size()];
        const std::string other = chosen == *symbol ? "" : chosen;
        made.slips.push_back({"slip-of-a-symbol"_message.with("text", *symbol).with("other", other).with("place", at),
                              text.substr(0, at) + other + text.substr(at + symbol->size())});
    }
    made.left_out = count - made.slips.size();
    return made;
}

Grammar disguised(const Grammar& grammar, Random& random) {
    FreshNames fresh(terminals_of(grammar));
    Names order = grammar.nonterminals;
    random.shuffle(order);
    std::map<std::string, std::string> name;
    for (const std::string& old : order) name[old] = fresh.numbered("N_");
    std::vector<Rule> rules = grammar.rules;
    random.shuffle(rules);
    for (Rule& rule : rules) {
        rule.head = name[rule.head];
        for (Symbol& symbol : rule.body) symbol.name = symbol.is_terminal ? symbol.name : name[symbol.name];
    }
    return make_grammar(name[grammar.start], rules);
}

Automaton disguised(Automaton automaton, Random& random) {
    std::map<std::string, std::string> name;
    Names states = states_of(automaton);
    random.shuffle(states);
    for (const std::string& state : states) name.emplace(state, "q" + std::to_string(name.size()));
    random.shuffle(automaton.moves);
    for (Move& move : automaton.moves)
        move = {name[move.from], move.read, move.pop, name[move.to], move.push, move.is_flip};
    automaton.start = name[automaton.start];
    for (std::string& state : automaton.finals) state = name[state];
    return automaton;
}

}  // namespace cfgrade
