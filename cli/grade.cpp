#include <cstdlib>

#include "checker/grader.hpp"
#include "checker/report/report.hpp"
#include "classroom/class_folder.hpp"
#include "classroom/hand_ins/answer_choice.hpp"
#include "classroom/hand_ins/download.hpp"
#include "classroom/system/pdf.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "generator/documents/step_warnings.hpp"
#include "model/containers.hpp"
#include "model/text/encodings.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

namespace fs = std::filesystem;

struct GradeArguments {
    std::string exercise, answer, format = "text", student, metadata, summary, locale, my_locale, encoding;
    bool pdf = false, trial = false;
};

/// A folder's files are read only when they are wanted.
std::vector<HandedFile> files_at(const std::string& path, const ReportFormat& format) {
    if (fs::is_directory(path)) {
        const auto folder = std::make_shared<const Download>(path);
        std::vector<HandedFile> files;
        for (std::size_t i = 0; i < folder->entries().size(); ++i) {
            const FileEntry& entry = folder->entries()[i];
            if (entry.is_regular && !is_litter(entry.name))
                files.push_back({entry.name, entry.name, [folder, i] { return folder->read(i); }});
        }
        return files;
    }
    if (path != "-" && format.is_for_a_platform && !fs::exists(path)) return {};
    const auto bytes =
        std::make_shared<const std::string>(read_bytes(path == "-" ? "/dev/stdin" : path, limits::packed_bytes));
    return {{path, Path(path).filename().string(), [bytes] { return *bytes; }}};
}

/// For somebody who has no variant: the first on which the answer does best.
ChosenAnswer trial_on_all_variants(const ClassFolder& folder, const std::vector<HandedFile>& files,
                                   const FileOptions& options) {
    std::optional<ChosenAnswer> best;
    for (const Student& student : subrange(folder.roster(), 0, limits::trial_variants)) {
        ChosenAnswer answer = choose_answer(folder.exercise_for(student), files, options);
        if (!best || answer.grade.score() > best->grade.score()) best = std::move(answer);
        if (best->grade.is_right()) break;
    }
    Grade& grade = best.value().grade;
    grade.student.reset();
    grade.notes.insert(grade.notes.begin(), {{}, "trial-off-the-roster"_message});
    return std::move(*best);
}

Exit run(const GradeArguments& args) {
    const ReportFormat& format =
        *first_where(report_formats(), [&](const ReportFormat& known) { return known.name == args.format; });
    const ClassFolder folder(args.exercise, LocaleChoice(args.locale));
    warn(folder.locale().warnings());
    const Names keys = concatenated(
        args.student.empty() ? Names{} : Names{args.student},
        args.metadata.empty() || folder.is_one_for_all() ? Names{} : identities_in_metadata(args.metadata));
    const bool is_trial = args.trial && !folder.is_one_for_all() && folder.find(keys) == nullptr;
    const Student student = folder.is_one_for_all() || is_trial ? Student{} : folder.identify(keys);
    const FileOptions reading{args.pdf ? find_pdftotext() : Path(), known_encoding(args.encoding)};
    const std::vector<HandedFile> files = files_at(args.answer, format);
    const Exercise exercise = folder.exercise_for(is_trial ? folder.roster().at(0) : student);
    // An exercise that was written by hand has not been through `generate`.
    if (!exercise.student && !exercise.has_secret_reference()) warn(warnings_on_steps(exercise));
    const ChosenAnswer answer =
        is_trial ? trial_on_all_variants(folder, files, reading) : choose_answer(exercise, files, reading);
    const Grade& grade = answer.grade;

    ReportOptions options{.file = answer.file.name,
                          .use_colour = wants_colour(),
                          .phrases = folder.locale().phrases_for(exercise),
                          .has_no_score = is_trial && grade.score() == 0};
    if (options.file.empty()) options.file = fs::is_directory(args.answer) ? "answer.txt" : args.answer;
    for (const std::string& name : format.variables) {
        if (const char* value = std::getenv(name.c_str())) options.environment[name] = value;
    }
    if (!args.summary.empty()) write_file(args.summary, markdown_report(grade, options));
    print(format.render(grade, options));
    return format.always_succeeds || grade.is_right() ? success : negative;
}

}  // namespace

Command grade_command() {
    const auto args = std::make_shared<GradeArguments>();
    return {
        "grade",
        "Grade one answer on its form and its language",
        "cfgrade grade exercise.yaml answer.txt",
        {positional("EXERCISE", "An exercise, or a generated class with --student", &args->exercise),
         positional("ANSWER",
                    "The answer as text, .docx or .odt, a folder or zip that holds it, or - for standard input",
                    &args->answer),
         {"--format", "The report's format, text by default", &args->format, "FORMAT", false,
          mapped(report_formats(), [](const ReportFormat& format) { return format.name; })},
         {"--student", "Whose variant to use: an id, email, login or platform id", &args->student, "ID"},
         {"--student-from", "Take the student from Gradescope's metadata or PrairieLearn's data.json", &args->metadata,
          "FILE"},
         {"--trial", "For somebody who is not on the roster, use the variant that the answer fits best", &args->trial},
         encoding_option("the answer", &args->encoding),
         pdf_option(&args->pdf),
         locale_option(&args->locale),
         my_locale_option(&args->my_locale),
         {"--summary", "Also write the report as Markdown to this file", &args->summary, "FILE"}},
        [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
