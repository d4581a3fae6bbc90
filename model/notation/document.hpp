#pragma once

#include <string>

#include "model/answer/reading.hpp"

namespace cfgrade {

enum class DocumentKind { text, json, jflap, html, exercise };

/// Told by content, never by a file's name.
DocumentKind kind_of(const std::string& text);

/// Reads a grammar, an automaton or an expression in any notation, or an answer with one section. Throws InputError.
Reading read_document(const std::string& text, const ReadOptions& options = {});

/// Any of these as plain text.
std::string write_document(const Value& value);

}  // namespace cfgrade
