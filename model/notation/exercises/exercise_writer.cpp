#include <fmt/format.h>
#include "model/containers.hpp"
#include "model/notation/document.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// Whatever a person chose is in quotes, so that no YAML reader takes 007 or "no" for anything but text.
std::string in_quotes(const std::string& text) { return yaml_string(printable_lines(text)); }

std::string flow_list(const Names& items) { return "[" + join(items, ", ") + "]"; }

std::string nested(const std::string& block) { return "  " + replace_all(block, "\n", "\n  "); }

/// Of values that are YAML already.
class Mapping {
public:
    void add(const std::string& key, const std::string& value) { entries_.push_back(key + ": " + value); }
    void add_text(const std::string& key, const std::string& text) {
        if (!text.empty()) add(key, in_quotes(text));
    }
    void add_lines(const std::string& key, const Names& lines) { add(key, "|\n" + nested(join(lines, "\n"))); }
    void add_block(const std::string& key, const std::string& block) {
        entries_.push_back(key + ":\n" + nested(block));
    }
    void add_list(const std::string& key, const Names& items) {
        const auto with_dash = [](const std::string& item) { return "-" + nested(item).substr(1); };
        add_block(key, items.empty() ? "[]" : join(mapped(items, with_dash), "\n"));
    }

    [[nodiscard]] std::string as_block() const { return join(entries_, "\n"); }
    [[nodiscard]] std::string on_one_line() const { return "{" + join(entries_, ", ") + "}"; }

private:
    Names entries_;
};

class ExerciseWriter {
public:
    explicit ExerciseWriter(const Exercise& exercise) : exercise_(exercise) {}

    std::string write() {
        write_heading();
        if (!exercise_.problems.empty()) {
            out_.add_list("problems", mapped(exercise_.problems,
                                             [](const Exercise& problem) { return ExerciseWriter(problem).write(); }));
            return out_.as_block();
        }
        write_given();
        write_settings();
        out_.add_list("steps", mapped(exercise_.steps, [&](const ExerciseStep& step) { return step_yaml(step); }));
        if (exercise_.key) out_.add_block("key", key_yaml(*exercise_.key));
        return out_.as_block();
    }

private:
    [[nodiscard]] std::string word_yaml(const Word& word) const {
        const bool is_packed = all_of(word, [](const std::string& letter) {
            return letter == "®" || (letter.size() == 1 && symbol_text(terminal(letter)) == letter);
        });
        const bool has_blank_terminals =
            any_of(exercise_.terminals, [](const std::string& name) { return has_part(name, " "); });
        if (!is_packed || word.empty() || has_blank_terminals) return flow_list(mapped(word, in_quotes));
        // Beside a terminal ab, the letters a b must not be stored as ab.
        const bool has_long_terminals =
            any_of(exercise_.terminals, [](const std::string& name) { return to_code_points(name).size() > 1; });
        return in_quotes(join(word, word.size() < 8 || has_long_terminals ? " " : ""));
    }

    [[nodiscard]] Names words_yaml(const std::vector<Word>& words) const {
        return mapped(words, [&](const Word& word) { return word_yaml(word); });
    }

    void write_heading() {
        out_.add_text("title", exercise_.title);
        out_.add_text("description", exercise_.description);
        if (!exercise_.locale.empty()) out_.add("locale", exercise_.locale);
        if (exercise_.layout != Layout::compact) {
            out_.add("layout", keyword(exercise_.layout));
            // The steps have their labels already.
            out_.add("labels", "ids");
        }
        if (const Rounding& rounding = exercise_.rounding; rounding.unit > 0)
            out_.add("round-total", "{to: " + number_text(rounding.unit) + ", way: " + keyword(rounding.way) + "}");
        if (const auto& student = exercise_.student) {
            Mapping who;
            who.add("id", in_quotes(student->id));
            who.add("name", in_quotes(student->name));
            who.add("group", in_quotes(student->group));
            out_.add("student", who.on_one_line());
        }
    }

    void write_given() {
        out_.add_text("language", exercise_.language);
        out_.add_text("set", exercise_.set);
        out_.add("terminals", flow_list(mapped(exercise_.terminals, in_quotes)));
        if (exercise_.marks) out_.add("marks", std::to_string(*exercise_.marks));
        const auto add_language = [&](const char* key, const Value& value) {
            if (value.is_regex())
                out_.add(key, in_quotes(regex_text(value.regex())));
            else if (!value.empty())
                out_.add_lines(key, lines_of(write_document(value)));
        };
        const Value& given = exercise_.given;
        add_language(given.is_grammar() ? "grammar" : given.is_regex() ? "regex" : "automaton", given);
        add_language("second", exercise_.second);
        Mapping meanings;
        for (const auto& [name, meaning] : exercise_.meanings) meanings.add(in_quotes(name), in_quotes(meaning));
        if (!exercise_.meanings.empty()) out_.add_block("meanings", meanings.as_block());
    }

