#include "generator/sheets/predictive_steps.hpp"

#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

PredictiveSteps::PredictiveSteps(Grammar whole, Names letters)
    : grammar(std::move(whole)),
      terminals(std::move(letters)),
      spelling(terminals),
      found(first_and_follow(grammar)),
      cells(predictive_table(grammar)) {}

std::string PredictiveSteps::sets_as_typed() const {
    std::string text;
    for (const SetName& name : set_names(grammar))
        text += set_name_text(name) + " = " + spelling.text(found.sets.at(name)) + "\n";
    return text;
}

std::string PredictiveSteps::table_as_typed() const {
    std::string text;
    for (const TableCell& cell : all_cells(grammar, terminals)) {
        for (const Rule& rule : cells.contains(cell) ? cells.at(cell) : std::vector<Rule>{})
            text += cell_name_text(cell, spelling) + " = " + rule_text(rule) + "\n";
    }
    return text;
}

std::string PredictiveSteps::way_to_the_sets(const Writer& out) const {
    std::string text;
    for (const bool is_follow : {false, true}) {
        std::vector<Names> rows{{out.say("column-round"_message), out.say("column-rule"_message),
                                 out.say("column-set"_message), out.say("column-new-members"_message)}};
        for (const Addition& addition : found.additions) {
            if (addition.set.is_follow != is_follow) continue;
            rows.push_back(
                {std::to_string(addition.round),
                 addition.rule < 0 ? out.say("by-the-start"_message) : out.rules({grammar.rules[addition.rule]}),
                 out.text(is_follow ? "FOLLOW(" : "FIRST(") + out.name(addition.set.nonterminal) + ")",
                 out.set(spelling.symbols(addition.members))});
        }
        const Message idea = is_follow ? "solve-follow"_message : "solve-first"_message;
        text += out.paragraph(out.say(idea.with("end", spelling.symbols({Lookahead::end()})))) + out.table(rows);
    }
    return text + out.paragraph(out.say("no-more-members"_message));
}

std::string PredictiveSteps::sets(const Writer& out) const {
    std::vector<Names> rows{{out.say("column-nonterminal"_message), "FIRST", "FOLLOW"}};
    for (const std::string& name : grammar.nonterminals) {
        rows.push_back({out.name(name), out.set(spelling.symbols(found.sets.at({false, name}))),
                        out.set(spelling.symbols(found.sets.at({true, name})))});
    }
    return out.table(rows);
}

std::string PredictiveSteps::way_to_the_table(const Writer& out) const {
    std::vector<Names> rows{{out.say("column-the-rule"_message), out.say("column-first-of-body"_message),
                             out.say("column-lookaheads"_message)}};
    for (const Rule& rule : grammar.rules) {
        rows.push_back({out.rules({rule}), out.set(spelling.symbols(first_of(rule.body, found.sets))),
                        out.set(spelling.symbols(lookaheads_of(rule, found.sets)))});
    }
    return out.paragraph(out.say("solve-ll1-table"_message)) + out.table(rows);
}

std::string PredictiveSteps::table(const Writer& out) const {
    std::vector<Names> rows{{"M"}};
    for (const TableCell& cell : all_cells(grammar, terminals)) {
        if (cell.first == grammar.start) rows[0].push_back(out.form({spelling.symbol(cell.second)}));
        if (rows.size() == 1 || rows.back().size() > terminals.size() + 1) rows.push_back({out.name(cell.first)});
        const std::vector<Rule> rules = cells.contains(cell) ? cells.at(cell) : std::vector<Rule>{};
        rows.back().push_back(join(mapped(rules, [&](const Rule& rule) { return out.rules({rule}); }), ", "));
    }
    const Names conflicts =
        mapped(conflicts_in(cells), [&](const TableCell& cell) { return cell_name_text(cell, spelling); });
    return out.table(rows) +
           out.paragraph(out.say(conflicts.empty() ? "table-without-conflict"_message
                                                   : "table-with-conflicts"_message.with("cells", conflicts)));
}

}  // namespace cfgrade
