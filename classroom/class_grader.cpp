// Files are matched to students first. Then each thread takes the next hand-in, grades it, writes its reports and sets
// its row aside, so memory hardly grows with the class. A copy of each graded file is kept, so that a later run on
// another download can grade it again.
#include "classroom/class_grader.hpp"

#include <mutex>

#include "checker/grader.hpp"
#include "checker/report/report.hpp"
#include "checker/report/wording.hpp"
#include "classroom/canvas_import.hpp"
#include "classroom/hand_ins/answer_choice.hpp"
#include "classroom/hand_ins/download.hpp"
#include "classroom/moodle_worksheet.hpp"
#include "classroom/output_folder.hpp"
#include "classroom/overrides.hpp"
#include "classroom/row_json.hpp"
#include "classroom/system/spool.hpp"
#include "classroom/variant_finder.hpp"
#include "model/containers.hpp"
#include "model/notation/formulas.hpp"
#include "model/random.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string copy_of_answer(const std::string& id, const std::string& file) {
    const std::string extension = lower_case(Path(file).extension().string());
    const bool is_usual =
        extension.size() > 1 && extension.size() <= 5 && safe_file_name(extension.substr(1)) == extension.substr(1);
    return "graded-files/" + safe_file_name(id) + (is_usual ? extension : ".txt");
}

class ClassGrader {
public:
    explicit ClassGrader(const ClassGrading& request)
        : request_(request),
          folder_(request.exercises),
          download_(request.submissions, request.out),
          earlier_(load_run_record(request.out)) {
        enrol();
        book_.title = without_formulas(folder_.exercise_for(roster_[0]).title);
        if (const auto path = own_table(request.overrides, "overrides.csv"))
            overrides_ = Overrides(*path, roster_, result_.warnings);
        if (const auto path = own_table(request.senders, "senders.csv")) assigned_ = AssignedFiles(*path, roster_);
    }

    ClassResult run() {
        RosterIndex index(roster_);
        std::optional<MoodleWorksheet> worksheet;
        if (!request_.moodle_worksheet.empty())
            worksheet.emplace(request_.moodle_worksheet, request_.moodle_columns).introduce(index);
        OutputFolder out(request_.out, "grades", [&] { return files_of_grades(earlier_); });
        match(index, out);
        const VariantFinder variants(folder_, request_.jobs);
        Spool spool(out.scratch("rows"));
        keep_no_free_memory();
        parallel_for(
            roster_.size(), request_.jobs,
            [&](std::size_t student) { spool.add(student, json_line(grade_student(student, variants, out))); },
            request_.progress);
        hand_ins_.clear();
        book_.roster = roster_;
        book_.rows.resize(roster_.size());
        spool.replay([&](std::size_t student, const std::string& line) {
            nlohmann::json::parse(line).get_to(book_.rows[student]);
        });
        sort_by(book_.leftovers, [](const Leftover& file) { return std::tie(file.file, file.student, file.reason); });
        compare_with_the_earlier_run();
        if (worksheet)
            write_file(out.staged("moodle.csv"), worksheet->filled(book_, index, earlier_, result_.warnings));
        publish(out);
        return std::move(result_);
    }

private:
    [[nodiscard]] std::optional<Path> own_table(const Path& given, const char* usual) const {
        if (!given.empty()) return given;
        return is_there(request_.out / usual) ? std::optional(request_.out / usual) : std::nullopt;
    }

    void enrol() {
        if (request_.roster && !folder_.is_one_for_all())
            throw SetupError("a generated class has its own roster, so --roster does not apply");
        if (folder_.is_one_for_all()) folder_.enrol(request_.roster ? *request_.roster : all_who_handed_in());
    }

    /// In this download, or in one before.
    [[nodiscard]] Roster all_who_handed_in() const {
        Roster roster = roster_of_senders(download_.entries());
        if (roster.empty())
            throw SetupError("nobody has handed anything in here").in_file(request_.submissions.string());
        NameSet senders;
        for (const Student& student : roster) senders.insert(lower_case(student.id));
        const std::uint64_t given = hash_of_given(folder_.exercise_for({}));
        for (const auto& [key, before] : earlier_) {
            if (!request_.is_fresh && before.origin.given == given && !senders.contains(key))
                roster.push_back({before.id, before.name});
        }
        sort_by(roster, [](const Student& student) { return lower_case(student.id); });
        return roster;
    }

