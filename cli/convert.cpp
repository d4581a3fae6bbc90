#include "checker/report/wording.hpp"
#include "classroom/loading.hpp"
#include "classroom/locale_choice.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "generator/documents/conversion.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct ConvertArguments {
    std::string file, notation = "text", templates, locale;
    Names forms, order;
    bool steps = false, epsilon_variant = false, from_cnf = false, drop_epsilon = false;
    InputOptions input;
};

Exit run(const ConvertArguments& args) {
    const Input input(args.file, args.input);
    TransformOptions options{input.conventions, args.order, args.epsilon_variant, args.from_cnf};
    options.conventions.keep_epsilon &= !args.drop_epsilon;
    const LocaleChoice locale(args.locale, args.templates);
    warn(locale.warnings());
    const Phrasebook phrases = locale.phrases();
    try {
        Conversion conversion(input.given, input.marks);
        for (const std::string& form : args.forms) conversion.convert(form, options);
        for (const Message& note : conversion.notes(args.order)) complain("note", own_wording().say(note));
        print(args.steps ? conversion.worked_steps(args.notation, phrases, load_templates(args.templates))
                         : conversion.written_as(args.notation, phrases));
    } catch (const InputError& error) {
        throw error.in_file(args.file);
    } catch (const TooLarge& error) {
        throw InputError(error.message()).in_file(args.file);
    }
    return success;
}

}  // namespace

Command convert_command() {
    const auto args = std::make_shared<ConvertArguments>();
    return {"convert", "Transform a grammar, an automaton or an expression, or rewrite its notation",
            "cfgrade convert grammar.txt --to gnf --steps",
            args->input.after(
                {positional("FILE", "A file with a grammar, an automaton, an expression or an exercise", &args->file),
                 {"--to", "The forms to reach, one after another and with commas between; a table comes last",
                  &args->forms, "LIST", false, Conversion::forms()},
                 {"--as", "The notation to print (html only with --steps; rules, dot and table only for automata)",
                  &args->notation, "NOTATION", false, Conversion::notations()},
                 {"--steps", "Explain each step, as text, markdown, html or latex", &args->steps},
                 {"--order", "The ordering for removing left recursion, such as A,S,B", &args->order, "LIST"},
                 {"--epsilon-variant", "Remove left recursion with A' → ε", &args->epsilon_variant},
                 {"--from-cnf", "Reach GNF by way of CNF", &args->from_cnf},
                 {"--drop-epsilon", "Let the empty word go with the ε-rules", &args->drop_epsilon},
                 templates_option(&args->templates),
                 locale_option(&args->locale)}),
            [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
