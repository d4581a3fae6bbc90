#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

/// The whole of cfgrade's stable C++ interface. Inputs are the contents of files, in any notation and encoding that
/// the program reads. The functions may be called from several threads at once.
namespace cfgrade::api {

/// An exercise, a spec or a grammar cannot be used. An unreadable answer is a result, not an error.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Grade {
    double score = 0;
    double max_score = 0;
    std::string status;  ///< graded, missing, unreadable or review
    std::string text;    ///< the report for the student
    std::string json;    ///< as from `grade --format json`
};

struct Verdict {
    std::string verdict;               ///< proved, bounded, different or undecided
    std::vector<std::string> witness;  ///< if different
    std::string json;                  ///< as from `equiv --json`
};

struct Variant {
    std::string exercise;  ///< for grading; it holds the reference, if there is one
    std::string handout;   ///< Markdown
    std::string solution;  ///< an answer with full marks
};

Grade grade(std::string_view exercise, std::string_view answer);
/// Each is a grammar or an automaton.
Verdict compare(std::string_view first, std::string_view second);
/// One student's variant. Only the `generate` command, which sees the whole class, keeps two from being alike.
Variant generate(std::string_view spec, const std::string& seed, const std::string& student_id);

}  // namespace cfgrade::api
