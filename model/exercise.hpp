#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/automaton.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/grammar.hpp"
#include "model/points.hpp"
#include "model/value.hpp"

namespace cfgrade {

/// A kind of task. Its files in checker/tasks/ and generator/tasks/ say how it works; all other code goes by these
/// traits.
struct Task {
    enum class Answer { grammar, automaton, finite_automaton, regex, other };
    /// `automaton` is a pushdown automaton, and `two_regular` is two finite automata or expressions.
    enum class Needs { nothing, grammar, automaton, finite_automaton, any_automaton, two_regular };
    enum class WordKind { none, optional, plain, with_marks, several };

    std::string name;
    Answer answer = Answer::other;
    Needs needs = Needs::nothing;    ///< what the students must be shown
    WordKind word = WordKind::none;  ///< in a step that has the optional word, it is `plain`
    bool may_ask_a_verdict = false;
    std::map<std::string, Needs> questions = {};  ///< the values of `property`, and what each needs
    Names symbols = {};                           ///< the buttons of its editor
    Names symbols_for_marks = {"®"};              ///< further ones, where the exercise has marks
    Names own_keys = {};                          ///< of a step, beside those that follow from the traits above
    bool stands_alone = false;                    ///< its problem needs no grammar, automaton or language
    bool is_marked_by_hand = false;
    bool yields_a_finite_automaton = false;  ///< in which a later step can be done
    bool needs_determinism = false;          ///< of the finite automaton in which it is done

    [[nodiscard]] bool has_a_regular_answer() const {
        return answer == Answer::finite_automaton || answer == Answer::regex;
    }
    [[nodiscard]] bool is_regular() const {
        return has_a_regular_answer() || needs == Needs::finite_automaton || needs == Needs::two_regular;
    }

    /// Whether the answer is graded on its language and its properties.
    [[nodiscard]] bool has_a_language() const { return answer != Answer::other; }

    [[nodiscard]] bool has_one_right_option() const { return contains(own_keys, "questions"); }
    /// Those of a step's keys that only some tasks take.
    [[nodiscard]] Names keys() const {
        Names keys = has_a_language() ? Names{"require", "advise", "weights", "method"} : Names{};
        if (answer == Answer::regex) keys.clear();
        if (answer == Answer::grammar) keys.emplace_back("ask");
        if (word != WordKind::none) keys.emplace_back(word == WordKind::several ? "words" : "word");
        if (may_ask_a_verdict) keys.emplace_back("verdict");
        if (!questions.empty()) append(keys, {"property", "wrong-yes-cancels"});
        const bool names_a_given_rule = contains(own_keys, "rule");
        if ((needs != Needs::nothing || !questions.empty()) && !names_a_given_rule) keys.emplace_back("of");
        return concatenated(keys, own_keys);
    }
};

/// The task of a step that names none.
constexpr const char* default_task = "grammar";

/// What a step can ask for beside its grammar.
enum class Ask { nullable, generating, reachable, ordering };

/// How much a report gives away. Each level includes those before it.
enum class Feedback { verdict, witness, hint, repair };

/// How the worked solution proceeds. Any right answer is right, whatever its method.
enum class Method { standard, epsilon_variant, from_cnf, bottom_up, from_gnf };

enum class Difficulty { easy, medium, hard };

/// What a step does to the given language. Those from `intersection` on take a second one.
enum class LanguageOperation { none, complement, reversal, star, intersection, set_union, difference, concatenation };

/// What a+b means in a regular expression.
enum class Plus { alternation, repetition };

/// A reason for which a marker adds points, or takes some.
struct RubricItem {
    std::string name;
    double points;
};

/// One of an instructor's statements, or of the options of a question.
struct Proposition {
    std::string text;
    std::optional<bool> is_right = {};  ///< it is secret, and so is the reason
    std::string why = {};
};

/// What a student's statements are drawn from.
struct PropositionPool {
    std::string question;
    std::vector<Proposition> right, wrong;
    std::size_t shown;
};

/// Where the substitution lemma is applied. Both count from 0.
struct SubstitutionPlace {
    std::size_t rule, symbol;
};

struct ExerciseStep {
    std::string id;
    Task task;
    Names require = {};
    Names advise = {};
    std::vector<Ask> ask = {};
    double points = 1;
    std::map<std::string, double> weights = {};  ///< by property, ask or "language"; 1 where missing
    std::optional<Word> word = {};               ///< what is derived, parsed, run or evaluated
    std::vector<Word> words = {};                ///< whose membership is asked
    bool asks_a_verdict = false;                 ///< on the word's membership, beside its table
    std::string property = {};                   ///< what is to be decided
    bool wrong_yes_cancels = false;              ///< a right yes in another step that has this too
    std::string of = {};                         ///< an earlier step, whose answer stands in for what is given
    Method method = Method::standard;
    std::string text = {};         ///< the instructor's own wording for the sheet
    std::string solution = {};     ///< a model answer, as a student would type it. It is secret
    std::string explanation = {};  ///< what the worked solution says about the answer. It is secret
    Position at = {};
    std::vector<RubricItem> rubric = {};  ///< it is secret
    std::vector<Proposition> propositions = {};
    std::vector<PropositionPool> pools = {};  ///< in a spec; one of them gives the propositions
    bool has_negative_points = false;         ///< wrong choices may take the step below 0
    std::optional<SubstitutionPlace> substitution = {};
    std::optional<int> lines = {};  ///< the room for the answer on paper
    LanguageOperation operation = LanguageOperation::none;
    std::optional<int> most_states = {};  ///< with it, `require` has max-states

