#include "generator/documents/analyses.hpp"

#include <nlohmann/json.hpp>

#include "generator/sheets/predictive_steps.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/escape.hpp"

namespace cfgrade {
namespace {

using Json = nlohmann::ordered_json;

Json sets_json(const PredictiveSteps& steps) {
    Json json;
    for (const SetName& name : set_names(steps.grammar))
        json[name.is_follow ? "follow" : "first"][name.nonterminal] =
            names_of(steps.spelling.symbols(steps.found.sets.at(name)));
    return json;
}

Json table_json(const PredictiveSteps& steps) {
    Json cells = Json::array();
    for (const TableCell& cell : all_cells(steps.grammar, steps.terminals)) {
        if (!steps.cells.contains(cell)) continue;
        const auto rule_json = [](const Rule& rule) {
            return Json{{"head", rule.head}, {"body", names_of(rule.body)}};
        };
        cells.push_back({{"nonterminal", cell.first},
                         {"lookahead", steps.spelling.symbol(cell.second).name},
                         {"rules", mapped(steps.cells.at(cell), rule_json)}});
    }
    return {{"table", cells}};
}

}  // namespace

Names analysis_names() { return {"first-follow", "ll1-table"}; }

std::string analysis_as(const std::string& name, const Grammar& grammar, const std::string& notation,
                        const Phrasebook& phrases) {
    const PredictiveSteps steps(grammar, terminals_of(grammar));
    const bool is_the_table = name == "ll1-table";
    if (notation == "text") return is_the_table ? steps.table_as_typed() : steps.sets_as_typed();
    if (notation == "json")
        return log_safe_data((is_the_table ? table_json(steps) : sets_json(steps))
                                 .dump(2, ' ', false, Json::error_handler_t::replace)) +
               "\n";
    const std::optional<SheetFormat> format = format_called(notation);
    if (!format) throw SetupError(name + " can be written --as text, json, markdown, html or latex");
    const Writer out(*format, phrases);
    return is_the_table ? steps.table(out) : steps.sets(out);
}

std::string worked_analysis(const std::string& name, const Grammar& grammar, const Writer& out) {
    const PredictiveSteps steps(grammar, terminals_of(grammar));
    const std::string sets = steps.way_to_the_sets(out) + steps.sets(out);
    return name == "ll1-table" ? sets + steps.way_to_the_table(out) + steps.table(out) : sets;
}

}  // namespace cfgrade
