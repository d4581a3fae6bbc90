#pragma once

#include <optional>
#include <string>

#include "checker/feedback/finding.hpp"
#include "model/exercise.hpp"
#include "model/notation/located_text.hpp"
#include "model/notation/reading.hpp"

/// Answers that are checked step by step against a given grammar or automaton. The checks are exact.
namespace cfgrade {

struct TraceCheck {
    /// The first wrong step. `correction` gives the right one away.
    struct Fault {
        Position at;
        Message message;
        Message correction = {};
    };

    /// Another way to read a wrong answer, in which it is right.
    struct RightReading {
        Doubt doubt;
        Echo as_read;
    };

    std::optional<Fault> fault;
    Echo as_read;
    std::vector<Diagnostic> notes;
    std::set<int> taken = {};  ///< the lines that were read as the answer
    std::optional<RightReading> right_reading = {};
};

/// What an answer is checked against. `lines` have no comments and are not empty.
struct TraceTask {
    const Exercise& exercise;
    const ExerciseStep& step;
    const Lines& lines;

    [[nodiscard]] const Grammar& grammar() const { return exercise.grammar.value(); }
    [[nodiscard]] const Word& word() const { return step.word.value(); }
};

// Each throws InputError for an answer that it cannot read.

/// Sentential forms with arrows between, or rule numbers.
TraceCheck check_derivation(const TraceTask& task);
/// Two leftmost derivations of one word.
TraceCheck check_ambiguity(const TraceTask& task);
/// Cells such as V[1,2] = {A, B}, or a row of sets for each length.
TraceCheck check_cyk(const TraceTask& task);
/// Configurations with ⊢ between.
TraceCheck check_run(const TraceTask& task);
/// Operations, each perhaps after the stack and the input that it applies to.
TraceCheck check_shift_reduce(const TraceTask& task);
/// The value of a word with marks.
TraceCheck check_evaluation(const TraceTask& task);

/// `table[length − 1][from]` holds the nonterminals that derive that part of the word. Throws TooLarge.
using CykTable = std::vector<std::vector<Names>>;
CykTable cyk_table(const Grammar& grammar, const Word& word);
/// Such as V[1,2], for the part of the word with this length that begins at `from`, counted from 0.
std::string cyk_cell_name(std::size_t from, std::size_t length);

}  // namespace cfgrade
