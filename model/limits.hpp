#pragma once

#include <cstddef>

/// Every size limit on input. docs/limits.md states them for users.
namespace cfgrade::limits {

constexpr std::size_t file_bytes = std::size_t{1} << 20;
constexpr std::size_t table_bytes = std::size_t{32} << 20;      ///< rosters, worksheets and class records
constexpr std::size_t packed_bytes = std::size_t{32} << 20;     ///< a student's zip, document or PDF
constexpr std::size_t markup_bytes = std::size_t{4} << 20;      ///< the XML in a document
constexpr std::size_t hand_in_bytes = std::size_t{64} << 20;    ///< all of one student's files, unpacked
constexpr std::size_t ungraded_bytes = std::size_t{256} << 20;  ///< the copies of all files that are nobody's
constexpr std::size_t hand_in_files = 200;
constexpr std::size_t rival_answers = 20;    ///< the files of one student that are graded
constexpr std::size_t trial_variants = 500;  ///< tried for somebody who is not on the roster
constexpr int zip_nesting = 3;
constexpr int xml_nesting = 100;
constexpr int html_nesting = 500;
constexpr std::size_t html_tree_bytes = std::size_t{256} << 20;  ///< all that is allocated while a page is parsed
constexpr std::size_t accents = 30;                              ///< in a row that are normalised together
constexpr std::size_t package_parts = 5'000;                     ///< the entries of a document's zip
constexpr std::size_t pdf_pages = 20;
constexpr std::size_t table_cells = 1'000'000;              ///< in a workbook
constexpr std::size_t output_bytes = std::size_t{1} << 30;  ///< a file that cfgrade wrote itself
constexpr std::size_t lines = 20'000;
constexpr std::size_t table_row = 10'000;  ///< characters; a longer line is not cut into cells
constexpr std::size_t rules = 10'000;      ///< also the moves of an automaton
constexpr std::size_t rule_length = 500;
constexpr std::size_t grammar_size = 50'000;   ///< symbols on all right sides together
constexpr std::size_t working_size = 250'000;  ///< the same with the left sides, for all grammars of a text
constexpr std::size_t nonterminals = 5'000;
constexpr std::size_t terminals = 200;
constexpr std::size_t states = 500;
constexpr std::size_t regex_size = 10'000;       ///< terminals and operators, with powers and classes written out
constexpr std::size_t computed_states = 20'000;  ///< of a finite automaton that is not printed
constexpr std::size_t name_length = 64;
constexpr std::size_t steps = 12;
constexpr std::size_t problems = 12;
constexpr std::size_t sheet_steps = 24;    ///< of all problems together
constexpr std::size_t own_material = 500;  ///< grammars, automata, languages or statements in a list
constexpr std::size_t derivation_steps = 2'000;
constexpr std::size_t trace_rows = 1'000;    ///< also the configurations of a run
constexpr std::size_t doubts = 8;            ///< other readings of one step
constexpr std::size_t repaired_rules = 500;  ///< a larger answer gets no repair
constexpr std::size_t named_faults = 10;     ///< of one table or trace
constexpr std::size_t repaired_moves = 200;
constexpr std::size_t asked_words = 30;  ///< in a step on membership
constexpr std::size_t shown_statements = 12;
constexpr std::size_t rubric_items = 50;
constexpr int lines_on_paper = 60;
constexpr std::size_t tree_nodes = 5'000;
constexpr std::size_t predictive_size = 1'000;  ///< symbols of a grammar whose FIRST and FOLLOW sets are written out
constexpr std::size_t paired_states = 40;       ///< in a table of pairs
constexpr std::size_t cyk_length = 40;
constexpr std::size_t cyk_rules = 1'000;
constexpr int nesting = 32;
constexpr int marks = 8;                    ///< reversal marks in a word, and flips in a run
constexpr int slice_length = 1'000;         ///< bounds the recursion over slice diagrams
constexpr std::size_t word_length = 4'096;  ///< the longest word that is ever spelled out
constexpr std::size_t listed_words = 1'000'000;

}  // namespace cfgrade::limits