    void match(const RosterIndex& index, const OutputFolder& out) {
        Matching matching = match_files(download_.entries(), index, assigned_,
                                        [&](const Students& team) { return folder_.have_one_exercise(team); });
        hand_ins_ = std::move(matching.hand_ins);
        book_.leftovers = std::move(matching.leftovers);
        download_.unpack(mapped(hand_ins_,
                                [](const Matching::HandIn& hand_in) {
                                    return mapped(hand_in.files, [](const Matching::File& file) { return file.entry; });
                                }),
                         out.scratch("unpacked"));
        Names known_files = mapped(download_.entries(), [](const FileEntry& entry) { return entry.name; });
        for (const auto& [key, before] : earlier_) known_files.push_back(before.origin.file);
        if (const Names unknown = assigned_.without_a_file(known_files); !unknown.empty())
            result_.warnings.push_back("these files are assigned by hand, but are not among the submissions: " +
                                       listed(unknown, 4));
    }

    [[nodiscard]] const EarlierResult* earlier_result(std::size_t student) const {
        const auto found = earlier_.find(lower_case(roster_[student].id));
        return found != earlier_.end() ? &found->second : nullptr;
    }

    /// Not if the exercise is another, or if that file is in this download too and has been judged anew.
    [[nodiscard]] bool can_carry_over(const EarlierResult& before, std::size_t student, std::uint64_t given) const {
        const GradeOrigin& origin = before.origin;
        const std::optional<Students> owners = assigned_.owners_of(origin.file);
        return !request_.is_fresh && origin.answer != 0 && origin.given == given && !download_.has(origin.file) &&
               (!owners || contains(*owners, student));
    }

    /// The files to choose from. `origin` receives what is known about their sender.
    std::vector<HandedFile> files_of(std::size_t student, GradeOrigin& origin) {
        const Matching::HandIn& hand_in = hand_ins_[student];
        const EarlierResult* before = earlier_result(student);
        if (hand_in.files.empty() && before != nullptr && can_carry_over(*before, student, origin.given)) {
            origin = before->origin;
            if (assigned_.gives(origin.file, student)) origin.doubt.clear();
            const Path copy = request_.out / copy_of_answer(before->id, origin.file);
            const std::lock_guard lock(mutex_);
            ++result_.carried_over;
            return {{origin.file, origin.file.substr(std::min<std::size_t>(origin.own_part, origin.file.size())),
                     [copy] { return read_bytes(copy, limits::packed_bytes); }}};
        }
        origin.doubt = hand_in.doubt;
        origin.layout = hand_in.layout;
        origin.number = hand_in.number;
        return mapped(hand_in.files, [&](const Matching::File& file) {
            const std::string& name = download_.entries()[file.entry].name;
            return HandedFile{name, name.substr(file.own_part), [this, file] { return download_.read(file.entry); },
                              file.upload};
        });
    }

    /// `remark` receives whose variant the answer solves, which only the instructor may learn.
    ChosenAnswer choose(Exercise exercise, std::size_t student, const std::vector<HandedFile>& files,
                        const VariantFinder& variants, std::string& remark) const {
        try {
            ChosenAnswer answer = choose_answer(exercise, files, request_.files, [&](const std::string& name) {
                return assigned_.gives(name, student);
            });
            if (const Student* owner = variants.solved_by(answer.grade, exercise)) {
                for (Exercise& problem : exercise.parts()) problem.near_miss = 0;
                answer.grade = grade_answer_file(exercise, answer.own_name, answer.bytes.value(), request_.files);
                hold_whole_grade(answer.grade, "solves-another-variant"_message);
                remark = "This answer solves the variant of " + owner->id + ".";
            }
            return answer;
        } catch (const std::exception& error) {
            return {.grade = ungraded(exercise, Status::review,
                                      untranslated("Grading this answer failed: " + Wording().error(error))),
                    .leftovers = mapped(files, [](const HandedFile& file) {
                        return Leftover{file.name, "", "grading failed", true};
                    })};
        }
    }

    GradebookRow grade_student(std::size_t place, const VariantFinder& variants, const OutputFolder& out) {
        const Student& student = roster_[place];
        const Exercise exercise = folder_.exercise_for(student);
        GradeOrigin origin{.given = hash_of_given(exercise)};
        std::string remark;
        ChosenAnswer answer = choose(exercise, place, files_of(place, origin), variants, remark);
        Grade& grade = answer.grade;
        grade.student = student;
        if (origin.doubt.empty() && !grade.is_right()) origin.doubt = hand_ins_[place].stray;
        if (!origin.doubt.empty()) hold_whole_grade(grade, "unclear-hand-in"_message);
        if (origin.doubt.empty() && !answer.rivals.empty())
            origin.doubt = "Several files could be the answer; " + shortened(answer.name, 100) + " was graded.";
        overrides_.apply(place, grade);

        origin.file = answer.name;
        origin.own_part = answer.name.size() - answer.own_name.size();
        origin.answer = answer.bytes ? stable_hash(*answer.bytes) : 0;
        note_overrides(place, origin);
        GradebookRow row(grade);
        if (row.status == Status::review && !(remark + origin.doubt).empty())
            row.attention = remark.empty() ? origin.doubt : remark;
        row.origin = std::move(origin);

        const ReportOptions options{answer.own_name.empty() ? "answer" : Path(answer.own_name).filename().string()};
        const std::string report = "reports/" + safe_file_name(student.id);
        write_file(out.staged(report + ".txt"), text_report(grade, options));
        write_file(out.staged(report + ".html"), html_report(grade, options));
        if (answer.bytes) write_file(out.staged(copy_of_answer(student.id, answer.name)), *answer.bytes);
        const std::lock_guard lock(mutex_);
        for (const Leftover& file : answer.leftovers)
            book_.leftovers.push_back(
                {file.file, student.id, file.reason, file.needs_a_look && row.status == Status::review});
        return row;
    }

