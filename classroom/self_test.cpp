#include "classroom/self_test.hpp"

#include <fmt/format.h>

#include "checker/report/wording.hpp"
#include "classroom/roster.hpp"
#include "generator/sampling/sheet_generator.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string listing(const char* heading, const Names& items) {
    return items.empty() ? "" : heading + Wording().first_lines(indented(join(items, "\n"), "  "), 4'000);
}

}  // namespace

Audit self_test(const Exercise& exercise, const std::string& seed, std::size_t variants, unsigned jobs,
                const Progress& progress) {
    const ForEach in_parallel = [&](std::size_t count, const std::function<void(std::size_t)>& work) {
        parallel_for(count, jobs, work, progress);
    };
    Audit audit;
    const SheetGenerator generator(exercise);
    for (const Student& student : numbered_roster(exercise.is_a_spec() ? variants : 1))
        audit_exercise(exercise.is_a_spec() ? generator.first_sheet(seed, student) : exercise, seed, in_parallel,
                       audit);
    return audit;
}

std::string audit_text(const Audit& audit) {
    const std::string sample =
        audit.left_out > 0 ? fmt::format("The answer is so long that {} more were not tried.\n", audit.left_out) : "";
    return fmt::format(
               "Solutions: {} graded, {} proved right, {} rejected.\nSlips: {} caught, {} proved harmless, {} "
               "undecided, {} passed though wrong. The longest witness needed has {}.\n",
               audit.solutions, audit.proved_solutions, audit.rejected.size(), audit.caught, audit.harmless,
               audit.undecided.size(), audit.false_passes.size(), counted(audit.longest_witness, "terminal")) +
           sample + listing("Steps that were not tested; give them a 'solution':\n", audit.unsolved) +
           listing("Right answers that lost points:\n", audit.rejected) +
           listing("Wrong answers that pass:\n", audit.false_passes) +
           listing("Slips that were neither shown wrong nor proved harmless (they may well be right):\n",
                   audit.undecided) +
           (audit.is_sound() ? "No fault in its grading was found."
                             : "It does not grade soundly; a greater 'budget' or 'min-length' may help.");
}

}  // namespace cfgrade
