#include "generator/sheets/automaton_tuple.hpp"

#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"
#include "model/transform/single_reads.hpp"

namespace cfgrade {

namespace {

using Style = AutomatonNotation::Style;

std::string as_a_function(const Writer& out, const std::vector<Move>& moves) {
    const auto have_one_left_side = [](const Move& one, const Move& other) {
        return one.from == other.from && one.read == other.read && one.pop == other.pop && one.is_flip == other.is_flip;
    };
    std::vector<std::vector<Move>> groups;
    for (const Move& move : moves) {
        std::vector<Move>* group =
            first_where(groups, [&](const std::vector<Move>& known) { return have_one_left_side(known[0], move); });
        (group != nullptr ? *group : groups.emplace_back()).push_back(move);
    }
    return out.transitions(groups);
}

std::string as_lines(const Writer& out, const std::vector<Move>& moves) {
    const auto plain = [&](const Move& move) { return move_text(move, out.notation); };
    if (out.format() == SheetFormat::markdown) return out.verbatim(join(mapped(moves, plain), "\n"));
    if (out.format() == SheetFormat::text) return out.lines(mapped(moves, plain));
    return out.lines(mapped(moves, [&](const Move& move) {
        std::string line;
        for (const MovePiece& piece : move_pieces(move, out.notation))
            line += out.text(piece.sign) + (piece.symbols ? out.form(*piece.symbols) : "");
        return line;
    }));
}

std::string as_a_table(const Writer& out, const std::vector<Move>& moves) {
    std::vector<Names> rows{mapped(std::vector{"column-state"_message, "column-reads"_message, "column-pops"_message,
                                               "column-next-state"_message, "column-pushes"_message},
                                   [&](const Message& column) { return out.say(column); })};
    const auto named = [&](const Names& names) { return out.form(mapped(names, nonterminal)); };
    std::vector<Move> flips;
    for (const Move& move : moves) {
        if (move.is_flip) {
            flips.push_back(move);
        } else {
            rows.push_back({named({move.from}), out.form(form_of(move.read)), named(move.pop), named({move.to}),
                            named(move.push)});
        }
    }
    return out.table(rows) + (flips.empty() ? "" : as_a_function(out, flips));
}

std::vector<Move> as_written(const Writer& out, const std::vector<Move>& moves) {
    return mapped(moves, [&](const Move& move) { return as_written_in(out.notation, move); });
}

}  // namespace

std::string transition_function(const Writer& out, const std::vector<Move>& moves) {
    const Style style = out.notation.style;
    if (style == Style::table) return as_a_table(out, as_written(out, moves));
    return style == Style::function || style == Style::diagram ? as_a_function(out, as_written(out, moves))
                                                               : as_lines(out, moves);
}

std::string automaton_in_full(const Writer& out, const Automaton& automaton, const Names& terminals) {
    const auto set_of = [](const Names& names) { return slot::Set{mapped(names, nonterminal)}; };
    const Message tuple = (automaton.bottom ? "automaton-tuple"_message : "automaton-tuple-without-bottom"_message)
                              .with("states", set_of(states_by_their_moves(automaton)))
                              .with("terminals", slot::Set{form_of(terminals)})
                              .with("stack", set_of(stack_symbols_of(automaton)))
                              .with("start", Form{nonterminal(automaton.start)})
                              .with("bottom", Form{nonterminal(automaton.bottom.value_or(""))})
                              .with("finals", set_of(automaton.finals));
    std::string way =
        out.say("automaton-accepts"_message.with("way", Message::of_family("property", keyword(automaton.acceptance))));
    if (can_flip(automaton)) way += " " + out.say("automaton-flips"_message.with("count", automaton.flips));
    const Style style = out.notation.style;
    const bool may_join = style != Style::diagram;
    Automaton joined = may_join ? with_chains_joined(automaton) : automaton;
    joined.moves = as_written(out, joined.moves);
    const bool is_drawn = style == Style::function || style == Style::edges || style == Style::diagram;
    std::string diagram = is_drawn ? out.diagram(joined) : "";
    const std::string chains =
        joined.moves.size() < automaton.moves.size() ? " " + out.say("diagram-joins-chains"_message) : "";
    if (!diagram.empty()) diagram += out.paragraph(out.say("diagram-legend"_message) + chains);
    // A format may have no pictures, and an automaton may be too large for one.
    const std::string moves =
        style == Style::diagram && !diagram.empty() ? "" : transition_function(out, automaton.moves);
    return out.paragraph(out.say(tuple)) + out.paragraph(way) + moves + diagram;
}

}  // namespace cfgrade
