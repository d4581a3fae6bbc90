#include "classroom/export.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include "checker/language/sealing.hpp"
#include "checker/report/wording.hpp"
#include "classroom/class_folder.hpp"
#include "classroom/formats/archive_writer.hpp"
#include "classroom/moodle/feedback_zip.hpp"
#include "classroom/page_export.hpp"
#include "classroom/staging.hpp"
#include "generator/documents/sheets.hpp"
#include "generator/resources.hpp"
#include "model/containers.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/keywords.hpp"
#include "model/random.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Files = std::vector<PackedFile>;

void write_all(const Path& folder, const Files& files) {
    for (const PackedFile& file : files) write_file(folder / file.name, file.content, file.is_executable);
}

class Exporter {
public:
    explicit Exporter(const ExportRequest& request)
        : request_(request),
          folder_(request.exercises, LocaleChoice(request.locale, request.templates)),
          templates_(load_templates(request.templates)),
          program_(read_bytes(request.program, std::size_t{512} << 20)),
          warnings_(folder_.locale().warnings()) {
        // A dynamic program names its loader at the very start.
        if (has_part(std::string_view(program_).substr(0, 4'096), "/ld-"))
            warnings_.push_back("program-not-static"_message);
    }

    /// Returns the warnings.
    std::vector<Message> written(const Path& out) {
        write(out);
        return warnings_;
    }

private:
    void write(const Path& out) {
        switch (request_.platform) {
            case Platform::gradescope:
                require_for_all(&Student::email, "known-by-email"_message);
                return write_file(out / "autograder.zip",
                                  archive_of(concatenated(concatenated(scripts(), {program("cfgrade")}),
                                                          class_files("class/", folder_.roster(), false))));
            case Platform::prairielearn: return write_all(out, prairielearn_files());
            case Platform::github:
            case Platform::gitlab: return write_repositories(out);
            case Platform::classroom50:
                require_for_all(github_login, "known-by-github"_message);
                // The bundle is public, so it says no more about a student than the login.
                write_all(out, concatenated(scripts(), class_files("class/", known_by(github_login), true)));
                // It may have 10 MiB in all, which the program alone would about fill.
                return write_file(out / "cfgrade.zip", archive_of({program("cfgrade")}));
            case Platform::vpl:
                require_for_all(moodle_account, "known-by-account"_message);
                write_file(out / "class.tar", archive_of(class_files("class/", known_by(moodle_account), false),
                                                         ArchiveWriter::Format::tar));
                return write_all(out, concatenated(scripts(), {program("cfgrade")}));
            case Platform::page:
            case Platform::scorm:
            case Platform::moodle: throw std::logic_error("this export carries no program");
        }
    }

    using Field = std::function<std::string(const Student&)>;

    static std::string github_login(const Student& student) {
        return student.github.empty() ? student.login : student.github;
    }

    static std::string moodle_account(const Student& student) {
        return student.platform_id.empty() ? student.email : student.platform_id;
    }

    /// The roster with nothing but `field`, as the id.
    [[nodiscard]] Roster known_by(const Field& field) const {
        return mapped(folder_.roster(), [&](const Student& student) {
            return Student{field(student).empty() ? student.id : field(student)};
        });
    }

    void require_for_all(const Field& field, const Message& reason) {
        const Roster lacking =
            filtered(folder_.roster(), [&](const Student& student) { return field(student).empty(); });
        if (!lacking.empty())
            warnings_.push_back(reason.with("ids", mapped(lacking, [](const Student& student) { return student.id; })));
    }

    [[nodiscard]] PackedFile program(const std::string& name) const { return {name, program_, true}; }

    [[nodiscard]] Files scripts() const {
        return mapped(resources_in("ci/platforms/" + keyword(request_.platform)), [](const auto& file) {
            return PackedFile{file.first, std::string(file.second), file.second.starts_with("#!")};
        });
    }

    /// The instructor's own phrases, if there are some, where a class in `folder` has them.
    [[nodiscard]] Files own_phrases(const std::string& folder) const {
        const std::string* bytes = folder_.locale().own_file();
        return bytes != nullptr ? Files{{folder + stored_templates + phrases_file, *bytes}} : Files{};
    }

    [[nodiscard]] Writer writer_for(const Exercise& exercise, SheetFormat format) const {
        return {format, folder_.locale().phrases_for(exercise), templates_};
    }

    /// What students can read holds no reference and no solution.
    [[nodiscard]] Exercise exercise_for(const Student& student, bool is_public) const {
        Exercise exercise = folder_.exercise_for(student);
        exercise.set_feedback(request_.feedback.value_or(exercise.feedback));
        return is_public ? sealed(exercise) : exercise;
    }

    /// A class as `grade` reads it, in which the students go by `known_as`.
    [[nodiscard]] Files class_files(const std::string& folder, const Roster& known_as, bool is_public) const {
        const auto text = [&](const Student& student) {
            Exercise exercise = exercise_for(student, is_public);
            exercise.student.reset();
            return write_exercise(exercise);
        };
        if (folder_.is_one_for_all())
            return concatenated(Files{{folder + "exercise.yaml", text({})}}, own_phrases(folder));
        Files files = concatenated(Files{{folder + "roster.csv", write_roster(known_as)}}, own_phrases(folder));
        NameSet taken;
        for (const Student& student : known_as) {
            if (!taken.insert(lower_case(student.id)).second)
                throw InputError("known-alike"_message.with("id", student.id));
        }
        for (std::size_t i = 0; i < known_as.size(); ++i)
            files.push_back(
                {folder + "students/" + safe_file_name(known_as[i].id) + "/exercise.yaml", text(folder_.roster()[i])});
        return files;
    }

    /// PrairieLearn draws the variants itself, so they go by numbers.
    [[nodiscard]] Files prairielearn_files() const {
        const Roster students = folder_.is_one_for_all() ? Roster{{}} : folder_.roster(),
                     variants = numbered_roster(students.size());
        Files files = concatenated(concatenated(scripts(), {program("tests/cfgrade")}),
                                   class_files("tests/class/", variants, false));
        std::string title, all;
        for (std::size_t i = 0; i < students.size(); ++i) {
            Exercise exercise = exercise_for(students[i], false);
            exercise.student.reset();
            const Writer html = writer_for(exercise, SheetFormat::html);
            title = exercise.title.empty() ? "cfgrade" : Wording(html.phrases()).title(exercise.title);
            files.push_back({"tests/sheets/" + variants[i].id + ".html", sheet(html, exercise)});
            all += files.back().content;
        }
        Random random(stable_hash(all));
        const std::uint64_t high = random.next(), low = random.next();
        const std::string uuid = fmt::format("{:08x}-{:04x}-4{:03x}-8{:03x}-{:012x}", high >> 32, high >> 16 & 0xFFFF,
                                             high & 0xFFF, low >> 52, low & 0xFFFFFFFFFFFF);
        for (PackedFile& file : files) {
            if (file.name != "info.json") continue;
            auto info = nlohmann::ordered_json::parse(file.content);
            info["uuid"] = uuid;
            info["title"] = printable(title);
            file.content = info.dump(2) + "\n";
        }
        return files;
    }

    void write_repositories(const Path& out) const {
        Path first_program;
        for (const Student& student : folder_.is_one_for_all() ? Roster{{}} : folder_.roster()) {
            const Path repository = out / safe_file_name(student.id), own_program = repository / "bin/cfgrade";
            const Exercise exercise = exercise_for(student, true);
            const Writer markdown = writer_for(exercise, SheetFormat::markdown);
            write_all(repository, own_phrases(""));
            write_all(repository,
                      concatenated(scripts(),
                                   {{"exercise.yaml", write_exercise(exercise)},
                                    {"answer.txt", blank_answer(markdown.phrases(), exercise)},
                                    {"README.md", document(markdown, exercise.title, {sheet(markdown, exercise)})}}));
            // Hard links keep a large class small.
            if (!first_program.empty() && link_file(first_program, own_program)) continue;
            write_file(own_program, program_, true);
            first_program = own_program;
        }
    }

    const ExportRequest& request_;
    ClassFolder folder_;
    Templates templates_;
    std::string program_;
    std::vector<Message> warnings_;
};

/// A platform's score is final, and knows nothing of the marking that follows.
std::vector<Message> warnings_on_marking(const ExportRequest& request) {
    const ClassFolder folder(request.exercises);
    const Exercise exercise = folder.exercise_for(folder.is_one_for_all() ? Student{} : folder.roster().at(0));
    const bool keeps_its_files_secret =
        !contains(std::vector{Platform::scorm, Platform::github, Platform::gitlab}, request.platform);
    const bool knows_the_statements =
        keeps_its_files_secret || request.feedback.value_or(exercise.feedback) == Feedback::repair;
    Names ids;
    for (const ExerciseStep& step : exercise.all_steps()) {
        if (step.task.is_marked_by_hand || (step.task.stands_alone && !knows_the_statements)) ids.push_back(step.id);
    }
    if (ids.empty()) return {};
    return {"platform-cannot-score"_message.with("ids", ids)};
}

std::vector<Message> write_export(const ExportRequest& request, const Path& out) {
    if (request.platform == Platform::moodle) return write_sheets_for_moodle(request, out);
    if (!request.moodle_worksheet.empty()) throw SetupError("--moodle is only for 'export moodle'");
    const bool is_a_page = request.platform == Platform::page || request.platform == Platform::scorm;
    const std::vector<Message> warnings = is_a_page ? write_page(request, out) : Exporter(request).written(out);
    return request.platform == Platform::page ? warnings : concatenated(warnings, warnings_on_marking(request));
}

}  // namespace

std::vector<Message> export_for(const ExportRequest& request) {
    if (request.only_reads && request.platform != Platform::page) throw InputError("readable-only-for-page"_message);
    const std::optional<FolderLock> reading = lock_for_reading(request.exercises, request.out);
    const StagingFolder staging(request.out);
    if (!is_vacant(request.out))
        throw SetupError("this exists already; remove it, or choose another --out").in_file(request.out.string());
    std::vector<Message> warnings = write_export(request, staging / "export");
    staging.publish("export");
    return warnings;
}

}  // namespace cfgrade
