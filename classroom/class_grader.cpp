// Files are matched to students first. Then each thread takes the next hand-in, grades it, writes its reports and keeps
// only a row, so memory hardly grows with the class. All is written to a staging folder, and moved into place at the
// end.
#include "classroom/class_grader.hpp"

#include <mutex>
#include <numeric>

#include "checker/grader.hpp"
#include "checker/language/compare.hpp"
#include "checker/language/words.hpp"
#include "checker/report/report.hpp"
#include "checker/report/wording.hpp"
#include "classroom/class_folder.hpp"
#include "classroom/imports.hpp"
#include "classroom/overrides.hpp"
#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

namespace fs = std::filesystem;

/// Finds the student whose variant a wrong answer solves.
class VariantFinder {
public:
    VariantFinder(const ClassFolder& folder, unsigned jobs) : folder_(folder) {
        std::vector<std::uint64_t> prints(folder.roster().size());
        parallel_for(prints.size(), jobs, [&](std::size_t i) {
            prints[i] = fingerprint(language_of(folder.exercise_for(folder.roster()[i])));
        });
        for (std::size_t i = 0; i < prints.size(); ++i) owners_.emplace(prints[i], i);
    }

    [[nodiscard]] const Student* solved_by(const Grade& grade, const Exercise& own) const {
        for (const StepGrade& step : grade.steps) {
            if (owners_.empty() || !step.language || step.language->kind != Verdict::Kind::different) continue;
            const Language answer =
                step.grammar ? language_of(*step.grammar, own.marks) : language_of(step.automaton.value());
            for (auto [entry, end] = owners_.equal_range(fingerprint(answer)); entry != end; ++entry) {
                const Student& owner = folder_.roster()[entry->second];
                if (own.student && own.student->id == owner.id) continue;
                const Exercise theirs = folder_.exercise_for(owner);
                if (compare(language_of(theirs), answer, comparison_for(own)).is_equal()) return &owner;
            }
        }
        return nullptr;
    }

private:
    const ClassFolder& folder_;
    std::multimap<std::uint64_t, std::size_t> owners_;
};

void hold_for_review(Grade& grade, const Message& reason) {
    for (StepGrade& step : grade.steps) step.status = Status::review;
    grade.steps[0].findings.insert(grade.steps[0].findings.begin(), {"review", reason});
}

struct Handin {
    std::size_t student = 0;
    std::optional<std::string> bytes;
    Message failure;
};

class ClassGrader {
public:
    explicit ClassGrader(const ClassGrading& request)
        : request_(request), folder_(request.exercises), handins_(request.submissions) {
        if (request.roster && !folder_.is_one_for_all())
            throw SetupError("a generated class has its own roster, so --roster does not apply");
        book_.roster = request.roster.value_or(folder_.roster());
        if (folder_.is_one_for_all() && !request.roster) book_.roster = roster_of_senders(handins_.entries());
        if (book_.roster.empty())
            throw SetupError("nobody has handed anything in here").in_file(request.submissions.string());
        book_.title = folder_.exercise_for(book_.roster[0]).title;
        book_.rows.resize(book_.roster.size());
        const Path overrides = request.overrides.empty() ? request.out / "overrides.csv" : request.overrides;
        if (!request.overrides.empty() || fs::exists(overrides)) overrides_ = Overrides(overrides, book_.roster);
        if (fs::exists(request.out / "reports") && !fs::exists(request.out / "overrides.csv") &&
            !fs::exists(request.out / "gradebook.csv")) {
            throw SetupError("this folder has 'reports' that are not from grade-class; choose another --out")
                .in_file(request.out.string());
        }
    }