    [[nodiscard]] double least_points() const { return has_negative_points ? -points : 0; }
    [[nodiscard]] double weight(const std::string& part) const { return weights.contains(part) ? weights.at(part) : 1; }
    /// Its one word or its several.
    [[nodiscard]] std::vector<Word> all_words() const { return word ? std::vector<Word>{*word} : words; }
    /// Whether it does not say which of its statements are right, as in a student's file.
    [[nodiscard]] bool lacks_its_key() const {
        return any_of(propositions, [](const Proposition& each) { return !each.is_right; });
    }
    [[nodiscard]] bool needs_word() const {
        return task.word == Task::WordKind::plain || task.word == Task::WordKind::with_marks;
    }
};

/// Stands in for a reference that students must not see: its words up to `length`, and some longer ones.
struct SealedKey {
    int length = 0;
    /// An acyclic automaton. A node is 1 if it accepts, else 0, then a successor for each of the exercise's terminals:
    /// 0 for none, or an earlier node's number, counting from 1. The last node is the start.
    std::vector<std::vector<int>> nodes;
    std::vector<Word> members;
    std::vector<Word> others;
    /// Of a regular language, for which the words alone would be too few to tell a right answer by.
    std::optional<std::uint64_t> digest = {};
};

/// A name in a spec that only the generator can check.
struct Mention {
    std::string name;
    Position at;
};

/// What a nonterminal or a state of a model answer stands for, in the order in which they are explained.
using Meanings = std::vector<std::pair<std::string, std::string>>;

/// A language of a bank. Its texts may have slots: {a}, {b} and {c} are different letters, and {u}, {v} and {w} are
/// short words.
struct BankEntry {
    std::string name;
    Names tags;
    std::string words;      ///< the language in words
    std::string set;        ///< in set notation
    std::string grammar;    ///< the reference
    std::string automaton;  ///< the model answer where one is asked for, and without a grammar the reference
    std::string why_unambiguous;
    Meanings meanings;
    Position at = {};
    std::string regex = {};  ///< the reference, if there is no other
};

/// One of an instructor's own grammars or automata.
struct OwnGiven {
    Value value;
    Names terminals;
    std::optional<int> marks;
    Names solutions;  ///< by step; empty where there is none
    Position at;
    AutomatonNotation notation = {};
};

/// The `generate:` part of a spec.
struct Recipe {
    enum class Given { grammar, automaton, reversal_grammar, language, finite_automaton, regex, regular_grammar };

