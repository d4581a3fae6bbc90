// Each variant is read back from its text, solved and graded. The files are moved into place only when every solution
// has got full points.
#include "classroom/class_writer.hpp"

#include "checker/grader.hpp"
#include "checker/grading/marking.hpp"
#include "checker/language/sealing.hpp"
#include "checker/report/wording.hpp"
#include "classroom/class_comparison.hpp"
#include "classroom/formats/archive_writer.hpp"
#include "classroom/output_folder.hpp"
#include "classroom/packed_folder.hpp"
#include "generator/documents/marking_key.hpp"
#include "generator/documents/paper_sheet.hpp"
#include "generator/documents/sheets.hpp"
#include "generator/documents/spec_warnings.hpp"
#include "generator/sheets/latex_letters.hpp"
#include "generator/tasks/solution.hpp"
#include "model/containers.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/decode.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Existing = ClassRequest::Existing;

/// With a stated encoding it becomes UTF-8, so that the class needs no guess later.
std::string spec_to_store(const ClassRequest& request) {
    std::string bytes = read_bytes(request.spec);
    try {
        return request.encoding.empty() || is_utf8(bytes) ? bytes : decode(bytes, {request.encoding}).text;
    } catch (const InputError& error) {
        throw error.in_file(request.spec.string());
    }
}

SheetGenerator make_generator(const Path& path, const std::string& bytes, ClassSummary& summary) {
    try {
        const Exercise spec = parse_exercise(bytes, path.string(), &summary.notes);
        append(summary.warnings, warnings_on(spec));
        SheetGenerator generator(spec);
        append(summary.warnings, generator.warnings());
        return generator;
    } catch (const InputError& error) {
        throw error.in_file(path.string(), error.problems()[0].at.line > 0 ? decode(bytes).text : "");
    }
}

/// Throws, with the first step that has a solution and lost points, and why.
void require_full_points(const Grade& grade, const Solution& solution, const Student& student) {
    std::size_t lost = 0;
    const auto may_stand = [&](const StepGrade& step) {
        return step.is_right() || step.value.as<Prose>() != nullptr || (step.max_score == 0 && grade.max_score() > 0);
    };
    while (lost < solution.size() && (may_stand(grade.steps[lost]) || !solution[lost]->gap().empty())) ++lost;
    if (lost == solution.size()) return;
    const StepGrade& step = grade.steps[lost];
    std::vector<Diagnostic> problems{
        {{}, "solution-loses-points"_message.with("student", student.id).with("id", step.id)}};
    if (!step.findings.empty()) problems.push_back({{}, step.findings[0].message});
    if (step.status == Status::review) problems.push_back({{}, "raise-the-budget"_message});
    throw InputError(problems);
}

class ClassWriter : public ClassStages {
public:
    explicit ClassWriter(ClassRequest request)
        : request_(std::move(request)),
          spec_bytes_(spec_to_store(request_)),
          generator_(make_generator(request_.spec, spec_bytes_, summary_)),
          record_{request_.seed, request_.order, {}, generator_.version()},
          formats_(request_.formats),
          template_folder_(request_.templates),
          locale_(request_.locale, request_.templates),
          out_(request_.out, "class"),
          is_update_(check_destination()) {
        if (is_update_) take_up_the_class();
        if (formats_.empty()) formats_ = all_formats;
        templates_ = load_templates(template_folder_);
        append(summary_.warnings, locale_.warnings());
        enrol();
        warn_of_names_beyond_pdflatex();
        if (generator_.problems().size() == 1) summary_.traits = generator_.problems()[0].common_traits();
    }

    ClassSummary run() {
        try {
            return finish(write({}, draw({})));
        } catch (const InputError& error) {
            throw error.in_file(request_.spec.string());
        }
    }

    FirstAttempts draw(Portion portion) override {
        dealer_ = std::make_unique<Dealer>(generator_, subrange(roster_, old_count_), record_);
        return dealer_->draw(portion, request_.jobs, half_of_progress(0));
    }

