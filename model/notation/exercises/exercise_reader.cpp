#include <cmath>

#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/exercises/recipe_reader.hpp"
#include "model/notation/exercises/step_ids.hpp"
#include "model/notation/exercises/step_reader.hpp"
#include "model/notation/exercises/values.hpp"
#include "model/notation/formulas.hpp"

namespace cfgrade {
namespace {

constexpr int current_format = 1;

SealedKey key_in(const Yaml& map, const Names& terminals) {
    map.allow({"length", "nodes", "members", "others", "digest"});
    const auto length = map.find("length"), nodes = map.find("nodes");
    if (!length || !nodes) map.fail("sealed-key-damaged"_message);
    SealedKey key{length->whole_number(0, limits::slice_length), {}, {}, {}};
    for (const std::string& text : split(replace_all(nodes->text(), "\n", " "), ' ')) {
        if (text.empty()) continue;
        std::vector<int> node;
        for (const std::string& field : split(text, ','))
            node.push_back(is_number(field) && field.size() < 7 ? std::stoi(field) : -1);
        const auto is_earlier = [&](int successor) {
            return successor >= 0 && successor <= static_cast<int>(key.nodes.size());
        };
        if (node.size() != terminals.size() + 1 || node[0] < 0 || node[0] > 1 || !all_of(subrange(node, 1), is_earlier))
            nodes->fail("sealed-key-damaged"_message);
        key.nodes.push_back(node);
    }
    const auto words = [&](const char* name) {
        return mapped(map.items_of(name), [&](const Yaml& item) { return word_in(item, terminals); });
    };
    key.members = words("members");
    key.others = words("others");
    if (const auto digest = map.find("digest")) {
        if (digest->text().size() != 16 || digest->text().find_first_not_of("0123456789abcdef") != std::string::npos)
            digest->fail("sealed-key-damaged"_message);
        key.digest = std::stoull(digest->text(), nullptr, 16);
    }
    return key;
}

const Names setting_keys{"keep-epsilon", "start-on-right",  "feedback",     "min-length", "budget",
                         "near-miss",    "withhold-pasted", "automaton-as", "stack-top",  "plus"};
const Names sheet_keys{"variants", "locale", "generator", "layout", "labels", "round-total"};
const Names problem_keys{"format",   "title", "description", "grammar", "automaton", "generate", "language", "set",
                         "meanings", "key",   "terminals",   "marks",   "salt",      "steps",    "regex",    "second"};

void read_settings(const Yaml& map, Exercise& exercise) {
    if (const auto value = map.find("keep-epsilon")) exercise.conventions.keep_epsilon = value->boolean();
    if (const auto value = map.find("start-on-right"))
        exercise.conventions.start_on_right = value->choice<Conventions::StartOnRight>();
    if (const auto value = map.find("plus")) exercise.plus = value->choice<Plus>();
    if (const auto value = map.find("feedback")) exercise.feedback = value->choice<Feedback>();
    if (const auto value = map.find("min-length"))
        exercise.effort.min_length = value->whole_number(0, limits::slice_length);
    if (const auto value = map.find("budget")) exercise.effort.budget = value->number(0.0001, 100);
    if (const auto value = map.find("near-miss")) exercise.near_miss = value->number(0, 0.9);
    if (const auto value = map.find("withhold-pasted")) exercise.withhold_pasted = value->boolean();
}

/// The rules of the notes on derivations have the top on the right, and the other styles on the left.
void read_notation(const Yaml& sheet, const Yaml& problem, AutomatonNotation& notation) {
    using Style = AutomatonNotation::Style;
    using Top = AutomatonNotation::Top;
    const auto setting = [&](const char* key) { return problem.find(key) ? problem.find(key) : sheet.find(key); };
    if (const auto value = setting("automaton-as")) {
        notation.style = value->choice<Style>();
        notation.top = notation.style == Style::rules ? Top::right : Top::left;
    }
    const bool has_own_rules = problem.find("automaton-as") && notation.style == Style::rules;
    if (const auto value = has_own_rules ? problem.find("stack-top") : setting("stack-top")) {
        notation.top = value->choice<Top>();
        if (notation.style == Style::rules && notation.top == Top::left) value->fail("rules-have-top-right"_message);
    }
}

Rounding rounding_in(const Yaml& value) {
    if (!value.is_map()) return {value.number(0.01, 100)};
    value.allow({"to", "way"});
    const auto unit = value.find("to"), way = value.find("way");
    return {unit ? unit->number(0.01, 100) : 1, way ? way->choice<Rounding::Way>() : Rounding::Way::nearest};
}

/// Stored specs of generator 1 keep their hundredths, of which the largest step takes up what is left.
std::vector<double> shares_in_hundredths(double wanted, std::vector<double> points, double total) {
    double left = wanted;
    for (double& each : points) left -= each = std::floor(100 * each * wanted / total + 1e-6) / 100;
    *std::max_element(points.begin(), points.end()) += std::round(10'000 * left) / 10'000;
    return points;
}

void scale_points(const Yaml& value, int generator, Exercise& problem) {
    const double wanted = value.number(0, 10'000);
    if (problem.points() == 0) value.fail("no-points-to-scale"_message);
    const std::vector<double> before = mapped(problem.steps, [](const ExerciseStep& step) { return step.points; });
    const std::vector<double> after = generator > 1 ? round_shares(wanted, before, Ceiling::none)
                                                    : shares_in_hundredths(wanted, before, problem.points());
    for (std::size_t i = 0; i < after.size(); ++i) {
        problem.steps[i].points = after[i];
        for (RubricItem& item : problem.steps[i].rubric)
            item.points = before[i] > 0 ? rounded_score(item.points * after[i] / before[i]) : 0;
    }
}

void read_heading(const Yaml& map, Exercise& exercise) {
    exercise.title = map.text_of("title");
    exercise.description = map.text_of("description");
    exercise.salt = map.text_of("salt");
}

std::string locale_in(const Yaml& value) {
    const Names known = built_in_locales();
    if (contains(known, value.text())) return value.text();
    value.fail("no-such-locale"_message.with("word", value.text()).with("choices", alternatives(known)));
}

/// That of a ready spec counts only where it is the whole file: stored specs name it with `from`, and must draw what
/// they drew.
int generator_in(const Yaml& root) {
    const auto value = root.find("generator");
    if (!value) return 1;
    const int version = value->whole_number(1, 1'000'000);
    if (version > newest_generator)
        value->fail("generator-too-new"_message.with("number", value->text()).with("limit", newest_generator));
    return version;
}

class ExerciseReader {
public:
    ExerciseReader(const std::string& text, const Catalogue& catalogue, std::vector<Diagnostic>* notes)
        : root_(Yaml::parse(text)), file_{text, notes}, catalogue_(catalogue) {}

    [[nodiscard]] Exercise read() const {
        static_cast<void>(root_.entries());
        if (const auto format = root_.find("format"); format && format->whole_number(1, 1'000'000) != current_format) {
            format->fail("format-too-new"_message.with("number", format->text()).with("limit", current_format));
        }
        if (const auto value = root_.find("points")) value->fail("points-misplaced"_message);
        root_.allow(
            concatenated(concatenated(problem_keys, setting_keys), concatenated(sheet_keys, {"student", "problems"})));
        const int generator = generator_in(root_);
        Exercise exercise;
        read_heading(root_, exercise);
        read_settings(root_, exercise);
        if (const auto student = root_.find("student")) {
            student->allow({"id", "name", "group"});
            exercise.student = Student{student->text_of("id"), student->text_of("name"), student->text_of("group")};
        }
        if (const auto value = root_.find("variants"))
            exercise.is_per_group = value->one_of({"per-student", "per-group"}) == "per-group";
        if (const auto value = root_.find("locale")) exercise.locale = locale_in(*value);
        if (const auto list = root_.find("problems")) {
            read_problems(*list, exercise);
        } else {
            read_problem(root_, root_, exercise);
        }
        exercise.set_generator(generator);
        if (const auto value = root_.find("round-total")) exercise.rounding = rounding_in(*value);
        if (const auto value = root_.find("layout")) exercise.layout = value->choice<Layout>();
        const auto labels = root_.find("labels");
        if (labels ? labels->one_of({"ids", "lettered"}) == "lettered" : exercise.layout == Layout::paper)
            letter_steps(exercise);
        return exercise;
    }

private:
    void read_problems(const Yaml& list, Exercise& sheet) const {
        for (const auto& [key, value] : root_.entries()) {
            if (contains(without(problem_keys, {"format", "title", "description", "salt"}), key))
                value.fail("key-of-a-problem"_message.with("key", key));
        }
        if (!list.is_list() || list.items().empty()) list.fail("problems-no-list"_message);
        for (const Yaml& item : list.items()) {
            Exercise problem = problem_in(item);
            renumber_steps(problem, sheet.problems);
            sheet.problems.push_back(std::move(problem));
            if (sheet.problems.size() > limits::problems || sheet.all_steps().size() > limits::sheet_steps)
                item.fail(
                    "too-many-problems"_message.with("limit", limits::problems).with("most", limits::sheet_steps));
        }
        // One report has one level, so the most reticent problem sets it.
        if (!root_.find("feedback"))
            sheet.feedback =
                sorted(mapped(sheet.problems, [](const Exercise& problem) { return problem.feedback; }))[0];
        sheet.set_feedback(sheet.feedback);
    }

    /// A problem's own keys come first, then the sheet's settings, and then those of its ready spec.
    [[nodiscard]] Exercise problem_in(const Yaml& own) const {
        static_cast<void>(own.entries());
        for (const std::string& key : sheet_keys) {
            if (const auto value = own.find(key)) value->fail("key-of-the-sheet"_message.with("key", key));
        }
        own.allow(concatenated(concatenated(problem_keys, setting_keys), {"from", "points"}));
        Exercise problem;
        if (const auto from = own.find("from")) {
            const std::string name =
                from->one_of(mapped(catalogue_.ready_specs, [](const auto& spec) { return spec.first; }),
                             "no-such-ready-spec"_message);
            const Yaml ready = Yaml::parse(std::string(catalogue_.ready_specs.at(name)));
            if (ready.find("problems")) from->fail("sheet-as-problem"_message.with("name", name));
            read_settings(ready, problem);
            return with_the_rest(own.over(ready, from->at()), own, std::move(problem));
        }
        return with_the_rest(own, own, std::move(problem));
    }

    [[nodiscard]] Exercise with_the_rest(const Yaml& all, const Yaml& own, Exercise problem) const {
        read_heading(all, problem);
        read_settings(root_, problem);
        read_settings(own, problem);
        read_problem(all, own, problem);
        if (const auto value = own.find("points")) scale_points(*value, generator_in(root_), problem);
        return problem;
    }

    /// What `own` gives takes the place of what a ready spec in `map` draws.
    void read_source(const Yaml& map, const Yaml& own, Exercise& exercise) const {
        const auto sources_in = [](const Yaml& keys) {
            return filtered(Names{"grammar", "automaton", "regex", "generate", "key"},
                            [&](const std::string& key) { return keys.find(key).has_value(); });
        };
        const Names present = sources_in(own).empty() ? sources_in(map) : sources_in(own);
        if (present.size() > 1) map.fail("several-sources"_message.with("keys", present));
        if (present.empty() && !all_steps_stand_alone(map, catalogue_)) map.fail("no-source"_message);
        const std::optional<Yaml> terminals = map.find("terminals");
        if (terminals) exercise.terminals = terminals_in(*terminals);
        if (const auto value = map.find("marks")) exercise.marks = value->whole_number(0, limits::marks);
        if (present.empty()) return;
        const Yaml given = map.find(present[0]).value_or(map);
        if (present[0] == "generate") {
            exercise.recipe = recipe_in(given, exercise.terminals);
            exercise.terminals = exercise.recipe->terminals;
        } else if (present[0] == "key") {
            exercise.key = key_in(given, exercise.terminals);
        } else {
            const GivenAs kind = present[0] == "automaton" ? automaton_for_steps(map, catalogue_)
                                 : present[0] == "regex"   ? GivenAs::regex
                                                           : GivenAs::grammar;
            read_given(given, kind, terminals.has_value(), file_, exercise);
        }
        if (const auto second = map.find("second")) {
            if (exercise.given.empty()) second->fail("second-without-first"_message);
            read_second(*second, terminals.has_value(), file_, exercise);
        }
    }

    void read_problem(const Yaml& map, const Yaml& own, Exercise& exercise) const {
        exercise.set = map.text_of("set");
        exercise.language = map.find("language") ? map.text_of("language") : without_formulas(exercise.set);
        exercise.meanings = meanings_in(map);
        read_source(map, own, exercise);
        if (exercise.key && exercise.language.empty()) map.fail("key-without-language"_message);
        for (const Yaml& step : map.items_of("steps")) {
            if (exercise.steps.size() >= limits::steps)
                step.fail("too-many-steps"_message.with("limit", limits::steps));
            exercise.steps.push_back(step_in(step, exercise, catalogue_));
        }
        if (exercise.steps.empty()) map.fail("no-steps"_message);
        if (exercise.recipe) exercise.recipe->own = own_givens_in(map.find("generate").value_or(map), exercise, file_);
        if (exercise.recipe && !exercise.recipe->own.empty() && exercise.recipe->own[0].value.is_finite_automaton())
            exercise.recipe->given = Recipe::Given::finite_automaton;
        read_notation(root_, own, exercise.notation);
        if (exercise.recipe) {
            for (OwnGiven& given : exercise.recipe->own) read_notation(root_, own, given.notation);
        }
    }

    Yaml root_;
    SourceFile file_;
    const Catalogue& catalogue_;
};

}  // namespace

Exercise read_exercise(const std::string& text, const Catalogue& catalogue, std::vector<Diagnostic>* notes) {
    return ExerciseReader(text, catalogue, notes).read();
}

}  // namespace cfgrade
