#include <random>

#include "classroom/loading.hpp"
#include "classroom/self_test.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"

namespace cfgrade::cli {
namespace {

struct SelftestArguments {
    std::string file, seed, my_locale;
    std::optional<int> count, jobs;
};

Exit run(const SelftestArguments& args) {
    std::vector<Diagnostic> notes;
    const Exercise exercise = load_exercise(args.file, &notes);
    show_notes(args.file, notes);
    const std::string seed = args.seed.empty() ? std::to_string(std::random_device{}()) : args.seed;
    Audit audit;
    try {
        audit = self_test(exercise, seed, std::max(args.count.value_or(3), 1), args.jobs.value_or(0),
                          progress_bar("Slips"));
    } catch (const InputError& error) {
        throw error.in_file(args.file);
    }
    show(audit_text(audit, own_wording()) + " Repeat this run with --seed " + seed + "\n");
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
         my_locale_option(&args->my_locale),
         jobs_option(&args->jobs)},
        [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
