#include "checker/report/wording.hpp"
#include "checker/traces/cyk_table.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string verdict_label(const Phrasebook& phrases) {
    return Wording(phrases).say("typed-in-the-language"_message) + ": ";
}

class CykSolution : public StepSolution {
public:
    CykSolution(const Problem& problem, const Start& /*start*/)
        : table_(cyk_table(problem.grammar(), problem.word())),
          is_member_(!table_.empty() && contains(table_.back()[0], problem.grammar().start)) {}

    [[nodiscard]] std::size_t size() const override {
        std::size_t entries = 0;
        for (const std::vector<Names>& row : table_) {
            for (const Names& cell : row) entries += cell.size();
        }
        return entries;
    }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        std::string text;
        for (std::size_t length = 1; length <= table_.size(); ++length) {
            for (std::size_t from = 0; from + length <= table_.size(); ++from)
                text += cyk_cell_name(from, length) + " = {" + join(cell(from, length), ", ") + "}\n";
        }
        if (problem.step.asks_a_verdict) text += verdict_label(Phrasebook()) + (is_member_ ? "yes\n" : "no\n");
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
        return out.paragraph(out.say("solve-cyk"_message)) + out.list(reasons) + out.table(rows) +
               out.paragraph(out.say(is_member_ ? "cyk-member"_message : "cyk-not-member"_message));
    }

    [[nodiscard]] std::optional<bool> verdict() const override { return is_member_; }

    /// Above the first row, neither blanks, nor the start symbol, nor any other one set must come near the table.
    [[nodiscard]] bool exposes_mistakes(const Problem& problem) const override {
        const std::vector<Names> cells = upper_cells();
        const auto fills_most = [&](const Names& set) { return 2 * count_of(cells, set) > cells.size(); };
        return without(cells, {Names{}, Names{problem.grammar().start}}).size() + 1 >= table_.size() &&
               !any_of(cells, fills_most);
    }

private:
    [[nodiscard]] std::vector<Names> upper_cells() const {
        std::vector<Names> cells;
        for (const std::vector<Names>& row : subrange(table_, 1)) append(cells, row);
        return cells;
    }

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
    bool is_member_;
};

std::string empty_cells(const Problem& problem, const Phrasebook& phrases) {
    std::string text;
    for (std::size_t length = 1; length <= problem.word().size(); ++length) {
        for (std::size_t from = 0; from + length <= problem.word().size(); ++from)
            text += cyk_cell_name(from, length) + " = \n";
    }
    return problem.step.asks_a_verdict ? text + verdict_label(phrases) + "\n" : text;
}

bool draw_member_or_miss(ExerciseStep& step, const Recipe& recipe, WordDrawer& drawer) {
    step.word = drawer.member();
    if (!step.word || !(step.asks_a_verdict || recipe.needs_method) || drawer.random.percent(50))
        return step.word.has_value();
    const std::size_t length = step.word->size();
    step.word = drawer.near_miss(*step.word);
    return step.word && step.word->size() == length;
}

Message cyk_instruction(const Problem& problem) {
    return problem.step.asks_a_verdict ? "task-cyk-with-verdict"_message : "task-cyk"_message;
}

}  // namespace

TaskGenerator cyk_generator() {
    return {.name = "cyk",
            .solve = solve_as<CykSolution>,
            .needs_cnf = true,
            .word_length = 4,
            .draw_words = draw_member_or_miss,
            .instruction_for = cyk_instruction,
            .definitions = [](const Problem& /*problem*/) { return std::vector{"convention-cyk"_message}; },
            .notation = "write-cyk"_message,
            .form = empty_cells};
}

}  // namespace cfgrade
