#include "model/notation/automaton_writer.hpp"

#include "model/answer/spellings.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::string name_text(const std::string& name) {
    const std::u32string chars = to_code_points(name);
    const Chars stem = Chars(chars).substr(0, chars.find_last_not_of(U'\'') + 1);
    const bool is_word = !stem.empty() &&
                         all_of(stem, [](char32_t c) { return c < 0x80 && (is_letter(c) || is_digit(c)); }) &&
                         !spellings::is_empty_word(chars);
    const bool is_indexed =
        stem.size() == 3 && is_capital(stem[0]) && stem[1] == U'_' && stem[2] < 0x80 && is_letter(stem[2]);
    return is_word || is_indexed || (chars.size() == 1 && is_one_of(chars[0], U"#+⊥®")) ? name : quoted_terminal(name);
}

std::string spaced(const Names& names) { return join(mapped(names, name_text), " "); }

std::string in_a_row(const Names& names) {
    const bool are_single = all_of(names, [](const std::string& name) { return to_code_points(name).size() == 1; });
    return names.empty() ? "ε" : join(names, are_single ? "" : " ");
}

std::string input_text(const Word& word) {
    const auto letter_text = [](const std::string& letter) {
        return to_code_points(letter).size() == 1 ? name_text(letter) : quoted_terminal(letter);
    };
    return word.empty() ? "ε" : join(mapped(word, letter_text), " ");
}

std::string headers(const Automaton& automaton) {
    std::string text = "start: " + name_text(automaton.start) +
                       "\nstack: " + (automaton.bottom ? name_text(*automaton.bottom) : "ε") + "\n";
    if (!automaton.finals.empty()) text += "final: " + join(mapped(automaton.finals, name_text), ", ") + "\n";
    text += "accept: " + keyword(automaton.acceptance) + "\n";
    const Names symbols = stack_symbols_of(automaton);
    if (any_of(symbols, [](const std::string& name) { return to_code_points(name).size() > 1 || is_digit(name[0]); }))
        text += "stack symbols: " + spaced(symbols) + "\n";
    if (any_of(automaton.moves, [](const Move& move) { return move.is_flip; }))
        text += "flips: " + std::to_string(automaton.flips) + "\n";
    return text;
}

}  // namespace

std::string stack_text(const Names& symbols) {
    const bool is_packed =
        all_of(symbols, [](const std::string& name) { return name.size() == 1 && is_capital(name[0]); });
    const std::string packed = join(symbols, "");
    if (symbols.empty()) return "ε";
    return is_packed && !spellings::is_empty_word(to_code_points(packed)) && symbols.size() > 1 ? packed
                                                                                                : spaced(symbols);
}

std::string move_text(const Move& move) {
    if (move.is_flip) return "Δ(" + name_text(move.from) + ") = {" + name_text(move.to) + "}";
    return "δ(" + name_text(move.from) + ", " + input_text(move.read) + ", " + stack_text(move.pop) + ") = (" +
           name_text(move.to) + ", " + stack_text(move.push) + ")";
}

std::string moves_text(const std::vector<Move>& moves, bool with_blanks) {
    const auto stack = [&](const Names& names) {
        return with_blanks && !names.empty() ? spaced(names) : stack_text(names);
    };
    const Move& first = moves[0];
    const Names results = mapped(moves, [&](const Move& move) {
        return move.is_flip ? name_text(move.to) : "(" + name_text(move.to) + ", " + stack(move.push) + ")";
    });
    const std::string left =
        first.is_flip ? "Δ(" + name_text(first.from)
                      : "δ(" + name_text(first.from) + ", " + input_text(first.read) + ", " + stack(first.pop);
    return left + ") = {" + join(results, ", ") + "}";
}

std::string configuration_text(const Configuration& configuration) {
    return "(" + name_text(configuration.state) + ", " + word_text(configuration.input) + ", " +
           stack_text(configuration.stack) + ")";
}

Move as_written_in(const AutomatonNotation& notation, Move move) {
    if (notation.top == AutomatonNotation::Top::left) return move;
    std::reverse(move.pop.begin(), move.pop.end());
    std::reverse(move.push.begin(), move.push.end());
    return move;
}

std::vector<MovePiece> move_pieces(const Move& move, const AutomatonNotation& notation) {
    using Style = AutomatonNotation::Style;
    const Move written = as_written_in(notation, move);
    const Form from{nonterminal(move.from)}, to{nonterminal(move.to)},
        read = form_of(move.read), pop = mapped(written.pop, nonterminal), push = mapped(written.push, nonterminal);
    if (move.is_flip) return {{"Δ(", from}, {") = {", to}, {"}"}};
    switch (notation.style) {
        case Style::relation: return {{"((", from}, {", ", read}, {", ", pop}, {"), (", to}, {", ", push}, {"))"}};
        case Style::edges: return {{"", from}, {" → ", to}, {": ", read}, {", ", pop}, {" / ", push}};
        case Style::state_first: return {{"", concatenated(from, pop)}, {" -", read}, {"→ ", concatenated(to, push)}};
        case Style::plain: return {{"", from}, {" ", read}, {" ", pop}, {" → ", to}, {" ", push}};
        case Style::rules: return {{"", concatenated(concatenated(pop, from), read)}, {" → ", concatenated(push, to)}};
        default: return {{"δ(", from}, {", ", read}, {", ", pop}, {") = (", to}, {", ", push}, {")"}};
    }
}

