#include "classroom/self_test.hpp"

#include "classroom/roster.hpp"
#include "generator/sampling/sheet_generator.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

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

std::string audit_text(const Audit& audit, const Wording& wording) {
    const auto line = [&](const Message& message) { return wording.line(message) + "\n"; };
    const auto listing = [&](const Message& heading, const std::vector<Message>& items) {
        return items.empty()
                   ? ""
                   : line(heading) + wording.first_lines(indented(join(mapped(items, line), ""), "  "), 4'000);
    };
    return line("selftest-solutions"_message.with("count", audit.solutions)
                    .with("proved", audit.proved_solutions)
                    .with("rejected", audit.rejected.size())) +
           line("selftest-slips"_message.with("caught", audit.caught)
                    .with("harmless", audit.harmless)
                    .with("open", audit.undecided.size())
                    .with("passed", audit.false_passes.size())
                    .with("length", audit.longest_witness)) +
           (audit.left_out > 0 ? line("selftest-left-out"_message.with("count", audit.left_out)) : "") +
           listing("selftest-unsolved"_message, audit.unsolved) + listing("selftest-rejected"_message, audit.rejected) +
           listing("selftest-passed"_message, audit.false_passes) +
           listing("selftest-undecided"_message, audit.undecided) +
           wording.say(audit.is_sound() ? "selftest-sound"_message : "selftest-unsound"_message);
}

}  // namespace cfgrade
