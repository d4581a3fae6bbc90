#include "classroom/export.hpp"

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/encodings.hpp"

namespace cfgrade::cli {
namespace {

struct ExportArguments {
    std::string platform, exercises, out, program = "/proc/self/exe", feedback, templates, locale, my_locale, worksheet,
                                          encoding;
    Names moodle_columns;
};

Exit run(const ExportArguments& args) {
    warn(export_for({from_keyword<Platform>(args.platform).value(), args.exercises, args.out, args.program,
                     from_keyword<Feedback>(args.feedback), args.templates, args.feedback == "readable", args.locale,
                     args.worksheet, args.moodle_columns, known_encoding(args.encoding)}));
    show("Wrote the files for " + args.platform + " to " + args.out + ".\n");
    if (args.platform == "moodle")
        show(
            "In the assignment, choose \"Upload multiple feedback files in a zip\" for sheets.zip. That outdates this "
            "worksheet, so download it again for grading.\n");
    return success;
}

}  // namespace

Command export_command() {
    const auto args = std::make_shared<ExportArguments>();
    return {
        "export",
        "Write the student's page, or the files that a course platform or a repository needs",
        "cfgrade export gradescope class --out upload",
        {{"PLATFORM",
          "Where the answers will be checked, or moodle to hand out the sheets there; for gradebooks, see grade-class",
          &args->platform,
          {},
          true,
          keywords(Platform{})},
         positional("DIR",
                    "A generated class or its zip, or one exercise for all; a page to practise on takes a spec or "
                    "a folder of specs",
                    &args->exercises),
         {"--out", "The folder to make for the files to upload", &args->out, "OUT", true},
         {"--feedback", "How much reports give away there, in place of the exercise's own level", &args->feedback,
          "LEVEL", false, concatenated({"readable"}, keywords(Feedback{}))},
         {"--program", "The static cfgrade to carry; this one by default", &args->program, "FILE"},
         {"--moodle", "For moodle: the assignment's grading worksheet", &args->worksheet, "CSV"},
         moodle_columns_option(&args->moodle_columns),
         encoding_option("the worksheet", &args->encoding),
         templates_option(&args->templates),
         locale_option(&args->locale),
         my_locale_option(&args->my_locale)},
        [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
