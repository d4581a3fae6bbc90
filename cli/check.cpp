#include "checker/forms/properties.hpp"
#include "checker/report/pictures.hpp"
#include "checker/report/report.hpp"
#include "checker/report/wording.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "generator/documents/analyses.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/document.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/reversal.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct CheckArguments {
    std::string file;
    Names require, tables;
    bool json = false;
    InputOptions input;
};

using Results = std::vector<std::pair<std::string, Evidence>>;

std::string as_text(const Results& results, std::size_t most_reasons) {
    std::vector<Names> rows;
    std::string trees;
    for (const auto& [name, evidence] : results) {
        rows.push_back({name, !evidence.holds() ? "no" : evidence.checked_length ? "open" : "yes"});
        if (evidence.checked_length)
            rows.back().push_back("No word up to length " + std::to_string(*evidence.checked_length) +
                                  " has two trees; this is not a proof.");
        for (const Violation& violation : subrange(evidence.violations, 0, most_reasons)) {
            if (rows.back().size() > 2) rows.push_back({"", ""});
            rows.back().push_back((violation.at.line > 0 ? "line " + std::to_string(violation.at.line) + ": " : "") +
                                  Wording().say(violation.message));
            if (const auto& found = violation.ambiguity)
                trees = "\n" + Wording().first_lines(tree_text(found->first), 4'000) + "\n" +
                        Wording().first_lines(tree_text(found->second), 4'000);
        }
        if (evidence.violations.size() > most_reasons)
            rows.back().back() += " And " + std::to_string(evidence.count - most_reasons) + " more.";
    }
    return aligned(rows) + trees;
}

std::string tables_of(const Input& input, const CheckArguments& args) {
    if (args.tables.empty()) return {};
    if (!input.given.is_grammar()) throw SetupError("--show needs a grammar");
    if (args.json)
        throw SetupError("give either --show or --json; 'convert --to " + args.tables[0] +
                         " --as json' prints a table as JSON");
    try {
        return join(
            mapped(args.tables,
                   [&](const std::string& name) { return "\n" + analysis_as(name, input.given.grammar(), "text"); }),
            "");
    } catch (const TooLarge& error) {
        throw InputError(error.message()).in_file(args.file);
    }
}

Exit run(const CheckArguments& args) {
    const Input input(args.file, args.input);
    const Names known = input.given.is_grammar() ? property_names().of_grammars : properties_of_interest(input.given);
    if (known.empty() && !args.require.empty())
        throw SetupError("an expression has no properties; convert it --to finite-automaton");
    for (const std::string& name : args.require) {
        if (!contains(known, name))
            throw SetupError(
                unknown_word(input.given.is_grammar() ? "property of grammars" : "property of automata", name, known));
    }
    Results results;
    const Names listed = args.json ? known : properties_of_interest(input.given);
    for (const std::string& name : args.require.empty() || args.json ? listed : args.require) {
        results.emplace_back(name, check_property_of(name, input.given, input.conventions));
    }
    const std::string tables = tables_of(input, args);
    if (args.json) {
        print(properties_json(results));
    } else {
        show("Read as:\n" +
             Wording().first_lines(
                 indented(input.given.is_grammar()            ? echo_text(input.given.grammar())
                          : input.given.is_finite_automaton() ? write_table(input.given.finite_automaton())
                                                              : write_document(input.given),
                          "    "),
                 4'000) +
             "\n");
        if (input.given.is_grammar() && has_marks(input.given.grammar())) {
            const std::optional<int> most = most_marks(input.given.grammar());
            show(most ? "A word has at most " + counted(*most, "mark") + " ®.\n"
                      : "A word can have any number of marks ®.\n");
        }
        show(as_text(results, args.require.empty() ? 1 : 10) + tables);
    }
    return all_of(results,
                  [&](const auto& result) { return result.second.holds() || !contains(args.require, result.first); })
               ? success
               : negative;
}

}  // namespace

Command check_command() {
    const auto args = std::make_shared<CheckArguments>();
    return {"check", "Say which properties hold, and why the others do not",
            "cfgrade check grammar.txt --require reduced,gnf",
            args->input.after(
                {positional("FILE", "A file with a grammar, an automaton, an expression or an exercise", &args->file),
                 {"--require", "Exit with 1 unless these properties hold, given with commas between", &args->require,
                  "LIST", false, without(property_names().all(), {"max-states"})},
                 {"--show", "Also print these tables, given with commas between", &args->tables, "LIST", false,
                  analysis_names()},
                 {"--json", "Print the result as JSON", &args->json}}),
            [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
