#include "checker/feedback/rejection.hpp"
#include "checker/language/parser.hpp"
#include "checker/language/runs.hpp"
#include "checker/predictive/predictive_parser.hpp"
#include "checker/regular/ways.hpp"
#include "checker/report/pictures.hpp"
#include "checker/report/wording.hpp"
#include "checker/traces/trace_rows.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/regular/operations.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct ParseArguments {
    std::string file, word, tree;
    bool shift_reduce = false, predictive = false;
    InputOptions input;
};

/// Membership stands even where its explanation is too long to give.
template <class Explain>
void show_if_possible(Explain explain) {
    try {
        show(explain());
    } catch (const TooLarge& error) {
        complain("note", Wording().error(error));
    } catch (const BudgetExhausted&) {
        complain("note", "the derivation or run is too long to write out");
    }
}

std::string derivation_text(const Grammar& grammar, const ParseTree& tree, bool is_leftmost) {
    const Derivation derivation = derivation_of(tree, is_leftmost);
    std::vector<Names> rows{{"  " + grammar.start}};
    for (std::size_t i = 0; i < derivation.rules.size(); ++i) {
        rows.push_back(
            {"⇒ " + form_text(derivation.forms[i + 1]), "[" + std::to_string(derivation.rules[i] + 1) + "] " +
                                                            rule_text(grammar.rules[derivation.rules[i]], "→")});
    }
    const std::string numbers = join(mapped(derivation.rules, [](int rule) { return std::to_string(rule + 1); }), " ");
    return std::string("\n") + (is_leftmost ? "Leftmost" : "Rightmost") + " derivation, by the rules " + numbers +
           ":\n" + indented(aligned(rows), "  ");
}

std::string run_text(const Automaton& automaton, const Run& run) {
    std::vector<Names> rows{{"  " + configuration_text(run.configurations[0])}};
    for (std::size_t i = 0; i < run.moves.size(); ++i)
        rows.push_back(
            {"⊢ " + configuration_text(run.configurations[i + 1]), "by " + move_text(automaton.moves[run.moves[i]])});
    return "\nA run (accept: " + keyword(automaton.acceptance) + "; the top of the stack is on the left):\n" +
           indented(aligned(rows), "  ");
}

std::string tree_as(const std::string& format, const ParseTree& tree) {
    if (format == "dot") return tree_dot(tree);
    return format == "svg" ? tree_svg(tree, Phrasebook()) : tree_text(tree);
}

/// The trace also shows where the parser rejects a word.
Exit show_predictive_trace(const Input& input, const Word& word) {
    if (has_marks(input.given.grammar())) throw SetupError("--predictive needs a grammar without marks");
    const std::vector<PredictiveRow> trace = predictive_trace(without_useless(input.given.grammar()), word);
    const bool is_accepted = trace.back().action == Action::accept;
    const LookaheadSpelling spelling(input.terminals());
    show(Wording().word(word) + (is_accepted ? " is in the language.\n\n" : " is not in the language.\n\n") +
         aligned(concatenated({{"stack", "input", "action"}},
                              mapped(trace, [&](const PredictiveRow& row) { return row_texts(row, spelling); }))));
    return is_accepted ? success : negative;
}

Exit show_regular_membership(const Value& given, const Word& word) {
    const bool is_accepted = accepts(finite_automaton_of(given).value(), word);
    show(Wording().word(word) + (is_accepted ? " is in the language.\n" : " is not in the language.\n"));
    if (given.is_finite_automaton()) show(Wording().line(way_through(given.finite_automaton(), word)) + "\n");
    return is_accepted ? success : negative;
}

Exit run(const ParseArguments& args) {
    const Input input(args.file, args.input);
    const Word word = parse_word(args.word, input.terminals());
    if (word.size() > limits::word_length)
        throw SetupError("the word is past the limit of " + std::to_string(limits::word_length) + " terminals");
    if (!input.given.is_grammar() && (args.shift_reduce || args.predictive || !args.tree.empty()))
        throw SetupError("--tree, --shift-reduce and --predictive need a grammar");
    if (args.predictive) return show_predictive_trace(input, word);
    if (input.given.is_regular()) return show_regular_membership(input.given, word);
    const Language language = input.language();
    const Parser parser(language);
    Budget budget(budgets::parse_command);
    const std::optional<Symbols> derived = parser.derived_word(word, budget);
    if (!derived) {
        const std::string* foreign = first_where(
            word, [terminals = input.terminals()](const std::string& letter) { return !contains(terminals, letter); });
        show(Wording().word(word) + " is not in the language" +
             (foreign != nullptr ? ": " + *foreign + " is not one of its terminals.\n" : ".\n"));
        for (const Message& detail : input.given.is_automaton() ? explain_rejection(input.given.automaton(), word)
                                                                : explain_rejection(language, word))
            show(Wording().line(detail) + "\n");
        return negative;
    }
    if (!args.tree.empty()) {
        print(tree_as(args.tree, parser.tree(word, budget).value()));
        return success;
    }
    show(Wording().word(word) + " is in the language" +
         (language.marks && input.given.is_grammar() ? ", as ρ(" + word_text(parser.grammar().word(*derived)) + ").\n"
                                                     : ".\n"));
    show_if_possible([&] {
        if (input.given.is_automaton())
            return run_text(input.given.automaton(), accepting_run(input.given.automaton(), word, budget).value());
        const ParseTree tree = parser.tree(word, budget).value();
        if (args.shift_reduce)
            return "\n" + aligned(concatenated({{"stack", "input", "operation"}},
                                               trace_rows(language.grammar, trace_of(language.grammar, tree))));
        // Each part can be too large, and which one says so must not depend on the compiler.
        const std::string picture = tree_text(tree);
        const std::string rightmost = derivation_text(language.grammar, tree, false);
        return derivation_text(language.grammar, tree, true) + rightmost + "\n" + picture;
    });
    return success;
}

}  // namespace

Command parse_command() {
    const auto args = std::make_shared<ParseArguments>();
    return {
        "parse", "Test a word, and show its derivations and tree, or an accepting run",
        "cfgrade parse grammar.txt aabb",
        args->input.after(
            {positional("FILE", "A file with a grammar, an automaton, an expression or an exercise", &args->file),
             positional("WORD", "The word to test, such as aabb, 'id + id' or ε", &args->word),
             {"--tree",
              "Print only the derivation tree, in this format",
              &args->tree,
              "FORMAT",
              false,
              {"text", "dot", "svg"}},
             {"--shift-reduce", "Print the trace of the shift-reduce parser, with flips if there are marks",
              &args->shift_reduce},
             {"--predictive", "Print the trace of the predictive parser, if the grammar is LL(1)", &args->predictive}}),
        [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