    std::vector<WrittenStudent> write(Portion portion, const FirstAttempts& attempts) override {
        dealer_->settle(attempts);
        const auto existing = old_count_ > 0 ? std::optional(ClassFolder(request_.out)) : std::nullopt;
        std::vector<WrittenStudent> students(portion.size(roster_.size()));
        parallel_for(
            students.size(), request_.jobs,
            [&](std::size_t number) {
                const std::size_t i = portion.piece(number);
                if (i >= old_count_) {
                    students[number] = write_student(roster_[i]);
                    return;
                }
                const Exercise handed_out = existing.value().exercise_for(roster_[i]);
                const auto sheet_in = [&](SheetFormat format) {
                    return sheet(writer_for(handed_out, format), handed_out);
                };
                students[number] = {record_.variants[i], mapped(formats_, sheet_in), {}};
                if (handed_out.layout == Layout::paper)
                    students[number].keys =
                        keys_for(handed_out, solve_where_possible(handed_out, {.order = record_.order}));
            },
            half_of_progress(1));
        return students;
    }

    [[nodiscard]] Path staged() const override { return out_.staged(""); }

    ClassSummary finish(const std::vector<WrittenStudent>& students) override {
        record_.variants = mapped(students, [](const WrittenStudent& student) { return student.record; });
        compare_with_a_handout();
        write_common_files(students);
        NameSet gaps;
        for (const WrittenStudent& student : students) gaps.insert(student.gaps.begin(), student.gaps.end());
        for (const std::string& gap : gaps)
            summary_.warnings.push_back("graded-without-solution"_message.with("cause", gap));
        if (!is_update_ && !is_vacant(request_.out)) warn_of_changed_sheets(staged());
        const auto is_outdated = [&](const std::string& name) {
            return !is_update_ || (name.starts_with(stored_templates) && !request_.templates.empty());
        };
        const auto presumed_own = [&] {
            return is_there(request_.out / "class.json") ? files_of_class(load_class_record(request_.out)) : Names{};
        };
        append(summary_.warnings, out_.publish({{"class.json", "roster.csv"}, is_outdated, presumed_own}));
        summary_.variants = std::move(record_.variants);
        return std::move(summary_);
    }

private:
    static inline const std::vector<SheetFormat> all_formats{SheetFormat::markdown, SheetFormat::html,
                                                             SheetFormat::latex};

    [[noreturn]] void refuse(const Message& message) const { throw InputError(message).in_file(request_.out.string()); }

    /// Returns whether there is a class to add to.
    [[nodiscard]] bool check_destination() const {
        const bool is_update = !is_vacant(request_.out) && request_.existing == Existing::update;
        if (request_.seed.empty() && !is_update) throw InputError("needs-a-seed"_message);
        if (is_vacant(request_.out)) return false;
        if (is_a_zip_file(request_.out)) refuse("zip-exists"_message);
        if (!is_there(request_.out / "class.json")) refuse("exists-as-no-class"_message);
        if (request_.existing == Existing::refuse) refuse("class-exists"_message);
        return is_update;
    }

    void take_up_the_class() {
        record_ = load_class_record(request_.out);
        if (!request_.seed.empty() && record_.seed != request_.seed) refuse("another-seed"_message);
        if (trimmed(decode(read_bytes(request_.out / "spec.yaml")).text) != trimmed(decode(spec_bytes_).text))
            refuse("another-spec"_message);
        if (!request_.order.empty()) record_.order = request_.order;
        for (const SheetFormat format : all_formats) {
            if (is_there(request_.out / ("sheets." + keyword(format)))) add_once(formats_, format);
        }
        if (template_folder_.empty() && is_there(request_.out / stored_templates))
            template_folder_ = request_.out / stored_templates;
        if (const Path phrases = request_.out / stored_templates / phrases_file; is_there(phrases))
            locale_.inherit(read_bytes(phrases), phrases);
        std::map<std::string, Student> students;
        const RosterFile stored = load_roster(request_.out / "roster.csv");
        for (const Student& student : stored.students) students[student.id] = student;
        for (const VariantRecord& variant : record_.variants)
            roster_.push_back(students.contains(variant.id) ? students[variant.id] : Student{variant.id});
        if (!roster_.empty()) class_locale_ = ClassFolder(request_.out).exercise_for(roster_[0]).locale;
    }

