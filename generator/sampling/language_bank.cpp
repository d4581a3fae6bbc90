#include "generator/sampling/language_bank.hpp"

#include "checker/forms/properties.hpp"
#include "checker/language/compare.hpp"
#include "generator/resources.hpp"
#include "generator/sampling/slots.hpp"
#include "generator/solving/route.hpp"
#include "model/answer/markup/markup.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/exercises/recipe_reader.hpp"
#include "model/notation/formulas.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/regular/finite_reader.hpp"
#include "model/notation/regular/regex_reader.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/single_reads.hpp"

namespace cfgrade {
namespace {

bool has_slot(const BankEntry& entry, char slot) {
    return has_part(entry.grammar + entry.automaton + entry.regex, std::string{'{', slot, '}'});
}

/// Words that begin differently and repeat no shorter one cannot be confused with one another, so the language has the
/// structure of its description. Together they are about equally long for everybody.
bool keeps_the_structure(const BankEntry& entry, const SlotWords& words, std::size_t letters) {
    NameSet first_letters;
    std::size_t count = 0, length = 0;
    for (const char slot : {'u', 'v', 'w'}) {
        if (!has_slot(entry, slot)) continue;
        const Word& word = words.at(slot);
        const bool is_a_fixed_letter =
            any_of(std::string("abc"), [&](char fixed) { return has_slot(entry, fixed) && word == words.at(fixed); });
        if (primitive_root(word) != word || is_a_fixed_letter) return false;
        first_letters.insert(word[0]);
        length += word.size();
        ++count;
    }
    return count == 0 ||
           (first_letters.size() >= std::min(count, letters) && length >= count + 2 && length <= count + 4);
}

SlotWords draw_slot_words(const Names& terminals, Random& random) {
    Names letters = terminals;
    random.shuffle(letters);
    SlotWords words;
    for (std::size_t i = 0; i < std::min<std::size_t>(letters.size(), 3); ++i) words["abc"[i]] = {letters[i]};
    std::vector<Word> drawn;
    for (const char slot : {'u', 'v', 'w'}) {
        Word word;
        while (word.empty() || contains(drawn, word)) {
            word.assign(1 + random.below(3), "");
            for (std::string& letter : word) letter = random.pick(letters);
        }
        words[slot] = drawn.emplace_back(word);
    }
    return words;
}

/// The built-in grammars have blanks between their symbols, and their texts name a nonterminal as in $A$.
BankEntry with_other_nonterminals(BankEntry entry, const Names& terminals) {
    std::vector<Names> lines =
        mapped(lines_of(entry.grammar), [](const std::string& line) { return split(line, ' '); });
    const Names heads = mapped(lines, [](const Names& line) { return line.at(0); });
    FreshNames fresh(concatenated(terminals, heads));
    for (const std::string& head : heads) {
        if (!contains(terminals, head)) continue;
        const std::string name = fresh.numbered("N_");
        const auto renamed = [&](const std::string& text) {
            return replace_all(text, "$" + head + "$", "$" + name + "$");
        };
        for (Names& line : lines) std::replace(line.begin(), line.end(), head, name);
        entry.grammar = join(mapped(lines, [](const Names& line) { return join(line, " "); }), "\n");
        entry.why_unambiguous = renamed(entry.why_unambiguous);
        for (auto& [symbol, meaning] : entry.meanings) {
            if (symbol == head) symbol = name;
            meaning = renamed(meaning);
        }
    }
    return entry;
}

ReadOptions options_for(const Exercise& exercise) {
    ReadOptions options{.is_given = true};
    if (!exercise.terminals.empty()) options.terminals = concatenated(exercise.terminals, {reversal_mark});
    return options;
}

Automaton automaton_of(const BankEntry& entry, const Exercise& exercise) {
    const ReadOptions options = options_for(exercise);
    const Reading reading = read_automaton(plain_lines(entry.automaton, Alphabet(options.terminals)), options);
    if (!reading.errors.empty()) throw InputError(reading.errors);
    return with_single_reads(reading.value.automaton());
}

/// Empty unless the entry has an expression or a finite automaton.
Value regular_reference_of(const BankEntry& entry, const Exercise& exercise) {
    const ReadOptions options{
        .terminals = exercise.terminals.empty() ? std::nullopt : std::optional(exercise.terminals),
        .is_given = true,
        .plus = exercise.plus};
    const Lines lines =
        plain_lines(entry.regex.empty() ? entry.automaton : entry.regex, Alphabet(options.terminals), Topic::regular);
    const std::optional<Reading> reading =
        entry.regex.empty() ? read_if_finite_automaton(lines, options) : read_regex(lines, options);
    if (reading && !reading->errors.empty()) throw InputError(reading->errors);
    return reading ? reading->value : Value();
}

}  // namespace

const std::vector<BankEntry>& language_bank() {
    static const std::vector<BankEntry> bank =
        bank_in(Yaml::parse(std::string(resources().at("generator/sampling/languages.yaml"))));
    return bank;
}

std::vector<BankEntry> entries_for(const Recipe& recipe, const Names& terminals) {
    const std::vector<BankEntry>& bank = recipe.bank.empty() ? language_bank() : recipe.bank;
    Names known, wanted;
    for (const BankEntry& entry : bank) {
        for (const std::string& name : concatenated({entry.name}, entry.tags)) add_once(known, name);
    }
    for (const Mention& mention : recipe.languages) {
        if (!contains(known, mention.name))
            throw InputError(with_a_guess("no-such-language"_message, mention.name, known), mention.at);
        wanted.push_back(mention.name);
    }
    if (wanted.empty()) wanted = recipe.bank.empty() ? Names{keyword(recipe.difficulty)} : known;
    std::vector<BankEntry> entries = filtered(bank, [&](const BankEntry& entry) {
        const std::size_t needed = has_slot(entry, 'c') ? 3 : 2;
        return (needed <= terminals.size() || !has_slots(entry)) && any_of(wanted, [&](const std::string& name) {
                   return name == entry.name || contains(entry.tags, name);
               });
    });
    if (entries.empty()) throw InputError("languages-need-terminals"_message, recipe.at);
    if (!recipe.bank.empty()) return entries;
    return mapped(entries, [&](const BankEntry& entry) { return with_other_nonterminals(entry, terminals); });
}

bool has_slots(const BankEntry& entry) {
    return any_of(std::string("abcuvw"), [&](char slot) { return has_slot(entry, slot); });
}

BankEntry filled(BankEntry entry, const Names& terminals, bool needs_method, Random& random) {
    if (!has_slots(entry)) return entry;
    SlotWords words = draw_slot_words(terminals, random);
    while (needs_method && !keeps_the_structure(entry, words, terminals.size()))
        words = draw_slot_words(terminals, random);
    for (std::string* text : {&entry.words, &entry.set, &entry.why_unambiguous}) *text = filled_in_text(*text, words);
    for (auto& [name, meaning] : entry.meanings) meaning = filled_in_text(meaning, words);
    for (std::string* rules : {&entry.grammar, &entry.automaton}) *rules = filled_in_rules(*rules, words);
    for (const auto& [slot, word] : words) {
        const Names letters = mapped(word, [](const std::string& letter) { return letter_text({letter}, 0); });
        entry.regex = replace_all(entry.regex, std::string{'{', slot, '}'}, "(" + join(letters, " ") + ")");
    }
    return entry;
}

void instantiate(const BankEntry& entry, Exercise& exercise) {
    exercise.language = entry.words.empty() ? without_formulas(entry.set) : entry.words;
    exercise.set = entry.set;
    exercise.meanings = entry.meanings;
    if (const Value regular = regular_reference_of(entry, exercise); !regular.empty() && entry.grammar.empty()) {
        exercise.given = regular;
    } else if (entry.grammar.empty()) {
        exercise.given = automaton_of(entry, exercise);
        if (can_flip(exercise.given.automaton()))
            exercise.marks = exercise.marks.value_or(exercise.given.automaton().flips);
    } else {
        exercise.given = parse_grammar(entry.grammar, options_for(exercise));
        if (has_marks(exercise.given.grammar())) exercise.marks = mark_bound(exercise.given.grammar(), exercise.marks);
    }
    if (exercise.terminals.empty()) exercise.terminals = without(terminals_of(exercise.given), {reversal_mark});
    for (ExerciseStep& step : exercise.steps) {
        if (step.explanation.empty() && step.require == Names{"unambiguous"}) step.explanation = entry.why_unambiguous;
    }
}

void add_model_answers(const BankEntry& entry, Exercise& exercise) {
    for (ExerciseStep& step : exercise.steps) {
        if (entry.automaton.empty() || step.task.answer != Task::Answer::automaton || step.method != Method::standard)
            continue;
        try {
            Construction<Automaton> work{automaton_of(entry, exercise)};
            Automaton relabelled = work.result;
            relabelled.acceptance = required_acceptance(step.require).value_or(relabelled.acceptance);
            if (relabelled.acceptance == Acceptance::empty_stack) relabelled.finals.clear();
            if (relabelled.acceptance != work.result.acceptance &&
                compare(language_of(work.result), language_of(relabelled), {.is_for_a_draw = true}).kind ==
                    Verdict::Kind::proved)
                work.result = relabelled;
            establish(work, step.require);
            step.solution = trimmed(write_text(work.result));
        } catch (const InputError&) {
            // It does not have the step's properties, so the step is solved from the grammar.
        }
    }
}

void check_entry(const BankEntry& entry, Exercise exercise) {
    try {
        instantiate(entry, exercise);
        const Value regular = regular_reference_of(entry, exercise);
        if (!exercise.given.is_grammar() || (entry.automaton.empty() && regular.empty())) return;
        const Verdict verdict = compare(
            language_of(exercise), language_of(regular.empty() ? Value(automaton_of(entry, exercise)) : regular, {}));
        if (verdict.kind == Verdict::Kind::different)
            throw InputError("references-differ"_message.with("word", slot::Word{verdict.witness.word}));
    } catch (const InputError& error) {
        throw InputError("in-language"_message.with("name", entry.name).with("cause", error.problems()[0].message),
                         entry.at);
    }
}

}  // namespace cfgrade
