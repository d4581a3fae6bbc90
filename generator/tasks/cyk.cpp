#include "checker/traces/cyk_table.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class CykSolution : public StepSolution {
public:
    CykSolution(const Problem& problem, const Start& /*start*/)
        : table_(cyk_table(problem.grammar(), problem.word())) {}

    [[nodiscard]] std::size_t size() const override {
        std::size_t entries = 0;
        for (const std::vector<Names>& row : table_) {
            for (const Names& cell : row) entries += cell.size();
        }
        return entries;
    }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override {
        std::string text;
        for (std::size_t length = 1; length <= table_.size(); ++length) {
            for (std::size_t from = 0; from + length <= table_.size(); ++from)
                text += cyk_cell_name(from, length) + " = {" + join(cell(from, length), ", ") + "}\n";
        }
        return text;
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        const auto letter = [&](const std::string& name) { return out.form({terminal(name)}); };
        std::vector<Names> rows{concatenated({out.say("column-length"_message)}, mapped(problem.word(), letter))};
        Names reasons;
        for (std::size_t length = 1; length <= table_.size(); ++length) {
            rows.push_back({std::to_string(length)});
            for (std::size_t from = 0; from + length <= table_.size(); ++from) {
                rows.back().push_back(out.set(mapped(cell(from, length), nonterminal)));
                const Names own = mapped(reasons_for(problem.grammar(), from, length),
                                         [&](const Message& reason) { return out.say(reason); });
                if (!own.empty()) reasons.push_back(out.text(cyk_cell_name(from, length) + ": ") + join(own, "; "));
            }
        }
        const bool is_member = !table_.empty() && contains(cell(0, table_.size()), problem.grammar().start);
        return out.paragraph(out.say("solve-cyk"_message)) + out.list(reasons) + out.table(rows) +
               out.paragraph(out.say(is_member ? "cyk-member"_message : "cyk-not-member"_message));
    }

private:
    [[nodiscard]] const Names& cell(std::size_t from, std::size_t length) const { return table_[length - 1][from]; }

    /// For each entry of a cell, a rule and a cut that put it there.
    [[nodiscard]] std::vector<Message> reasons_for(const Grammar& grammar, std::size_t from, std::size_t length) const {
        std::vector<Message> reasons;
        NameSet explained;
        for (std::size_t cut = 1; cut < length; ++cut) {
            for (const Rule& rule : grammar.rules) {
                const bool fits = rule.body.size() == 2 && contains(cell(from, cut), rule.body[0].name) &&
                                  contains(cell(from + cut, length - cut), rule.body[1].name);
                if (!fits || !explained.insert(rule.head).second) continue;
                reasons.push_back("cyk-reason"_message.with("rule", rule)
                                      .with("left", cyk_cell_name(from, cut))
                                      .with("right", cyk_cell_name(from + cut, length - cut)));
            }
        }
        return reasons;
    }

    CykTable table_;
};

std::string empty_cells(const Problem& problem) {
    std::string text;
    for (std::size_t length = 1; length <= problem.word().size(); ++length) {
        for (std::size_t from = 0; from + length <= problem.word().size(); ++from)
            text += cyk_cell_name(from, length) + " = \n";
    }
    return text;
}

}  // namespace

TaskGenerator cyk_generator() {
    return {.name = "cyk",
            .solve = solve_as<CykSolution>,
            .needs_cnf = true,
            .word_length = 4,
            .instruction = "task-cyk"_message,
            .notation = "write-cyk"_message,
            .form = empty_cells};
}

}  // namespace cfgrade
