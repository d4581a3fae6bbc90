#include "checker/traces/trace_rows.hpp"

#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"

namespace cfgrade {

std::vector<Names> trace_rows(const Grammar& grammar, const Trace& trace) {
    const bool with_divider = has_marks(grammar);
    std::vector<Names> rows;
    for (const auto& [state, operation] : trace) {
        const Form stack = stack_of(state, with_divider);
        const std::string rule = operation.rule < 0 ? "" : " " + rule_text(grammar.rules[operation.rule], "→");
        rows.push_back(
            {stack.empty() ? "⊢" : "⊢ " + form_text(stack), word_text(state.input), keyword(operation.kind) + rule});
    }
    return rows;
}

}  // namespace cfgrade
