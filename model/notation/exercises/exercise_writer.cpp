#include <yaml-cpp/yaml.h>

#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// Whatever a person chose is in quotes, so that no YAML reader takes 007 or "no" for anything but text.
class ExerciseWriter {
public:
    ExerciseWriter(const Exercise& exercise, YAML::Emitter& out) : exercise_(exercise), out_(out) {}

    void write() {
        write_heading();
        if (!exercise_.problems.empty()) return write_problems();
        write_given();
        write_settings();
        out_ << "steps" << YAML::BeginSeq;
        for (const ExerciseStep& step : exercise_.steps) write_step(step);
        out_ << YAML::EndSeq;
        if (exercise_.key) write_key(*exercise_.key);
    }

private:
    void quoted(const std::string& text) { out_ << YAML::DoubleQuoted << printable_lines(text); }

    void text_field(const char* key, const std::string& text) {
        out_ << key;
        quoted(text);
    }

    void quoted_list(const Names& items) {
        out_ << YAML::Flow << YAML::BeginSeq;
        for (const std::string& item : items) quoted(item);
        out_ << YAML::EndSeq;
    }

    void block(const char* key, const Names& lines) { out_ << key << YAML::Literal << join(lines, "\n"); }

    void write_word(const Word& word) {
        const bool is_packed = all_of(word, [](const std::string& letter) {
            return letter == "®" || (letter.size() == 1 && symbol_text(terminal(letter)) == letter);
        });
        const bool has_blank_terminals =
            any_of(exercise_.terminals, [](const std::string& name) { return has_part(name, " "); });
        if (!is_packed || word.empty() || has_blank_terminals) return quoted_list(word);
        // Beside a terminal ab, the letters a b must not be stored as ab.
        const bool has_long_terminals =
            any_of(exercise_.terminals, [](const std::string& name) { return to_code_points(name).size() > 1; });
        quoted(join(word, word.size() < 8 || has_long_terminals ? " " : ""));
    }

    void write_heading() {
        if (!exercise_.title.empty()) text_field("title", exercise_.title);
        if (!exercise_.description.empty()) text_field("description", exercise_.description);
        if (const auto& student = exercise_.student) {
            out_ << "student" << YAML::Flow << YAML::BeginMap;
            text_field("id", student->id);
            text_field("name", student->name);
            text_field("group", student->group);
            out_ << YAML::EndMap;
        }
    }

    void write_problems() {
        out_ << "problems" << YAML::BeginSeq;
        for (const Exercise& problem : exercise_.problems) {
            out_ << YAML::BeginMap;
            ExerciseWriter(problem, out_).write();
            out_ << YAML::EndMap;
        }
        out_ << YAML::EndSeq;
    }

    void write_given() {
        if (!exercise_.language.empty()) text_field("language", exercise_.language);
        if (!exercise_.set.empty()) text_field("set", exercise_.set);
        out_ << "terminals";
        quoted_list(exercise_.terminals);
        if (exercise_.marks) out_ << "marks" << *exercise_.marks;
        if (exercise_.grammar) block("grammar", lines_of(write_text(*exercise_.grammar)));
        if (exercise_.automaton) block("automaton", lines_of(write_text(*exercise_.automaton)));
        if (exercise_.meanings.empty()) return;
        out_ << "meanings" << YAML::BeginMap;
        for (const auto& [name, meaning] : exercise_.meanings) {
            quoted(name);
            quoted(meaning);
        }
        out_ << YAML::EndMap;
    }

    void write_settings() {
        const Exercise defaults;
        const Conventions& conventions = exercise_.conventions;
        const Effort& effort = exercise_.effort;
        if (!conventions.keep_epsilon) out_ << "keep-epsilon" << false;
        if (conventions.start_on_right != defaults.conventions.start_on_right)
            out_ << "start-on-right" << keyword(conventions.start_on_right);
        if (exercise_.feedback != defaults.feedback) out_ << "feedback" << keyword(exercise_.feedback);
        if (effort.min_length != defaults.effort.min_length) out_ << "min-length" << effort.min_length;
        if (effort.budget != defaults.effort.budget) out_ << "budget" << number_text(effort.budget);
        if (exercise_.near_miss != defaults.near_miss) out_ << "near-miss" << number_text(exercise_.near_miss);
        if (exercise_.withhold_pasted) out_ << "withhold-pasted" << true;
    }

    void write_step(const ExerciseStep& step) {
        out_ << YAML::Flow << YAML::BeginMap;
        text_field("id", step.id);
        if (step.task.name != default_task) out_ << "task" << step.task.name;
        if (step.task.has_a_language()) out_ << "require" << step.require;
        if (!step.advise.empty()) out_ << "advise" << step.advise;
        if (!step.ask.empty()) out_ << "ask" << mapped(step.ask, keyword<Ask>);
        if (step.word) {
            out_ << "word";
            write_word(*step.word);
        }
        if (!step.words.empty()) write_words("words", step.words);
        if (step.asks_a_verdict) out_ << "verdict" << true;
        if (!step.property.empty()) out_ << "property" << step.property;
        if (!step.of.empty()) text_field("of", step.of);
        if (step.method != Method::standard) out_ << "method" << keyword(step.method);
        out_ << "points" << number_text(step.points);
        if (!step.weights.empty()) {
            out_ << "weights" << YAML::BeginMap;
            for (const auto& [part, weight] : step.weights) out_ << part << number_text(weight);
            out_ << YAML::EndMap;
        }
        if (!step.text.empty()) text_field("text", step.text);
        // A tab may set the cells of a table apart.
        if (!step.solution.empty()) out_ << "solution" << YAML::DoubleQuoted << step.solution;
        if (!step.explanation.empty()) text_field("explanation", step.explanation);
        out_ << YAML::EndMap;
    }

    void write_key(const SealedKey& key) {
        constexpr std::size_t nodes_in_a_line = 8;
        const Names nodes = mapped(key.nodes, [](const std::vector<int>& node) {
            return join(mapped(node, [](int number) { return std::to_string(number); }), ",");
        });
        Names lines;
        for (std::size_t i = 0; i < nodes.size(); i += nodes_in_a_line)
            lines.push_back(join(subrange(nodes, i, i + nodes_in_a_line), " "));
        out_ << "key" << YAML::BeginMap << "length" << key.length;
        block("nodes", lines);
        write_words("members", key.members);
        write_words("others", key.others);
        out_ << YAML::EndMap;
    }

    void write_words(const char* key, const std::vector<Word>& words) {
        out_ << key << YAML::BeginSeq;
        for (const Word& word : words) write_word(word);
        out_ << YAML::EndSeq;
    }

    const Exercise& exercise_;
    YAML::Emitter& out_;
};

}  // namespace

std::string write_exercise(const Exercise& exercise) {
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << 1;
    ExerciseWriter(exercise, out).write();
    out << YAML::EndMap;
    return std::string(out.c_str()) + "\n";
}

}  // namespace cfgrade
