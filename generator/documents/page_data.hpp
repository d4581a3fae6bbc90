#pragma once

#include <nlohmann/json.hpp>

#include "checker/phrasing/phrasebook.hpp"
#include "model/exercise.hpp"

/// What the student's page is given. web/src/data.ts has the same shapes.
namespace cfgrade {

/// The exercise as a file, and its sheet in pieces of HTML. Sealing is left to the caller.
nlohmann::json variant_json(const Exercise& exercise, const Phrasebook& phrases);

/// A language for the page and its engine. Without `has_the_bank` it gives no solution away.
nlohmann::json locale_json(const Phrasebook& phrases, bool has_the_bank);

/// Without the markup of its formulas.
std::string plain_title(const Exercise& exercise, const Phrasebook& phrases, const std::string& otherwise);

/// Under which heading a list of specs has this one, such as "parsing".
std::string kind_of_topic(const Exercise& spec);
/// The part of a course that it belongs to: grammars, forms, automata, parsing, reversals or exams.
std::string subject_of_topic(const Exercise& spec);

/// A spec as a topic to practise: its kind, and the difficulties at which it can be drawn. Throws InputError if it
/// cannot be drawn at all.
nlohmann::json topic_json(const std::string& name, const std::string& text, const Exercise& spec);

/// The exercise with this number. Without a difficulty, the spec keeps its own. Throws InputError.
Exercise practice_exercise(Exercise spec, std::optional<Difficulty> difficulty, const std::string& seed,
                           const std::string& number);

}  // namespace cfgrade
