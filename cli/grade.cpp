#include <cstdlib>

#include "checker/grader.hpp"
#include "checker/report/report.hpp"
#include "classroom/class_folder.hpp"
#include "classroom/matching.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

namespace fs = std::filesystem;

struct GradeArguments {
    std::string exercise, answer, format = "text", student, metadata, summary;
};

/// Platforms hand over a folder, in which the student chose the names.
Grade grade_folder(const Exercise& exercise, const Path& folder, std::string& file) {
    Handins handins(folder);
    std::vector<std::size_t> numbers;
    for (std::size_t i = 0; i < handins.entries().size(); ++i) {
        if (handins.entries()[i].is_regular && !is_litter(handins.entries()[i].name)) numbers.push_back(i);
    }
    const auto name = [&](std::size_t i) { return handins.entries()[i].name; };
    const auto is_the_usual = [&](std::size_t i) { return name(i) == "answer.txt"; };
    if (any_of(numbers, is_the_usual)) numbers = filtered(numbers, is_the_usual);
    const std::vector<std::size_t> likely =
        likeliest_answers(mapped(numbers, [&](std::size_t i) { return sender_of(name(i), false); }),
                          mapped(numbers, [&](std::size_t i) { return handins.entries()[i].size; }));
    if (likely.empty()) return ungraded(exercise, Status::missing, "no-hand-in"_message);
    if (likely.size() > 1)
        return ungraded(
            exercise, Status::unreadable,
            "several-files"_message.with("files", mapped(likely, [&](std::size_t i) { return name(numbers[i]); })));
    file = name(numbers[likely[0]]);
    return grade_answer(exercise, handins.read(numbers[likely[0]]));
}

/// `file` receives the name of the answer, if it is chosen from a folder.
Grade grade_path(const Exercise& exercise, const std::string& path, const ReportFormat& format, std::string& file) {
    if (fs::is_directory(path)) return grade_folder(exercise, path, file);
    if (path == "-") return grade_answer(exercise, read_bytes("/dev/stdin"));
    if (format.is_for_a_platform && !fs::exists(path)) return ungraded(exercise, Status::missing, "no-hand-in"_message);
    return grade_answer(exercise, read_bytes(path));
}

Exit run(const GradeArguments& args) {
    const ReportFormat& format =
        *first_where(report_formats(), [&](const ReportFormat& known) { return known.name == args.format; });
    const ClassFolder folder(args.exercise);
    const Names keys = concatenated(
        args.student.empty() ? Names{} : Names{args.student},
        args.metadata.empty() || folder.is_one_for_all() ? Names{} : identities_in_metadata(args.metadata));
    const Exercise exercise = folder.exercise_for(folder.is_one_for_all() ? Student{} : folder.identify(keys));
    ReportOptions options{fs::is_directory(args.answer) ? "answer.txt" : args.answer, wants_colour()};
    for (const std::string& name : format.variables) {
        if (const char* value = std::getenv(name.c_str())) options.environment[name] = value;
    }
    const Grade grade = grade_path(exercise, args.answer, format, options.file);
    if (!args.summary.empty()) write_file(args.summary, markdown_report(grade, options));
    print(format.render(grade, options));
    return format.always_succeeds || grade.is_right() ? success : negative;
}

}  // namespace

Command grade_command() {
    const auto args = std::make_shared<GradeArguments>();
    return {"grade",
            "Grade one answer on its form and its language",
            "cfgrade grade exercise.yaml answer.txt",
            {positional("EXERCISE", "An exercise, or a generated class with --student", &args->exercise),
             positional("ANSWER", "The answer, a folder that holds it, or - for standard input", &args->answer),
             {"--format", "The report's format, text by default", &args->format, "FORMAT", false,
              mapped(report_formats(), [](const ReportFormat& format) { return format.name; })},
             {"--student", "Whose variant to use: an id, email, login or platform id", &args->student, "ID"},
             {"--student-from", "Take the student from Gradescope's metadata or PrairieLearn's data.json",
              &args->metadata, "FILE"},
             {"--summary", "Also write the report as Markdown to this file", &args->summary, "FILE"}},
            [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
