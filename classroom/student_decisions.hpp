#pragma once

#include "classroom/overrides.hpp"
#include "classroom/run_record.hpp"

namespace cfgrade {

/// The points, the readings and the mended copy that the instructor has given one student. Each is about one answer and
/// one task, and points about one maximum too. If any of those changes, the decision is stale: it does not apply until
/// a person confirms it.
class StudentDecisions {
public:
    /// What the instructor has seen.
    struct Context {
        const EarlierResult* before = nullptr;
        bool is_confirmed = false;  ///< all of them hold for what the run before showed
        /// All of them hold for the answer with this hash, and for the exercise as it is now.
        std::optional<std::uint64_t> answer_in_view = {};
    };

    /// How they stand towards one answer.
    struct Standing {
        std::vector<Overrides::Row> rows;  ///< those that apply
        bool is_mended = false;            ///< by a copy that applies
        std::vector<Message> stale;        ///< a sentence on each of the others
        bool has_stale_rows = false;
        std::vector<DecisionBasis> bases;
    };

    StudentDecisions(const std::vector<Overrides::Row>& rows, std::optional<std::uint64_t> mended,
                     const Exercise& exercise, const Context& context);

    [[nodiscard]] bool is_empty() const { return decisions_.empty(); }
    /// Whether one was made or confirmed since the run before.
    [[nodiscard]] bool has_a_new_one() const;
    /// Throws InputError for a new row with a step or points that the exercise does not have.
    void require_fit(const std::string& id) const;
    [[nodiscard]] Standing standing_for(std::uint64_t answer) const;

private:
    struct Decision {
        std::optional<Overrides::Row> row;  ///< none for the mended copy
        DecisionBasis basis = {};
        bool is_for_any_answer = false;  ///< no run has shown one yet
        bool is_new = false;
        double maximum = 0;   ///< as it is now
        Message misfit = {};  ///< why the exercise cannot take the row
    };

    void find_basis(Decision& decision, const Exercise& exercise, const Context& context) const;
    [[nodiscard]] Message why_stale(const Decision& decision, std::uint64_t answer) const;

    std::uint64_t task_;
    std::uint64_t sum_of_hashes_ = 0;
    std::vector<Decision> decisions_;
};

}  // namespace cfgrade
