// One student's part of a ClassRun: choose the answer, apply the decisions that still hold, and hold the student for
// those that do not. Whatever is read here must be in ClassRun::hash_of_inputs(). A copy of each file is kept, so that
// a later run on another download can choose and grade again.
#include "checker/grader.hpp"
#include "checker/report/report.hpp"
#include "checker/report/wording.hpp"
#include "classroom/class_run.hpp"
#include "model/containers.hpp"
#include "model/random.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::uint64_t hash_of_answer(const ChosenAnswer& answer) {
    return answer.file.bytes ? stable_hash(*answer.file.bytes) : 0;
}

/// The answer if there is one, and then its alternatives.
std::vector<const OpenedFile*> files_to_keep(const ChosenAnswer& answer) {
    std::vector<const OpenedFile*> files;
    if (!answer.file.name.empty()) files.push_back(&answer.file);
    for (const Alternative& file : answer.alternatives) files.push_back(&file);
    return files;
}

ChosenAnswer failed(const Exercise& exercise, const std::vector<HandedFile>& files, const std::string& cause) {
    ChosenAnswer answer{.grade = ungraded(exercise, Status::review, "grading-failed"_message.with("cause", cause))};
    std::size_t size = 0;
    for (const HandedFile& file : files) {
        answer.leftovers.push_back({file.name, "", "file-grading-failed"_message, true});
        Alternative& kept = answer.alternatives.emplace_back(
            Alternative{{file.name, file.own_name, file.upload, {}, file.source}, true});
        try {
            if (size <= limits::hand_in_bytes) size += kept.bytes.emplace(file.read()).size();
        } catch (const InputError&) {
            // There is nothing to keep.
        }
    }
    return answer;
}

}  // namespace

class ClassRun::Judge {
public:
    Judge(const ClassRun& run, std::size_t student)
        : run_(run),
          student_(student),
          exercise_(run.exercise_of(student)),
          context_(run.context_of(student)),
          mended_(run.mended_.of(student)),
          decisions_(run.marks_of(student, exercise_), mended_ ? std::optional(stable_hash(*mended_)) : std::nullopt,
                     exercise_, context_),
          files_(run.files_of(student, exercise_)),
          judged_{.phrases = run.folder_.locale().phrases_for(exercise_), .team = run.team_in_moodle(student)} {}

    JudgedStudent judged(const VariantFinder& variants, const std::string& failure) && {
        if (!run_.request_.holds_misfits) decisions_.require_fit(who().id);
        const auto files = mapped(files_, [&](const Matching::File& file) { return run_.pool().handed(file); });
        try {
            judged_.answer = failure.empty() ? chosen(files, variants) : failed(exercise_, files, failure);
        } catch (const std::exception& error) {
            judged_.answer = failed(exercise_, files, Wording(judged_.phrases).error(error));
        }
        if (is_mended_copy_blank_ && !run_.request_.holds_misfits)
            throw InputError("mended-copy-blank"_message)
                .in_file((run_.request_.out / run_.mended_.name_for(student_, run_.roster())).string());

        const StudentDecisions::Standing standing = decisions_.standing_for(hash_of_answer(judged_.answer));
        GradeOrigin origin = origin_of_the_answer();
        origin.decisions = standing.bases;
        Grade& grade = judged_.answer.grade;
        grade.student = who();
        hold_for_doubts(standing);
        hold_a_draft(standing);
        apply_overrides(standing.rows, exercise_, grade);
        await_the_other_points(standing);
        hold_for_stale_decisions(standing);

        GradebookRow& row = judged_.result.row = GradebookRow(grade, judged_.phrases, run_.request_.phrases);
        if (row.status == Status::review && !remark_.empty())
            row.attention = Wording(run_.request_.phrases).say(remark_);
        row.origin = std::move(origin);
        list_the_leftovers();
        return std::move(judged_);
    }

private:
    [[nodiscard]] const Student& who() const { return run_.roster()[student_]; }
    [[nodiscard]] bool is_assigned(const std::string& file) const {
        return run_.pool().assigned().gives(file, student_);
    }