    Given given = Given::grammar;
    Difficulty difficulty = Difficulty::medium;
    std::optional<int> nonterminals;
    std::optional<int> states;  ///< of a finite automaton
    Names terminals;
    std::vector<Mention> traits;
    std::vector<Mention> without;
    std::optional<int> substitution_depth;
    std::optional<int> max_rules;
    std::vector<Mention> languages;  ///< entries of the bank; none means any that fits
    std::optional<Acceptance> accept;
    bool needs_method = false;    ///< variants that a short cut solves are thrown away
    std::vector<BankEntry> bank;  ///< in place of the built-in one
    std::vector<OwnGiven> own;    ///< to choose from, in place of drawing
    Position at;
};

struct Student {
    std::string id;
    std::string name = {};
    std::string group = {};
    // What the platforms know the student by.
    std::string email = {};
    std::string login = {};
    std::string platform_id = {};  ///< the user id in Moodle or Canvas
    std::string github = {};
    std::string participant = {};  ///< Moodle's number for the student in one assignment
    std::string team = {};
};

/// How hard to look for a difference between two languages.
struct Effort {
    int min_length = 14;  ///< a comparison that stops short of it is undecided
    double budget = 1;    ///< a multiple of the default work
};

/// The languages that have a file in phrases/.
inline Names built_in_locales() { return {"en", "cs", "sk", "de"}; }

/// The same version, spec, seed, id and attempt always give the same exercise.
constexpr int newest_generator = 2;

enum class Layout { compact, paper };

/// An exercise gives something, or has a key; a spec may have a recipe instead. A problem whose steps stand alone needs
/// none of these. Nor has a sheet of several problems any, or steps, since each problem has its own.
struct Exercise {
    std::string title;
    std::string description;
    std::string locale;  ///< in which students read it, or empty if it names none. Only a whole sheet has one
    std::optional<Student> student;
    Value given;  ///< a grammar, an automaton or an expression
    std::optional<SealedKey> key;
    std::optional<Recipe> recipe;
    std::string language;  ///< the language in words; if there is one, `given` is a secret reference
    std::string set;       ///< the same in set notation, which a sheet prefers
    Meanings meanings;     ///< they are secret
    Names terminals;
    std::optional<int> marks;  ///< the most marks ® in a word, or flips in a run
    Conventions conventions;
    Feedback feedback = Feedback::hint;
    Effort effort;
    double near_miss = 0.5;  ///< the part of the language's weight that a small repair leaves
    bool withhold_pasted = false;
    std::vector<ExerciseStep> steps;
    std::vector<Exercise> problems;   ///< their steps have different ids, and their feedback is the sheet's
    std::string salt;                 ///< with one seed, specs of different salts draw independently
    bool is_per_group = false;        ///< the students of a group get one variant
    int generator = 1;                ///< the version that draws and solves it; the problems have the sheet's
    Layout layout = Layout::compact;  ///< only a whole sheet has one, and a rounding
    Rounding rounding;
    AutomatonNotation notation;
    Value second;  ///< a finite automaton or an expression, for steps that take two languages
    std::optional<Plus> plus;

    /// Whether finite automata or expressions are given or asked for.
    [[nodiscard]] bool is_regular() const {
        return given.is_regular() || any_of(steps, [](const ExerciseStep& step) { return step.task.is_regular(); });
    }

    /// The problems of a sheet, or else the exercise itself.
    [[nodiscard]] std::span<const Exercise> parts() const { return problems.empty() ? std::span(this, 1) : problems; }
    [[nodiscard]] std::span<Exercise> parts() { return problems.empty() ? std::span(this, 1) : problems; }
    [[nodiscard]] std::vector<ExerciseStep> all_steps() const {
        std::vector<ExerciseStep> all;
        for (const Exercise& part : parts()) all.insert(all.end(), part.steps.begin(), part.steps.end());
        return all;
    }
    [[nodiscard]] bool is_a_spec() const {
        const auto has_a_pool = [](const ExerciseStep& step) { return !step.pools.empty(); };
        return any_of(parts(), [&](const Exercise& part) { return part.recipe || any_of(part.steps, has_a_pool); });
    }
    /// Whether all that it has is the instructor's text.
    [[nodiscard]] bool is_text_alone() const { return given.empty() && !key && !recipe && problems.empty(); }

    /// For the sheet and all its problems.
    void set_feedback(Feedback level) {
        feedback = level;
        for (Exercise& problem : problems) problem.feedback = level;
    }

    void set_generator(int version) {
        generator = version;
        for (Exercise& problem : problems) problem.generator = version;
    }

    [[nodiscard]] bool has_secret_reference() const { return !language.empty(); }
    /// What is given, if it is of this kind and the students see it. Else null.
    template <class Kind>
    [[nodiscard]] const Kind* shown() const {
        return has_secret_reference() ? nullptr : given.as<Kind>();
    }
    [[nodiscard]] double points() const {
        double total = 0;
        for (const ExerciseStep& step : all_steps()) total += step.points;
        return total;
    }
};

}  // namespace cfgrade
