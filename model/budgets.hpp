#pragma once

#include <cstdint>

/// How much work each search may do. The unit is one step of an inner loop, about 2 ns. These are constants of the
/// grading and of the generator: changing one can change a grade or a variant.
namespace cfgrade::budgets {

/// Making a node of a slice diagram, or nearly finding one.
constexpr std::int64_t node = 12;
/// Copying a grammar and preparing it for a search, for each of its symbols.
constexpr std::int64_t per_symbol = 120;

// The stages of comparing two languages. An exercise's `budget` multiplies them.
constexpr std::int64_t first_slices = 6'000 * node;
constexpr std::int64_t more_slices = 150'000 * node;
constexpr std::int64_t last_slices = 800'000 * node;
constexpr std::int64_t reserve_slices = 8'000'000 * node;  ///< only to reach the least length
constexpr std::int64_t plain_proof = 2'000'000;
constexpr std::int64_t one_sided_proof = 12'000'000;
constexpr std::int64_t wide_proof = 12'000'000;
constexpr std::int64_t exact_decision = 5'000'000;
constexpr std::int64_t counting_proof = 5'000'000;  ///< for each of eight ways
constexpr std::int64_t both_ends = 12'000'000;
constexpr std::int64_t probes = 12'000'000;
constexpr std::int64_t repair = 40'000'000;
/// A search for several slips gets four times as much again, once it has come near.
constexpr std::int64_t several_slips = 8'000'000, several_slips_in_moves = 30'000'000;
constexpr std::int64_t doubts = 500'000'000;  ///< past this, no further reading of a step is graded
constexpr std::int64_t automaton_repair = 30'000'000;
constexpr std::int64_t diagnosis = 15'000'000;
constexpr std::int64_t kept_work = 15'000'000;  ///< telling which parts of a repaired answer it needs

// Regular languages.
constexpr std::int64_t first_subsets = 1'000'000, more_subsets = 150'000'000;  ///< for each direction of reading
constexpr std::int64_t regular_construction = 300'000'000;
constexpr std::int64_t regular_repair = 40'000'000;

// Within those stages.
constexpr std::int64_t direction_trial = 16'000 * node;  ///< for each direction in which slices can read
constexpr std::int64_t counting_guess = 3'000'000;
constexpr std::int64_t bisimulation_check = 50'000'000;
constexpr std::int64_t repair_comparison = 2'000'000;  ///< the least that a full one is charged
constexpr std::int64_t repair_target_slices = 4'000 * node;
constexpr std::int64_t repair_attempt_slices = 40'000 * node;

// Properties and feedback.
constexpr std::int64_t ambiguity_search = 20'000'000;
constexpr std::int64_t tree_counts = 12'000'000;
constexpr std::int64_t unambiguity = 5'000'000;    ///< for each test
constexpr std::int64_t witness_tree = 50'000'000;  ///< also its run
constexpr std::int64_t dead_end = 20'000'000;
constexpr std::int64_t change_size = 10'000'000;
constexpr std::int64_t trace_credit = 100'000'000;
constexpr std::int64_t one_direction = 3'000'000;  ///< of a proof, where the languages differ
constexpr std::int64_t other_conventions = 50'000'000;
constexpr std::int64_t blame = 2'000'000;
constexpr std::int64_t short_words = 300'000 * node;
constexpr std::int64_t triples = 1'000'000;  ///< past this, the pair construction takes over

// What a person asked for.
constexpr std::int64_t one_word = 500'000'000;
constexpr std::int64_t parse_command = 4 * one_word;
constexpr std::int64_t cyk_table = 100 * one_word;
constexpr std::int64_t word_list = 100'000'000 * node;

// The generator.
constexpr std::int64_t key_slices = 5'000'000 * node;
constexpr std::int64_t key_probes = 20'000'000;
constexpr std::int64_t audit_probes = 4 * probes;
constexpr std::int64_t trait_ambiguous = 300'000;
constexpr std::int64_t trait_all_words = 100'000 * node;

}  // namespace cfgrade::budgets