    /// The answer, graded as the instructor has mended it and chosen to read it.
    ChosenAnswer chosen(const std::vector<HandedFile>& files, const VariantFinder& variants) {
        Exercise exercise = exercise_;
        FileOptions options = run_.request_.files;
        const auto choose = [&] {
            return choose_answer(exercise, files, options, [&](const std::string& file) { return is_assigned(file); });
        };
        ChosenAnswer answer = choose();
        const StudentDecisions::Standing standing = decisions_.standing_for(hash_of_answer(answer));
        options.readings = readings_in(standing.rows, exercise);
        if (!options.readings.empty()) answer = choose();
        if (standing.is_mended) {
            Grade grade = grade_answer_file(exercise, "", mended_.value(), options);
            is_mended_copy_blank_ = grade.status() == Status::missing;
            if (!is_mended_copy_blank_) answer.grade = std::move(grade);
        }
        const bool is_mended = standing.is_mended && !is_mended_copy_blank_;
        if (const Student* owner = variants.solved_by(answer.grade, exercise)) {
            for (Exercise& problem : exercise.parts()) problem.near_miss = 0;
            answer.grade = is_mended
                               ? grade_answer_file(exercise, "", mended_.value(), options)
                               : grade_answer_file(exercise, answer.file.own_name, answer.file.bytes.value(), options);
            // The reason would be that the exercise gives no partial marks.
            for (StepGrade& step : answer.grade.steps) step.withheld = {};
            hold_whole_grade(answer.grade, "solves-another-variant"_message);
            // Only the instructor may learn whose.
            remark_ = "solves-variant-of"_message.with("id", owner->id);
        }
        if (!is_mended) hold_for_another_sheet(answer, variants);
        if (is_mended) answer.grade.notes.insert(answer.grade.notes.begin(), {{}, "mended-copy"_message});
        return answer;
    }

    /// A page in a course asks for an id if it does not know the learner, who may give somebody else's.
    void hold_for_another_sheet(ChosenAnswer& answer, const VariantFinder& variants) {
        const std::string tag = sheet_tag_in(answer.file.own_name);
        const Student* owner = tag.empty() || tag == sheet_tag(exercise_) ? nullptr : variants.with_sheet(tag);
        if (owner == nullptr) return;
        if (remark_.empty()) hold_whole_grade(answer.grade, "written-for-another-variant"_message);
        remark_ = "opened-variant-of"_message.with("id", owner->id);
    }

    GradeOrigin origin_of_the_answer() {
        const ChosenAnswer& answer = judged_.answer;
        const Matching::HandIn& hand_in = run_.hand_ins_[student_];
        GradeOrigin origin{answer.file.name,       hand_in.number,           hand_in.layout,
                           hash_of_answer(answer), hash_of_given(exercise_), hash_of_task(exercise_)};
        const auto is_earlier = [&](const Matching::File& file) { return run_.pool().earlier(file.entry) != nullptr; };
        judged_.result.is_carried_over = !files_.empty() && all_of(files_, is_earlier);
        if (origin.number.empty() && context_.before != nullptr && any_of(files_, is_earlier))
            std::tie(origin.number, origin.layout) =
                std::tie(context_.before->origin.number, context_.before->origin.layout);
        const auto kept = [&](const OpenedFile& opened) {
            const auto* file =
                first_where(files_, [&](const Matching::File& each) { return each.entry == opened.source; });
            return run_.pool().kept(*file, opened, run_.roster());
        };
        if (!answer.file.name.empty()) origin.files.push_back(kept(answer.file));
        for (const Alternative& file : answer.alternatives) {
            KeptFile& copy = origin.files.emplace_back(kept(file));
            copy.is_later = is_later(file, copy.hash);
            if (copy.is_later) later_files_.push_back(&file);
        }
        return origin;
    }

    /// Whether the instructor decided without knowing of this file.
    [[nodiscard]] bool is_later(const Alternative& file, std::uint64_t hash) const {
        const auto rows = run_.sender_rows_of(student_);
        const EarlierResult* before = context_.before;
        if (!file.may_be_an_answer || (decisions_.is_empty() && rows.empty()) || is_assigned(file.name) ||
            before == nullptr || before->origin.given == 0 || context_.answer_in_view == hash_of_answer(judged_.answer))
            return false;
        if (const KeptFile* seen =
                first_where(before->origin.files, [&](const KeptFile& each) { return each.hash == hash; })) {
            return seen->is_later && !context_.is_confirmed && !decisions_.has_a_new_one() &&
                   !any_of(rows, [](const SenderTable::Row* row) { return row->is_new; });
        }
        // Format 1 kept a file only if it was a rival, or if an assigned one outranked it.
        if (before->origin.task == 0 && rows.empty() && !file.is_a_rival) return false;
        return !run_.pool().is_known(file.source);
    }

    /// Points that are set by hand settle these.
    void hold_for_doubts(const StudentDecisions::Standing& standing) {
        const Matching::HandIn& hand_in = run_.hand_ins_[student_];
        ChosenAnswer& answer = judged_.answer;
        Message doubt = files_.empty() ? Message{} : hand_in.doubt;
        if (doubt.empty() && !answer.grade.is_right()) doubt = hand_in.stray;
        if (!doubt.empty()) hold_whole_grade(answer.grade, "unclear-hand-in"_message);
        if (doubt.empty() && answer.has_rivals && !standing.is_mended)
            doubt = "rival-files"_message.with("name", answer.file.name);
        judged_.is_file_in_doubt = !doubt.empty() || !later_files_.empty();
        if (remark_.empty()) remark_ = doubt;
    }