std::string move_text(const Move& move, const AutomatonNotation& notation) {
    if (notation.style == AutomatonNotation::Style::function) return move_text(as_written_in(notation, move));
    std::string text;
    for (const MovePiece& piece : move_pieces(move, notation))
        text += piece.sign + (piece.symbols ? in_a_row(names_of(*piece.symbols)) : "");
    return text;
}

std::string configuration_text(const Configuration& configuration, const AutomatonNotation& notation) {
    if (notation.top == AutomatonNotation::Top::left) return configuration_text(configuration);
    Configuration turned = configuration;
    turned.stack = reversed(turned.stack);
    if (notation.style != AutomatonNotation::Style::rules) return configuration_text(turned);
    return in_a_row(concatenated(concatenated(turned.stack, {turned.state}), turned.input));
}

std::string write_text(const Automaton& automaton) {
    // With long names about, AB could be one of them.
    const bool needs_blanks = any_of(stack_symbols_of(automaton),
                                     [](const std::string& name) { return name.size() > 1 && is_capital(name[1]); });
    std::string text = headers(automaton);
    for (const Move& move : automaton.moves) {
        const auto apart = [](const Names& names) { return names.empty() ? "ε" : spaced(names); };
        text += (needs_blanks && !move.is_flip
                     ? "δ(" + name_text(move.from) + ", " + input_text(move.read) + ", " + apart(move.pop) + ") = (" +
                           name_text(move.to) + ", " + apart(move.push) + ")"
                     : move_text(move)) +
                "\n";
    }
    return text;
}

std::string write_rules(const Automaton& automaton) {
    const Names symbols = concatenated(stack_symbols_of(automaton), terminals_of(automaton));
    for (const std::string& state : states_of(automaton)) {
        if (contains(symbols, state))
            throw SetupError("the rule notation cannot tell the state " + state + " from the symbol " + state +
                             "; use --as text");
    }
    std::string text = headers(automaton) + "states: " + spaced(states_of(automaton)) + "\ntop: right\n";
    for (const Move& move : automaton.moves) {
        const auto side = [](const Names& stack, const std::string& state) {
            return replace_all(" " + spaced(concatenated(reversed(stack), {state})), " #", " '#'").substr(1);
        };
        text += (move.is_flip ? move_text(move)
                              : side(move.pop, move.from) + (move.read.empty() ? "" : " " + input_text(move.read)) +
                                    " -> " + side(move.push, move.to)) +
                "\n";
    }
    return text;
}

StateDiagram diagram_of(const Automaton& automaton) {
    std::vector<DiagramEdge> edges;
    std::map<std::pair<std::string, std::string>, std::size_t> number;
    for (const Move& move : automaton.moves) {
        const auto [entry, is_new] = number.try_emplace({move.from, move.to}, edges.size());
        if (is_new) edges.push_back({move.from, move.to, {}});
        edges[entry->second].labels.push_back(
            move.is_flip ? "flip" : word_text(move.read) + ", " + word_text(move.pop) + " / " + word_text(move.push));
    }
    const std::string caption =
        "accept: " + keyword(automaton.acceptance) + "; stack: " + automaton.bottom.value_or("ε") + "; top on the left";
    return {states_by_their_moves(automaton), {automaton.start}, automaton.finals, edges, caption};
}

std::string dot_string(const std::string& text) {
    const std::string escaped =
        replace_all(replace_all(replace_all(printable_lines(text), "\\", "\\\\"), "\"", "\\\""), "&", "&amp;");
    return "\"" + replace_all(escaped, "\n", "\\n") + "\"";
}

std::string write_dot(const StateDiagram& diagram) {
    std::string text = "digraph automaton {\n  rankdir=LR;\n" +
                       (diagram.caption.empty() ? "" : "  label=" + dot_string(diagram.caption) + ";\n") +
                       "  \"\" [shape=none];\n";
    for (const std::string& state : diagram.states)
        text += "  " + dot_string(state) + " [shape=" + (contains(diagram.finals, state) ? "doublecircle" : "circle") +
                "];\n";
    for (const std::string& state : diagram.starts) text += "  \"\" -> " + dot_string(state) + ";\n";
    for (const DiagramEdge& edge : diagram.edges) {
        text += "  " + dot_string(edge.from) + " -> " + dot_string(edge.to) +
                " [label=" + dot_string(join(edge.labels, "\n")) + "];\n";
    }
    return text + "}\n";
}

}  // namespace cfgrade
