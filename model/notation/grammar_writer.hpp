#pragma once

#include <string>
#include <vector>

#include "model/grammar.hpp"

/// Grammars as text. Whatever these functions print, the reader reads back as the same grammar.
namespace cfgrade {

/// In quotes, with escapes for whatever could end or disturb them.
std::string quoted_terminal(const std::string& name);
/// A terminal that could be taken for anything else is quoted.
std::string symbol_text(const Symbol& symbol);
/// With blanks between the symbols; ε for none.
std::string form_text(const Form& form);
std::string rule_text(const Rule& rule, const char* arrow = "->");
/// Without blanks if every terminal is one character; ε for the empty word.
std::string word_text(const Word& word);
/// Splits a typed word into `terminals`; any other character becomes a terminal of its own.
Word parse_word(const std::string& text, const Names& terminals);

/// Each run of rules with one head.
std::vector<std::vector<Rule>> runs_of(const std::vector<Rule>& rules);

/// The grammar with its nonterminals as they must be written: in <brackets> where a bare name could be misread, or
/// always if `bracket_all`. The few names that brackets cannot protect are replaced.
Grammar spelled_for_writing(const Grammar& grammar, bool bracket_all = false);
/// The lines, without their line ends, that say what the rules alone do not: the start, and names without rules.
Names header_lines(const Grammar& spelled);

std::string write_text(const Grammar& grammar);
std::string write_bnf(const Grammar& grammar);
/// The rules as they are named, for showing a reader's result to its author.
std::string echo_text(const Grammar& grammar);

}  // namespace cfgrade
