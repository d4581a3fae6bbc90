#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/jflap.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"
#include "model/text/xml.hpp"

namespace cfgrade {
namespace {

bool is_one_visible_character(const std::string& name) {
    return to_code_points(name).size() == 1 && printable(name) == name && trimmed(name) == name && name != "λ" &&
           name != "ε";
}

void check_terminals(const Names& terminals, bool capitals_are_variables) {
    for (const std::string& name : terminals) {
        if (is_one_visible_character(name) && !(capitals_are_variables && is_capital(to_code_points(name)[0])))
            continue;
        throw SetupError(
            "JFLAP cannot hold the terminal " + quoted_terminal(name) +
            ": its terminals are single visible characters other than λ and ε, and in a grammar no capitals");
    }
}

/// Keeps the names that `is_fine`, and gives the others the capitals that are still free.
template <class Predicate>
std::map<std::string, std::string> single_characters(const Names& names, Predicate is_fine, NameSet taken = {}) {
    std::u32string_view pool = U"SABCDEFGHIJKLMNOPQRTUVWXYZΓΔΘΞΠΣΦΨΩБГДЖЗИЛПФЦЧШЩЭЮЯ";
    std::map<std::string, std::string> renamed;
    for (const std::string& name : names) {
        if (is_fine(name) && taken.insert(name).second) renamed[name] = name;
    }
    for (const std::string& name : names) {
        while (!renamed.contains(name)) {
            if (pool.empty())
                throw SetupError("JFLAP names symbols by single letters, and there are too few for these " +
                                 std::to_string(names.size()));
            if (const std::string letter = to_utf8(pool.substr(0, 1)); taken.insert(letter).second)
                renamed[name] = letter;
            pool.remove_prefix(1);
        }
    }
    return renamed;
}

void add_text(XmlNode parent, const char* tag, const std::string& text) { add_element(parent, tag, {}, text); }

std::string saved(XmlNode root) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n" + xml_text(root, "\t");
}

}  // namespace

std::string write_jflap(const Grammar& grammar) {
    check_terminals(terminals_of(grammar), true);
    if (rules_of(grammar, grammar.start).empty())
        throw SetupError("JFLAP takes the first rule's left side as the start, and the start has no rule");
    auto letter = single_characters(grammar.nonterminals,
                                    [](const std::string& name) { return name.size() == 1 && is_capital(name[0]); });
    // JFLAP 8 takes S as the start when it opens a classic file.
    for (auto& [name, chosen] : letter) {
        if (chosen == "S") chosen = letter[grammar.start];
    }
    letter[grammar.start] = "S";
    pugi::xml_document file;
    const XmlNode root = add_element(file, "structure");
    add_text(root, "type", "grammar");
    std::vector<Rule> rules = grammar.rules;
    std::stable_partition(rules.begin(), rules.end(), [&](const Rule& rule) { return rule.head == grammar.start; });
    for (const Rule& rule : rules) {
        const XmlNode production = add_element(root, "production");
        add_text(production, "left", letter[rule.head]);
        add_text(
            production, "right",
            join(mapped(rule.body,
                        [&](const Symbol& symbol) { return symbol.is_terminal ? symbol.name : letter[symbol.name]; }),
                 ""));
    }
    return saved(root);
}

std::string write_jflap(const Automaton& automaton, Stack stack) {
    check_terminals(terminals_of(automaton), false);
    if (can_flip(automaton)) throw SetupError("JFLAP's automata cannot flip their stack");
    const bool by_final_state = automaton.acceptance == Acceptance::final_state;
    if (automaton.acceptance == Acceptance::both || (!by_final_state && !automaton.bottom)) {
        throw SetupError(
            "JFLAP starts with Z on the stack and accepts by final state or by empty stack; convert with --to "
            "final-state");
    }
    auto letter = single_characters(
        filtered(stack_symbols_of(automaton), [&](const std::string& name) { return name != automaton.bottom; }),
        is_one_visible_character, {"Z"});
    if (automaton.bottom) letter[*automaton.bottom] = "Z";
    const auto stack_text = [&](const Names& names) {
        return join(mapped(names, [&](const std::string& name) { return letter[name]; }), "");
    };

    pugi::xml_document file;
    const XmlNode root = add_element(file, "structure");
    add_text(root, "type", stack == Stack::used ? "pda" : "fa");
    const XmlNode parts = add_element(root, "automaton");
    Names states = states_of(automaton);
    // A file without any final state would be taken to accept by empty stack.
    Names finals = by_final_state ? automaton.finals : Names{};
    if (by_final_state && finals.empty()) {
        finals = {"unreached"};
        append(states, finals);
    }
    for (int id = 0; id < static_cast<int>(states.size()); ++id) {
        const XmlNode state =
            add_element(parts, "state", {{"id", std::to_string(id)}, {"name", printable(states[id])}});
        add_text(state, "x", std::to_string(100 + 200 * (id % 4)) + ".0");
        add_text(state, "y", std::to_string(250 + 200 * (id / 4)) + ".0");
        if (id == 0) add_element(state, "initial");
        if (contains(finals, states[id])) add_element(state, "final");
    }
    const auto id_of = [&](const std::string& name) {
        return std::to_string(std::find(states.begin(), states.end(), name) - states.begin());
    };
    for (const Move& move : automaton.moves) {
        if (move.is_flip) continue;
        const XmlNode transition = add_element(parts, "transition");
        add_text(transition, "from", id_of(move.from));
        add_text(transition, "to", id_of(move.to));
        add_text(transition, "read", join(move.read, ""));
        if (stack == Stack::none) continue;
        add_text(transition, "pop", stack_text(move.pop));
        add_text(transition, "push", stack_text(move.push));
    }
    return saved(root);
}

std::string write_jflap(const Regex& regex) {
    check_terminals(regex.letters, false);
    const std::string text = regex_text(regex, Plus::alternation);
    if (has_part(text, "⁺") || has_part(text, "∅") || text.find_first_of("?'\"") != std::string::npos)
        throw SetupError("JFLAP's expressions have only letters, digits, +, * and the empty word");
    pugi::xml_document file;
    const XmlNode root = add_element(file, "structure");
    add_text(root, "type", "re");
    add_text(root, "expression", replace_all(replace_all(text, " ", ""), "ε", "!"));
    return saved(root);
}

}  // namespace cfgrade