    ClassResult run() {
        RosterIndex index(book_.roster);
        const std::optional<MoodleWorksheet> worksheet =
            request_.moodle_worksheet.empty() ? std::nullopt
                                              : std::optional(MoodleWorksheet(request_.moodle_worksheet));
        if (worksheet) worksheet->introduce(index);
        book_.matching = match_files(handins_.entries(), book_.roster, index);
        queue_.resize(book_.roster.size());
        std::iota(queue_.begin(), queue_.end(), 0);
        std::stable_sort(queue_.begin(), queue_.end(), [&](std::size_t a, std::size_t b) {
            return book_.matching.answers[a].entry < book_.matching.answers[b].entry;
        });

        const VariantFinder variants(folder_, request_.jobs);
        const StagingFolder staging(request_.out / ".cfgrade-staging");
        parallel_for(
            queue_.size(), request_.jobs, [&](std::size_t) { grade_one(next_handin(), variants, staging); },
            request_.progress);

        Names warnings, left_out;
        std::map<std::string, std::string> files{{"overview.html", overview_html(book_)},
                                                 {"leftovers.csv", leftovers_csv(book_)}};
        if (worksheet) files["moodle.csv"] = worksheet->filled(book_, index, left_out);
        if (!left_out.empty()) warnings.push_back("the worksheet has no row for " + listed(left_out));
        if (!request_.canvas_assignment.empty()) files["canvas.csv"] = canvas_import(book_, request_.canvas_assignment);
        if (!fs::exists(request_.out / "overrides.csv")) files["overrides.csv"] = Overrides::empty_file;
        for (const char* import : {"moodle.csv", "canvas.csv"}) {
            if (!files.contains(import) && fs::exists(request_.out / import))
                warnings.push_back(import + std::string(" is from an earlier run and was not updated"));
        }
        for (const auto& [name, content] : files) write_file(staging / name, content);
        write_file(staging / "gradebook.csv", gradebook_csv(book_));
        for (const auto& [name, content] : files) staging.publish(name, request_.out / name);
        staging.publish("reports", request_.out / "reports");
        staging.publish("gradebook.csv", request_.out / "gradebook.csv");
        return {std::move(book_), warnings};
    }

private:
    /// The threads take turns, so that a zip is read from front to back.
    Handin next_handin() {
        const std::lock_guard lock(mutex_);
        Handin handin{queue_[next_++], {}, {}};
        try {
            if (const std::optional<std::size_t> entry = book_.matching.answers[handin.student].entry)
                handin.bytes = handins_.read(*entry);
        } catch (const InputError& error) {
            handin.failure = error.problems()[0].message;
        }
        return handin;
    }

    /// `owner` receives the student whose variant the answer solves, which only the instructor may learn.
    static Grade grade_handin(Exercise exercise, const Handin& handin, const VariantFinder& variants,
                              const Student*& owner) {
        if (!handin.bytes)
            return handin.failure.empty() ? ungraded(exercise, Status::missing, "no-hand-in"_message)
                                          : ungraded(exercise, Status::unreadable, handin.failure);
        try {
            Grade grade = grade_answer(exercise, *handin.bytes);
            owner = variants.solved_by(grade, exercise);
            if (owner == nullptr) return grade;
            exercise.near_miss = 0;
            grade = grade_answer(exercise, *handin.bytes);
            hold_for_review(grade, "solves-another-variant"_message);
            return grade;
        } catch (const std::exception& error) {
            return ungraded(exercise, Status::review,
                            untranslated("Grading this answer failed: " + Wording().error(error)));
        }
    }

    void grade_one(const Handin& handin, const VariantFinder& variants, const StagingFolder& staging) {
        const Student& student = book_.roster[handin.student];
        const Matching::Answer& answer = book_.matching.answers[handin.student];
        const Student* owner = nullptr;
        Grade grade = grade_handin(folder_.exercise_for(student), handin, variants, owner);
        grade.student = student;
        if (!answer.doubt.empty()) hold_for_review(grade, "unclear-hand-in"_message);
        overrides_.apply(student.id, grade);

        GradebookRow& row = book_.rows[handin.student] = GradebookRow(grade);
        if (answer.entry) row.file = handins_.entries()[*answer.entry].name;
        if (row.status == Status::review && !answer.doubt.empty()) row.attention = answer.doubt;
        if (row.status == Status::review && owner != nullptr)
            row.attention = "This answer solves the variant of " + owner->id + ".";
        const ReportOptions options{answer.sender.file.empty() ? "answer" : answer.sender.file};
        const std::string report = "reports/" + safe_file_name(student.id);
        write_file(staging / (report + ".txt"), text_report(grade, options));
        write_file(staging / (report + ".html"), html_report(grade, options));
    }

    const ClassGrading& request_;
    ClassFolder folder_;
    Handins handins_;
    Overrides overrides_;
    Gradebook book_;
    std::vector<std::size_t> queue_;
    std::size_t next_ = 0;
    std::mutex mutex_;
};

}  // namespace

ClassResult grade_class(const ClassGrading& request) { return ClassGrader(request).run(); }

}  // namespace cfgrade
