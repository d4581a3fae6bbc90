#include "checker/forms/evidence.hpp"
#include "checker/language/compare.hpp"
#include "checker/language/regular_comparison.hpp"
#include "checker/report/proof_text.hpp"
#include "checker/report/report.hpp"
#include "checker/report/wording.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "model/limits.hpp"
#include "model/regular/operations.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct EquivArguments {
    std::string first, second;
    std::optional<int> length, min_length, budget;
    bool json = false, explain = false;
    InputOptions input;
};

std::string verdict_text(const Verdict& verdict, const EquivArguments& args) {
    const std::string agreement = "agree on every word up to length " + std::to_string(verdict.length);
    const bool in_first = verdict.witness.in == Side::first;
    switch (verdict.kind) {
        case Verdict::Kind::proved: return "proved: the languages are equal.\n";
        case Verdict::Kind::undecided:
            return "undecided: the languages " + agreement + ", and there the budget ran out.\n";
        case Verdict::Kind::bounded:
            return "bounded: the languages " + agreement + (args.length ? "" : ", and on the longer words tried") +
                   ". This is not a proof." +
                   (verdict.untested_rules > 0
                        ? " The words of " + counted(verdict.untested_rules, "rule") + " are too long to try.\n"
                        : "\n");
        default:
            return "different: " + Wording().word(verdict.witness.word) + " is in " +
                   (in_first ? args.first : args.second) + " and not in " + (in_first ? args.second : args.first) +
                   (verdict.witness.is_shortest ? ". No shorter word tells them apart.\n"
                                                : ". There may be a shorter such word.\n");
    }
}

Verdict verdict_on(const EquivArguments& args) {
    const Input one(args.first, args.input), other(args.second, args.input);
    // They need no grammars.
    if (one.given.is_regular() && other.given.is_regular() && !args.length)
        return compare(finite_automaton_of(one.given).value(), finite_automaton_of(other.given).value(),
                       args.budget.value_or(1));
    const Language first = one.language(), second = other.language();
    const Effort effort{args.min_length.value_or(Effort{}.min_length), static_cast<double>(args.budget.value_or(1))};
    return args.length ? compare_up_to(first, second, *args.length) : compare(first, second, {effort});
}

Exit run(const EquivArguments& args) {
    const Verdict verdict = verdict_on(args);
    if (args.json) {
        print(verdict_json(verdict));
    } else {
        show(verdict_text(verdict, args));
        if (args.explain && verdict.kind == Verdict::Kind::proved)
            show("\n" +
                 (verdict.proof ? proof_text(*verdict.proof) : Wording().say("proof-by-subsets"_message) + "\n"));
    }

    return verdict.is_equal() ? success : negative;
}

}  // namespace

Command equiv_command() {
    const auto args = std::make_shared<EquivArguments>();
    return {"equiv", "Compare two languages: prove them equal, or find a word that differs",
            "cfgrade equiv given.txt answer.txt --explain",
            args->input.after(
                {positional("A", "A file with a grammar, an automaton, an expression or an exercise", &args->first),
                 positional("B", "The file to compare it with", &args->second),
                 {"--length",
                  "Only compare all words up to this length, with no budget, proof or probes",
                  &args->length,
                  "N",
                  false,
                  {},
                  limits::slice_length},
                 {"--min-length",
                  "Undecided unless this length is reached; 14 by default",
                  &args->min_length,
                  "N",
                  false,
                  {},
                  limits::slice_length},
                 {"--budget", "Work this many times as hard", &args->budget, "N", false, {}, 100},
                 {"--explain", "Print the proof, if there is one", &args->explain},
                 {"--json", "Print the verdict as JSON", &args->json}}),
            [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