    [[nodiscard]] Writer writer_for(const Exercise& exercise, SheetFormat format) const {
        return {format, locale_.phrases_for(exercise), templates_};
    }

    void enrol() {
        old_count_ = roster_.size();
        const auto places = places_in(roster_, request_.roster);
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (const std::optional<std::size_t> place = places[i]; !place) {
                roster_.push_back(request_.roster[i]);
            } else if (take_corrections(roster_[*place], request_.roster[i])) {
                summary_.corrected.push_back(roster_[*place].id);
            }
        }
        summary_.newcomers = roster_.size() - old_count_;
    }

    /// A class without copies of its templates may have been made with some all the same.
    void compare_with_a_handout() {
        if (old_count_ == 0 || !request_.templates.empty() || !request_.locale.empty()) return;
        const Exercise exercise = ClassFolder(request_.out).exercise_for(roster_[0]);
        for (const SheetFormat format : formats_) {
            const Path handout =
                request_.out / "students" / safe_file_name(roster_[0].id) / ("handout." + keyword(format));
            const Writer out = writer_for(exercise, format);
            if (!is_there(handout) || read_bytes(handout) == document(out, exercise.title, {sheet(out, exercise)}))
                continue;
            summary_.warnings.push_back("sheets-will-differ"_message.with("file", handout.string()));
            return;
        }
    }

    void warn_of_changed_sheets(const Path& staged) {
        Names changed;
        try {
            changed = compare_classes(ClassFolder(request_.out), ClassFolder(staged)).changed;
        } catch (const InputError&) {
            // A damaged class is what --force is for.
        }
        if (!changed.empty()) summary_.warnings.push_back("sheets-changed"_message.with("ids", changed));
    }

    [[nodiscard]] Progress half_of_progress(std::size_t half) const {
        if (!request_.progress) return {};
        return
            [this, half](std::size_t done, std::size_t total) { request_.progress((half * total + done) / 2, total); };
    }

    /// The exercise is read back from its text, so that what is checked is what is stored.
    [[nodiscard]] WrittenStudent write_student(const Student& student) const {
        const Path folder = staged();
        const auto [record, stored] = dealer_->dealt_to(student);
        Exercise exercise = parse_exercise(stored, student.id + "/exercise.yaml");
        exercise.locale = class_locale_.value_or(exercise.locale);
        locale_.apply(exercise);
        const Solution solution = solve_where_possible(exercise, {.order = record_.order});
        const std::string answer = answer_text(exercise, solution);
        require_full_points(grade_answer(exercise, answer), solution, student);
        size_the_room(exercise, solution);

        const std::string handed_out = write_exercise(sealed(exercise));
        const Path own = folder / "students" / safe_file_name(student.id),
                   secret = folder / "solutions" / safe_file_name(student.id);
        write_file(own / "exercise.yaml", handed_out);
        write_file(own / "answer.txt", blank_answer(locale_.phrases_for(exercise), exercise));
        write_file(secret / "answer.txt", answer);
        if (const std::string whole = write_exercise(exercise); whole != handed_out)
            write_file(secret / "exercise.yaml", whole);
        const Names sheets = mapped(formats_, [&](SheetFormat format) {
            const Writer out = writer_for(exercise, format);
            std::string page = sheet(out, exercise);
            write_file(own / ("handout." + keyword(format)), document(out, exercise.title, {page}));
            write_file(secret / ("solution." + keyword(format)),
                       document(out, exercise.title, {worked_solution(out, exercise, solution)}));
            return page;
        });
        const auto gap_in = [&](const auto& step) { return Wording(request_.phrases).say(step->gap()); };
        const Names keys = keys_for(exercise, solution);
        for (std::size_t f = 0; f < keys.size(); ++f)
            write_file(secret / ("key." + keyword(formats_[f])),
                       document(writer_for(exercise, formats_[f]), exercise.title, {keys[f]}));
        return {record, sheets, without(mapped(solution, gap_in), {""}), keys};
    }

    /// By format, if the sheet is for paper. Those of a group are alike.
    [[nodiscard]] Names keys_for(Exercise exercise, const Solution& solution) const {
        if (exercise.layout != Layout::paper) return {};
        if (generator_.is_per_group()) exercise.student = Student{exercise.student.value().group};
        return mapped(formats_, [&](SheetFormat format) {
            return marking_key(writer_for(exercise, format), exercise, solution);
        });
    }

    void warn_of_names_beyond_pdflatex() {
        const bool has_own_fonts = !template_folder_.empty() && is_there(template_folder_ / "page.tex");
        if (!contains(formats_, SheetFormat::latex) || has_own_fonts) return;
        Names ids;
        for (const Student& student : roster_) {
            if (needs_lualatex(student.name)) ids.push_back(student.id);
        }
        if (!ids.empty()) summary_.warnings.push_back("letters-beyond-pdflatex"_message.with("ids", ids));
    }

    void write_common_files(const std::vector<WrittenStudent>& students) {
        const Path folder = staged();
        Exercise spec = parse_exercise(spec_bytes_, request_.spec.string());
        locale_.apply(spec);
        spec.locale = class_locale_.value_or(spec.locale);
        for (std::size_t f = 0; f < formats_.size(); ++f) {
            write_file(folder / ("sheets." + keyword(formats_[f])),
                       document(writer_for(spec, formats_[f]), spec.title,
                                mapped(students, [&](const WrittenStudent& student) { return student.sheets[f]; })));
            if (spec.layout != Layout::paper) continue;
            Names keys;
            for (const WrittenStudent& student : students) add_once(keys, student.keys.at(f));
            write_file(folder / ("keys." + keyword(formats_[f])),
                       document(writer_for(spec, formats_[f]), spec.title, keys));
        }
        for (const auto& [name, built_in] : Templates::built_in().files()) {
            if (!request_.templates.empty() && is_there(request_.templates / name))
                write_file(folder / stored_templates / name, read_bytes(request_.templates / name));
        }
        if (const std::string* own = locale_.own_file()) write_file(folder / stored_templates / phrases_file, *own);
        write_file(folder / "summary.csv", summary_csv(record_));
        write_file(folder / "roster.csv", write_roster(roster_));
        write_file(folder / "spec.yaml", spec_bytes_);
        write_file(folder / "class.json", class_json(record_));
    }

    ClassRequest request_;
    ClassSummary summary_;
    std::string spec_bytes_;
    SheetGenerator generator_;
    ClassRecord record_;
    std::vector<SheetFormat> formats_;
    Path template_folder_;
    Templates templates_ = Templates::built_in();
    LocaleChoice locale_;
    OutputFolder out_;
    bool is_update_;
    std::optional<std::string> class_locale_;  ///< of a class that is added to
    Roster roster_;                            ///< those who have a sheet already, then the newcomers
    std::size_t old_count_ = 0;
    std::unique_ptr<Dealer> dealer_;
};

