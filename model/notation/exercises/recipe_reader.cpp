#include "model/notation/exercises/recipe_reader.hpp"

#include "model/containers.hpp"
#include "model/notation/exercises/values.hpp"

namespace cfgrade {

Recipe recipe_in(const Yaml& map) {
    map.allow({"given", "difficulty", "nonterminals", "terminals", "traits", "without", "substitution-depth",
               "max-rules", "languages", "accept"});
    const auto mentions = [&](const char* key) {
        return mapped(map.items_of(key), [](const Yaml& item) { return Mention{item.text(), item.at()}; });
    };
    Recipe recipe;
    recipe.at = map.at();
    recipe.traits = mentions("traits");
    recipe.without = mentions("without");
    recipe.languages = mentions("languages");
    if (!recipe.languages.empty()) recipe.given = Recipe::Given::language;
    if (const auto value = map.find("given")) recipe.given = value->choice<Recipe::Given>();
    if (const auto value = map.find("difficulty")) recipe.difficulty = value->choice<Difficulty>();
    if (const auto value = map.find("nonterminals")) recipe.nonterminals = value->whole_number(1, 12);
    if (const auto value = map.find("terminals")) recipe.terminals = terminals_in(*value);
    if (const auto value = map.find("substitution-depth")) recipe.substitution_depth = value->whole_number(1, 6);
    if (const auto value = map.find("max-rules")) recipe.max_rules = value->whole_number(2, 500);
    if (const auto value = map.find("accept")) recipe.accept = value->choice<Acceptance>();
    return recipe;
}

}  // namespace cfgrade
