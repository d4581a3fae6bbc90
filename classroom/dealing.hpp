#pragma once

#include "classroom/class_record.hpp"
#include "classroom/roster.hpp"
#include "classroom/system/parallel.hpp"
#include "generator/sampling/sheet_generator.hpp"

namespace cfgrade {

/// Of some work, every `count`th piece from `index` on.
struct Portion {
    std::size_t index = 0;
    std::size_t count = 1;

    [[nodiscard]] std::size_t size(std::size_t pieces) const { return (pieces + count - 1 - index) / count; }
    [[nodiscard]] std::size_t piece(std::size_t number) const { return index + number * count; }
};

/// For a student or a group, the fingerprint of the first attempt at each problem.
using FirstAttempts = std::map<std::string, std::vector<std::uint64_t>>;

/// Gives each newcomer, or each new group, variants that nobody in the class has. Its calls throw InputError.
class Dealer {
public:
    Dealer(const SheetGenerator& generator, const Roster& newcomers, const ClassRecord& record);

    /// For a portion of the newcomers.
    FirstAttempts draw(Portion portion, unsigned jobs, const Progress& progress);
    /// With the attempts of all portions.
    void settle(const FirstAttempts& attempts);
    /// A newcomer's row in the record, and the text of their exercise. Threads may call it side by side.
    [[nodiscard]] std::pair<VariantRecord, std::string> dealt_to(const Student& student) const;

private:
    /// The variants of a student or of a group.
    struct Hand {
        std::map<std::size_t, Variant> variants;  ///< by problem, as far as they were drawn here
        std::vector<Draw> draws;                  ///< none until they are settled
    };

    [[nodiscard]] std::string holder_of(const Student& student) const;

    const SheetGenerator& generator_;
    std::string seed_;
    Names holders_;  ///< in the order of the roster
    std::map<std::string, Hand> hands_;
    std::vector<std::vector<Draw>> earlier_draws_;
};

}  // namespace cfgrade
