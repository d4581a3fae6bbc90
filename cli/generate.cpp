#include "classroom/class_folder.hpp"
#include "classroom/class_writer.hpp"
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/encodings.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct GenerateArguments {
    std::string spec, seed, out, roster, id_column, templates, locale, my_locale, encoding;
    std::optional<int> count, code_page, jobs;
    Names formats, order;
    bool update = false, force = false;
};

std::string summary_table(const ClassSummary& summary) {
    constexpr std::size_t most_rows = 40;
    std::vector<Names> rows{{"id", "given", "last step", "all steps"}};
    for (const VariantRecord& v : subrange(summary.variants, 0, most_rows))
        rows.push_back({v.id, std::to_string(v.given), std::to_string(v.size), std::to_string(v.work)});
    const auto range = [&](std::size_t VariantRecord::*field) {
        const auto values = sorted(mapped(summary.variants, [&](const VariantRecord& v) { return v.*field; }));
        return std::to_string(values.front()) + "–" + std::to_string(values.back());
    };
    if (summary.variants.size() > most_rows) rows.push_back({"…"});
    rows.push_back({"all", range(&VariantRecord::given), range(&VariantRecord::size), range(&VariantRecord::work)});
    return "The rules, moves or rows on each sheet and in its solution:\n" + indented(aligned(rows), "  ");
}

Exit run(const GenerateArguments& args) {
    if (args.roster.empty() == (args.count.value_or(0) == 0))
        throw SetupError("give either --count, of 1 or more, or --roster");
    if (args.update && args.force) throw SetupError("give either --update or --force");
    using Existing = ClassRequest::Existing;
    ClassRequest request{args.spec, args.out, numbered_roster(args.count.value_or(0)), args.seed};
    request.encoding = known_encoding(args.encoding);
    if (!args.roster.empty())
        request.roster = announced_roster(args.roster, args.id_column, request.encoding, args.code_page).students;
    if (args.update) request.existing = Existing::update;
    if (args.force) request.existing = Existing::replace;
    for (const std::string& format : args.formats) add_once(request.formats, from_keyword<SheetFormat>(format).value());
    request.templates = args.templates;
    request.locale = args.locale;
    request.phrases = own_wording().phrases();
    request.order = args.order;
    request.jobs = args.jobs.value_or(0);
    request.progress = progress_bar("Generating");
    const ClassSummary summary = generate_class(request);
    show_notes(args.spec, summary.notes);
    warn(summary.warnings);
    if (!summary.corrected.empty())
        complain("note",
                 "roster.csv was corrected for " + listed(summary.corrected) + "; their sheets stay as they were");
    show(summary_table(summary) +
         (summary.traits.empty() ? "" : "Every variant has: " + join(summary.traits, ", ") + ".\n") + "Wrote " +
         counted(summary.newcomers, "variant") + " to " + args.out +
         ". Hand out students/ only; the rest is secret.\n");
    return success;
}

}  // namespace

Command generate_command() {
    const auto args = std::make_shared<GenerateArguments>();
    return {
        "generate",
        "Make an exercise for each student, with a sheet and a worked solution",
        "cfgrade generate gnf.yaml --seed my-secret --roster students.csv --out class",
        {positional("SPEC", "A YAML file: a spec as 'cfgrade new' writes it, or one exercise for all", &args->spec),
         {"--seed", "Any text. The same seed gives the same variants, so keep it from the students", &args->seed, "S"},
         {"--out", "The folder to make for the class; with --update also a zip of it", &args->out, "DIR", true},
         {"--count", "Make this many variants, numbered from 001", &args->count, "N", false, {}, 100'000},
         {"--roster", "A CSV, .xlsx or .ods file with a row for each student", &args->roster, "FILE"},
         id_column_option(&args->id_column),
         encoding_option("the spec and the roster", &args->encoding),
         code_page_option(&args->code_page),
         {"--update", "Add new students to a class and correct its roster, and change no sheet", &args->update},
         {"--force", "Replace an existing class; other files in its folder stay", &args->force},
         {"--formats", "Write sheets only in these formats, with commas between", &args->formats, "LIST", false,
          keywords(SheetFormat{})},
         templates_option(&args->templates),
         locale_option(&args->locale),
         my_locale_option(&args->my_locale),
         {"--order", "The ordering with which solutions remove left recursion, such as A,S,B", &args->order, "LIST"},
         jobs_option(&args->jobs)},
        [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
