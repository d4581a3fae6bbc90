#pragma once

#include "generator/sheets/writer.hpp"

/// An instructor's texts as markup.
namespace cfgrade {

/// A step's word, or all its words, for a slot.
SlotValue words_of(const ExerciseStep& step);

/// Inline. With a `step`, its words stand in place of {word} or {words}.
std::string own_text(const Writer& out, const std::string& text, const ExerciseStep* step = nullptr);

/// An empty line ends a paragraph.
Names paragraphs_in(const std::string& text);
std::string own_paragraphs(const Writer& out, const std::string& text, const ExerciseStep* step = nullptr);

}  // namespace cfgrade