    /// New or changed rows were written with the results of the run before in view.
    void note_overrides(std::size_t student, GradeOrigin& origin) const {
        origin.overrides = overrides_.hash_for(student);
        origin.overridden_answer = origin.answer;
        const EarlierResult* before = earlier_result(student);
        if (origin.overrides == 0 || before == nullptr || before->origin.given == 0) return;
        origin.overridden_answer =
            before->origin.overrides == origin.overrides ? before->origin.overridden_answer : before->origin.answer;
    }

    void compare_with_the_earlier_run() {
        result_.is_rerun = !earlier_.empty();
        Names outdated;
        NameSet gone;
        for (const auto& [key, before] : earlier_) {
            if (before.status != Status::missing) gone.insert(before.id);
        }
        for (std::size_t i = 0; i < book_.rows.size(); ++i) {
            GradebookRow& row = book_.rows[i];
            if (row.origin.overridden_answer != row.origin.answer) {
                outdated.push_back(roster_[i].id);
                row.attention =
                    trimmed(row.attention + " The override was set before this version of the answer came.");
            }
            const EarlierResult none, &before = earlier_result(i) != nullptr ? *earlier_result(i) : none;
            if (result_.is_rerun && (before.score != row.score || before.status != row.status))
                book_.changes.push_back({i, before.score, before.status});
            if (row.status != Status::missing) gone.erase(before.id);
        }
        if (!outdated.empty())
            result_.warnings.push_back("the overrides for " + listed(outdated) +
                                       " were set for an earlier version of the answer. They still apply; remove them, "
                                       "or edit them to confirm");
        if (!gone.empty())
            result_.warnings.push_back("the earlier run had an answer of " + listed({gone.begin(), gone.end()}) +
                                       ", and this one has none. To keep them, pass all submissions");
    }

    void publish(OutputFolder& out) {
        if (!request_.canvas_assignment.empty()) {
            write_file(out.staged("canvas.csv"),
                       canvas_import(book_, request_.canvas_assignment, request_.canvas_points));
            if (!request_.canvas_points)
                result_.warnings.push_back(
                    "canvas.csv counts out of " + number_text(book_.rows[0].max_score) +
                    " points. If the assignment in Canvas has another maximum, pass --canvas-points");
        }
        for (const std::string import : {"moodle.csv", "canvas.csv"}) {
            if (!is_there(out.staged(import)) && is_there(request_.out / import))
                result_.warnings.push_back(import + " is from an earlier run and was not updated");
        }
        write_file(out.staged("overview.html"), overview_html(book_));
        write_file(out.staged("leftovers.csv"), leftovers_csv(book_));
        write_file(out.staged("changes.csv"), changes_csv(book_));
        write_file(out.staged("gradebook.csv"), gradebook_csv(book_));
        write_run_record(out.staged(run_record_name), book_);
        append(result_.warnings,
               out.publish("gradebook.csv", [](const std::string& name) { return has_part(name, "/"); }));
        for (const auto& [name, header] :
             {std::pair("overrides.csv", Overrides::empty_file), std::pair("senders.csv", AssignedFiles::empty_file)}) {
            if (!is_there(request_.out / name)) write_file(request_.out / name, header);
        }
    }

    const ClassGrading& request_;
    ClassFolder folder_;
    const Roster& roster_ = folder_.roster();
    Download download_;
    RunRecord earlier_;
    Overrides overrides_;
    AssignedFiles assigned_;
    std::vector<Matching::HandIn> hand_ins_;
    ClassResult result_;
    Gradebook& book_ = result_.book;
    std::mutex mutex_;  ///< for the leftovers and the counts
};

}  // namespace

ClassResult grade_class(const ClassGrading& request) { return ClassGrader(request).run(); }

}  // namespace cfgrade