    void write_settings() {
        const Exercise defaults;
        const Conventions& conventions = exercise_.conventions;
        const Effort& effort = exercise_.effort;
        if (!conventions.keep_epsilon) out_.add("keep-epsilon", "false");
        if (conventions.start_on_right != defaults.conventions.start_on_right)
            out_.add("start-on-right", keyword(conventions.start_on_right));
        if (exercise_.feedback != defaults.feedback) out_.add("feedback", keyword(exercise_.feedback));
        if (effort.min_length != defaults.effort.min_length) out_.add("min-length", std::to_string(effort.min_length));
        if (effort.budget != defaults.effort.budget) out_.add("budget", number_text(effort.budget));
        if (exercise_.near_miss != defaults.near_miss) out_.add("near-miss", number_text(exercise_.near_miss));
        if (exercise_.withhold_pasted) out_.add("withhold-pasted", "true");
        if (exercise_.plus) out_.add("plus", keyword(*exercise_.plus));
        if (exercise_.notation == defaults.notation) return;
        out_.add("automaton-as", keyword(exercise_.notation.style));
        out_.add("stack-top", keyword(exercise_.notation.top));
    }

    static std::string proposition_yaml(const Proposition& proposition) {
        Mapping map;
        map.add_text("text", proposition.text);
        if (proposition.is_right) map.add("right", *proposition.is_right ? "true" : "false");
        map.add_text("why", proposition.why);
        return map.on_one_line();
    }

    [[nodiscard]] std::string step_yaml(const ExerciseStep& step) const {
        Mapping map;
        map.add("id", in_quotes(step.id));
        if (step.task.name != default_task) map.add("task", step.task.name);
        if (contains(step.task.keys(), "require")) map.add("require", flow_list(step.require));
        if (step.most_states) map.add("max-states", std::to_string(*step.most_states));
        if (step.operation != LanguageOperation::none) map.add("operation", keyword(step.operation));
        if (!step.advise.empty()) map.add("advise", flow_list(step.advise));
        if (!step.ask.empty()) map.add("ask", flow_list(mapped(step.ask, keyword<Ask>)));
        if (step.word) map.add("word", word_yaml(*step.word));
        if (!step.words.empty()) map.add("words", flow_list(words_yaml(step.words)));
        if (step.asks_a_verdict) map.add("verdict", "true");
        if (step.wrong_yes_cancels) map.add("wrong-yes-cancels", "true");
        if (!step.property.empty()) map.add("property", step.property);
        map.add_text("of", step.of);
        if (step.method != Method::standard) map.add("method", keyword(step.method));
        map.add("points", number_text(step.points));
        Mapping weights;
        for (const auto& [part, weight] : step.weights) weights.add(part, number_text(weight));
        if (!step.weights.empty()) map.add("weights", weights.on_one_line());
        map.add_text("text", step.text);
        // A tab may set the cells of a table apart.
        if (!step.solution.empty()) map.add("solution", yaml_string(step.solution));
        map.add_text("explanation", step.explanation);
        Mapping rubric;
        for (const RubricItem& item : step.rubric) rubric.add(in_quotes(item.name), number_text(item.points));
        if (!step.rubric.empty()) map.add("rubric", rubric.on_one_line());
        if (!step.propositions.empty()) {
            map.add("statements", flow_list(mapped(step.propositions, proposition_yaml)));
            if (!step.has_negative_points) map.add("negative-points", "false");
        }
        if (step.substitution) {
            map.add("rule", std::to_string(step.substitution->rule + 1));
            map.add("place", std::to_string(step.substitution->symbol + 1));
        }
        if (step.lines) map.add("lines", std::to_string(*step.lines));
        return map.on_one_line();
    }

    [[nodiscard]] std::string key_yaml(const SealedKey& key) const {
        constexpr std::size_t nodes_in_a_line = 8;
        const Names nodes = mapped(key.nodes, [](const std::vector<int>& node) {
            return join(mapped(node, [](int number) { return std::to_string(number); }), ",");
        });
        Names lines;
        for (std::size_t i = 0; i < nodes.size(); i += nodes_in_a_line)
            lines.push_back(join(subrange(nodes, i, i + nodes_in_a_line), " "));
        Mapping map;
        map.add("length", std::to_string(key.length));
        map.add_lines("nodes", lines);
        map.add_list("members", words_yaml(key.members));
        map.add_list("others", words_yaml(key.others));
        if (key.digest) map.add("digest", in_quotes(fmt::format("{:016x}", *key.digest)));
        return map.as_block();
    }

    const Exercise& exercise_;
    Mapping out_;
};

}  // namespace

std::string write_exercise(const Exercise& exercise) {
    const std::string generator =
        exercise.generator > 1 ? "generator: " + std::to_string(exercise.generator) + "\n" : "";
    return "format: 1\n" + generator + ExerciseWriter(exercise).write() + "\n";
}

}  // namespace cfgrade