    /// To give the file to the student, or to mend it, is to accept it.
    void hold_a_draft(const StudentDecisions::Standing& standing) {
        ChosenAnswer& answer = judged_.answer;
        if (!run_.is_held_as_a_draft(student_) || answer.grade.status() == Status::missing ||
            is_assigned(answer.file.name) || standing.is_mended)
            return;
        hold_whole_grade(answer.grade, "only-a-draft"_message);
        judged_.is_file_in_doubt = judged_.result.is_a_draft = true;
        remark_ = joined({"is-a-draft"_message, remark_});
    }

    /// On paper, a step without points has not been marked yet. It is not one that the student left out.
    void await_the_other_points(const StudentDecisions::Standing& standing) {
        const bool is_on_paper = exercise_.layout == Layout::paper ||
                                 any_of(standing.rows, [](const Overrides::Row& row) { return row.is_from_paper; });
        if (!is_on_paper || standing.rows.empty() || !judged_.answer.file.name.empty()) return;
        for (StepGrade& step : judged_.answer.grade.steps) {
            if (step.status != Status::missing) continue;
            step.findings = {{marking_kind, "awaits-marking"_message, {}, true}};
            step.status = Status::review;
        }
    }

    void hold_for_stale_decisions(const StudentDecisions::Standing& standing) {
        std::vector<Message> reasons = standing.stale;
        if (is_mended_copy_blank_) reasons.push_back("your-copy-is-blank"_message);
        judged_.has_stale_marks = !standing.stale.empty();
        judged_.has_later_files = !later_files_.empty();
        if (judged_.has_later_files) {
            const Names names =
                mapped(later_files_, [](const Alternative* file) { return shortened(file->name, 100); });
            reasons.push_back("came-after-decision"_message.with("names", names));
        }
        if (reasons.empty()) return;
        judged_.result.has_stale_decisions = true;
        const bool is_only_the_copy = reasons.size() == 1 && judged_.has_stale_marks && !standing.has_stale_rows;
        hold_whole_grade(judged_.answer.grade,
                         is_only_the_copy ? "mended-copy-is-older"_message : "decision-is-older"_message);
        remark_ = joined(concatenated(reasons, {remark_}));
    }

    void list_the_leftovers() {
        const Status status = judged_.result.row.status;
        for (Leftover file : judged_.answer.leftovers) {
            if (any_of(later_files_, [&](const Alternative* later) { return later->name == file.file; }))
                file = {file.file, "", "file-came-later"_message, true, true};
            file.student = who().id;
            file.needs_a_look = file.needs_a_look && (status == Status::review || status == Status::unreadable);
            judged_.result.leftovers.push_back(std::move(file));
        }
    }

    const ClassRun& run_;
    std::size_t student_;
    Exercise exercise_;
    StudentDecisions::Context context_;
    std::optional<std::string> mended_;
    StudentDecisions decisions_;
    std::vector<Matching::File> files_;
    JudgedStudent judged_;
    std::vector<const Alternative*> later_files_;
    bool is_mended_copy_blank_ = false;
    Message remark_;  ///< for the instructor, on why the student is held
};

JudgedStudent ClassRun::judge(std::size_t student, const VariantFinder& variants, const std::string& failure) const {
    return Judge(*this, student).judged(variants, failure);
}

void write_reports(const JudgedStudent& judged, const Path& folder) {
    const ChosenAnswer& answer = judged.answer;
    const std::string& id = answer.grade.student.value().id;
    const std::string& own_name = answer.file.own_name;
    const ReportOptions options{.file = own_name.empty() ? "answer" : Path(own_name).filename().string(),
                                .phrases = judged.phrases};
    const std::string report = "reports/" + safe_file_name(id);
    write_file(folder / (report + ".txt"), text_report(answer.grade, options));
    write_file(folder / (report + ".html"), html_report(answer.grade, options));
    if (!judged.team.empty()) {
        Grade of_the_team = answer.grade;
        of_the_team.student = Student{judged.team};
        write_file(folder / team_reports / (safe_file_name(id) + ".html"), html_report(of_the_team, options));
    }
    const std::vector<const OpenedFile*> files = files_to_keep(answer);
    for (std::size_t place = 0; place < files.size(); ++place) {
        if (const auto& bytes = files[place]->bytes)
            write_file(folder / name_of_copy(id, files[place]->name, place), *bytes);
    }
}

}  // namespace cfgrade