/// Whatever else is in the zip stays in it.
ClassSummary update_the_zip(ClassRequest request) {
    const Path zip = request.out;
    const StagingFolder staging(zip);
    const Path unpacked = staging / "class";
    unpack_zip(zip, unpacked);
    request.out = folder_below(unpacked, {"class.json"}, zip);
    const auto in_the_zip = [&](const std::string& text) { return replace_all(text, unpacked.string(), zip.string()); };
    ClassSummary summary;
    try {
        summary = ClassWriter(request).run();
    } catch (const InputError& error) {
        throw InputError(error.problems()).in_file(in_the_zip(error.file()), error.source());
    }
    for (Message& warning : summary.warnings) {
        if (const SlotValue* file = warning.find("file"))
            warning = warning.with("file", in_the_zip(std::get<std::string>(*file)));
    }
    write_file(staging / "class.zip", zip_of_folder(unpacked));
    staging.publish("class.zip");
    return summary;
}

}  // namespace

std::unique_ptr<ClassStages> begin_class(ClassRequest request) {
    return std::make_unique<ClassWriter>(std::move(request));
}

ClassSummary generate_class(const ClassRequest& request) {
    return request.existing == Existing::update && is_a_zip_file(request.out) ? update_the_zip(request)
                                                                              : ClassWriter(request).run();
}

}  // namespace cfgrade
