#include "model/notation/exercises/recipe_reader.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {

Recipe recipe_in(const Yaml& map, const Names& terminals) {
    map.allow({"given", "difficulty", "nonterminals", "terminals", "traits", "without", "substitution-depth",
               "max-rules", "languages", "accept", "needs-method", "bank", "grammars", "automata", "regexes",
               "states"});
    const auto mentions = [&](const char* key) {
        return mapped(map.items_of(key), [](const Yaml& item) { return Mention{item.text(), item.at()}; });
    };
    Recipe recipe;
    recipe.at = map.at();
    recipe.traits = mentions("traits");
    recipe.without = mentions("without");
    recipe.languages = mentions("languages");
    recipe.terminals = terminals;
    if (const auto value = map.find("bank")) recipe.bank = bank_in(*value);
    if (!recipe.languages.empty() || !recipe.bank.empty()) recipe.given = Recipe::Given::language;
    if (map.find("automata")) recipe.given = Recipe::Given::automaton;
    if (map.find("regexes")) recipe.given = Recipe::Given::regex;
    if (const auto value = map.find("needs-method")) recipe.needs_method = value->boolean();
    if (const auto value = map.find("given")) recipe.given = value->choice<Recipe::Given>();
    if (const auto value = map.find("difficulty")) recipe.difficulty = value->choice<Difficulty>();
    if (const auto value = map.find("nonterminals")) recipe.nonterminals = value->whole_number(1, 12);
    if (const auto value = map.find("states")) recipe.states = value->whole_number(2, 12);
    if (const auto value = map.find("terminals"); value && !terminals_in(*value).empty())
        recipe.terminals = terminals_in(*value);
    if (const auto value = map.find("substitution-depth")) recipe.substitution_depth = value->whole_number(1, 6);
    if (const auto value = map.find("max-rules")) recipe.max_rules = value->whole_number(2, 500);
    if (const auto value = map.find("accept")) recipe.accept = value->choice<Acceptance>();
    if (!recipe.bank.empty() && recipe.given != Recipe::Given::language) map.fail("given-with-bank"_message);
    return recipe;
}

std::vector<OwnGiven> own_givens_in(const Yaml& map, const Exercise& spec, const SourceFile& file) {
    const GivenAs kind = map.find("automata")  ? (spec.is_regular() ? GivenAs::finite_automaton : GivenAs::automaton)
                         : map.find("regexes") ? GivenAs::regex
                                               : GivenAs::grammar;
    const std::string list = Names{"grammars", "automata", "regexes"}[static_cast<std::size_t>(kind)],
                      one = Names{"grammar", "automaton", "regex"}[static_cast<std::size_t>(kind)];
    const std::optional<Yaml> items = map.find(list);
    if (!items) return {};
    for (const auto& [key, value] : map.entries()) {
        if (!contains(Names{list, "terminals", "difficulty", "needs-method"}, key))
            value.fail("key-is-for-drawing"_message.with("key", key).with("list", list));
    }
    if (items->items().empty() || items->items().size() > limits::own_material)
        items->fail("list-size"_message.with("list", list).with("limit", limits::own_material));
    return mapped(items->items(), [&](const Yaml& item) {
        if (item.is_map()) item.allow({one, "solutions"});
        const std::optional<Yaml> text = item.is_map() ? item.find(one) : item;
        if (!text) item.fail("item-lacks-key"_message.with("key", one));
        Exercise alone{.terminals = spec.terminals, .marks = spec.marks, .plus = spec.plus};
        read_given(*text, kind, !spec.terminals.empty(), file, alone);
        const std::optional<Yaml> solutions = item.is_map() ? item.find("solutions") : std::nullopt;
        if (solutions) solutions->allow(mapped(spec.steps, [](const ExerciseStep& step) { return step.id; }));
        return OwnGiven{alone.given,
                        alone.terminals,
                        alone.marks,
                        mapped(spec.steps, [&](const ExerciseStep& step) { return solutions ? solutions->text_of(step.id) : ""; }),
                        item.at(),
                        alone.notation};
    });
}

std::vector<BankEntry> bank_in(const Yaml& map) {
    if (map.entries().empty() || map.entries().size() > limits::own_material)
        map.fail("size-of-bank"_message.with("limit", limits::own_material));
    return mapped(map.entries(), [](const auto& named) {
        const Yaml& entry = named.second;
        entry.allow({"tags", "words", "set", "grammar", "automaton", "regex", "why-unambiguous", "meanings"});
        if (!entry.find("words") && !entry.find("set")) entry.fail("language-undescribed"_message);
        if (!entry.find("grammar") && !entry.find("automaton") && !entry.find("regex"))
            entry.fail("language-without-reference"_message);
        return BankEntry{named.first,
                         mapped(entry.items_of("tags"), [](const Yaml& tag) { return tag.text(); }),
                         entry.text_of("words"),
                         entry.text_of("set"),
                         entry.text_of("grammar"),
                         entry.text_of("automaton"),
                         entry.text_of("why-unambiguous"),
                         meanings_in(entry),
                         entry.at(),
                         entry.text_of("regex")};
    });
}

}  // namespace cfgrade
