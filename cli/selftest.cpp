#include <fmt/format.h>

#include <random>

#include "checker/grader.hpp"
#include "checker/report/wording.hpp"
#include "classroom/loading.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "generator/audit/audit.hpp"
#include "generator/sampling/sheet_generator.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct SelftestArguments {
    std::string file, seed;
    std::optional<int> count, jobs;
};

std::string listing(const char* heading, const Names& items) {
    return items.empty() ? "" : heading + Wording().first_lines(indented(join(items, "\n"), "  "), 4'000);
}

Exit run(const SelftestArguments& args) {
    std::vector<Diagnostic> notes;
    const Exercise exercise = load_exercise(args.file, &notes);
    show_notes(args.file, notes);
    const std::string seed = args.seed.empty() ? std::to_string(std::random_device{}()) : args.seed;
    const ForEach in_parallel = [&](std::size_t count, const std::function<void(std::size_t)>& work) {
        parallel_for(count, args.jobs.value_or(0), work, progress_bar("Slips"));
    };
    Audit audit;
    try {
        const SheetGenerator generator(exercise);
        for (const Student& student : numbered_roster(exercise.is_a_spec() ? std::max(args.count.value_or(3), 1) : 1))
            audit_exercise(exercise.is_a_spec() ? generator.first_sheet(seed, student) : exercise, seed, in_parallel,
                           audit);
    } catch (const InputError& error) {
        throw error.in_file(args.file);
    }
    const std::string sample =
        audit.left_out > 0 ? fmt::format("The answer is so long that {} more were not tried.\n", audit.left_out) : "";
    show(fmt::format("Solutions: {} graded, {} proved right, {} rejected.\nSlips: {} caught, {} proved harmless, {} "
                     "undecided, {} passed though wrong. The longest witness needed has {}.\n",
                     audit.solutions, audit.proved_solutions, audit.rejected.size(), audit.caught, audit.harmless,
                     audit.undecided.size(), audit.false_passes.size(), counted(audit.longest_witness, "terminal")) +
         sample + listing("Steps that were not tested; give them a 'solution':\n", audit.unsolved) +
         listing("Right answers that lost points:\n", audit.rejected) +
         listing("Wrong answers that pass:\n", audit.false_passes) +
         listing("Slips that were neither shown wrong nor proved harmless (they may well be right):\n",
                 audit.undecided) +
         (audit.is_sound() ? "No fault in its grading was found."
                           : "It does not grade soundly; a greater 'budget' or 'min-length' may help.") +
         " Repeat this run with --seed " + seed + "\n");
    return audit.is_sound() ? success : negative;
}

}  // namespace

Command selftest_command() {
    const auto args = std::make_shared<SelftestArguments>();
    return {
        "selftest",
        "Test that an exercise accepts right answers and catches every single slip",
        "cfgrade selftest homework.yaml --count 5",
        {positional("FILE", "The exercise or spec to test", &args->file),
         {"--seed", "Repeats an earlier run; with generate's seed, tests the variants 001, 002, …", &args->seed, "S"},
         {"--count", "How many variants of a spec to test; 3 by default", &args->count, "N", false, {}, 10'000},
         jobs_option(&args->jobs)},
        [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
