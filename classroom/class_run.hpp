#pragma once

#include "classroom/hand_ins/file_pool.hpp"
#include "classroom/mended_copies.hpp"
#include "classroom/moodle/worksheet.hpp"
#include "classroom/student_decisions.hpp"
#include "classroom/variant_finder.hpp"

namespace cfgrade {

/// How to grade a class, and where its results go.
struct ClassGrading {
    Path out;
    std::optional<Roster> roster = {};  ///< for one exercise for all; without it, whoever handed in is the class
    Path overrides = {};                ///< by default overrides.csv in `out`
    Path rubric = {};                   ///< by default rubric.csv in `out`
    Path points = {};                   ///< by default points.csv in `out`
    Path senders = {};                  ///< by default senders.csv in `out`
    std::string locale = {};            ///< of the reports, as LocaleChoice takes it
    bool is_fresh = false;              ///< whoever is not in this download is missing, whatever an earlier run had
    FileOptions files = {};             ///< its encoding is that of the tables too
    Path moodle_worksheet = {};
    Names moodle_columns = {};
    Names overwritten_in_moodle = {};  ///< ids, or "all"
    bool accepts_drafts = false;
    std::string canvas_assignment = {};
    std::optional<double> canvas_points = {};
    /// The ids of those on whom all decisions hold for what the run before showed, or "all".
    Names confirmed = {};
    Phrasebook phrases = Phrasebook();  ///< in which the instructor reads the results

    // The rest is for a page, which asks the instructor as it goes.
    /// By id, the hash of the answer that the instructor saw when deciding, where that is known.
    std::map<std::string, std::uint64_t> answers_in_view = {};
    bool is_corrected = false;  ///< it is the homework of the run before, whatever its title and tasks
    /// A decision that cannot apply holds its student and stops nothing, since it could not be undone otherwise.
    bool holds_misfits = false;
    /// In place of the record in `out`, which also has the imports that were never saved.
    std::optional<Path> past_imports = {};
};

struct ClassResult {
    Gradebook book;
    bool is_rerun = false;
    std::size_t carried_over = 0;  ///< the students whose answers are from an earlier download
    std::size_t drafts = 0;        ///< that wait for a person
    std::vector<Message> warnings = {};
    Message advice_on_moodle = {};           ///< how to upload, if there is anything to
    bool is_any_left_out_of_moodle = false;  ///< for what was entered there by hand
};

struct JudgedStudent {
    ChosenAnswer answer;  ///< with the final grade
    GradedStudent result;
    Phrasebook phrases;  ///< in which the student reads it
    std::string team;    ///< that hands in together in Moodle
    bool is_file_in_doubt = false;
    bool has_later_files = false;  ///< which came after the decisions
    bool has_stale_marks = false;  ///< points, readings or a mended copy
};

/// One run over a download: whose each file is, what the instructor has decided, and each student's grade. It writes
/// nothing. Students go by their places in the roster. Failures are InputErrors.
class ClassRun {
public:
    /// All three must outlive it. One exercise for all gets its roster here.
    ClassRun(const ClassGrading& request, ClassFolder& folder, const Download& download);

    /// Any thread may call it. With a `failure`, which says why an earlier call did not return, nothing is graded and
    /// the answer goes to a person.
    [[nodiscard]] JudgedStudent judge(std::size_t student, const VariantFinder& variants,
                                      const std::string& failure = {}) const;
    /// For one class and one download, `judge` gives the same for as long as this does.
    [[nodiscard]] std::uint64_t hash_of_inputs(std::size_t student) const;
    /// The entries of the download that `judge` may read.
    [[nodiscard]] std::vector<std::vector<std::size_t>> entries_by_student() const;

    /// The title, and the leftovers and warnings that come before any grade.
    [[nodiscard]] const ClassResult& outset() const { return outset_; }
    [[nodiscard]] const ClassGrading& request() const { return request_; }
    [[nodiscard]] const Roster& roster() const { return folder_.roster(); }
    [[nodiscard]] Exercise exercise_of(std::size_t student) const { return folder_.exercise_for(roster()[student]); }
    [[nodiscard]] const RosterIndex& index() const { return index_; }
    [[nodiscard]] const RunRecord& earlier() const { return earlier_; }
    /// Null if the run before did not have the student.
    [[nodiscard]] const EarlierResult* earlier_result(std::size_t student) const;
    [[nodiscard]] bool goes_on_with_the_earlier_homework() const;
    [[nodiscard]] const FilePool& pool() const { return pool_.value(); }
    /// The files that wait for a person, or were set aside.
    [[nodiscard]] const std::vector<Matching::File>& files_of_nobody() const { return files_of_nobody_; }
    [[nodiscard]] const std::optional<MoodleWorksheet>& worksheet() const { return worksheet_; }
    /// Null if there is none that is surely the student's.
    [[nodiscard]] const CsvRow* row_in_the_worksheet(std::size_t student) const { return worksheet_rows_[student]; }
    /// Empty unless the worksheet has teams.
    [[nodiscard]] std::string team_in_moodle(std::size_t student) const;
    /// `ids` are the value of `option`, and may be "all".
    [[nodiscard]] std::set<std::size_t> students_named(const Names& ids, const std::string& option) const;
    /// Those from paper too, with their items of the rubrics.
    [[nodiscard]] std::vector<Overrides::Row> marks_of(std::size_t student, const Exercise& exercise) const {
        return with_items(overrides_.rows_of(student), rubrics_, exercise);
    }
    [[nodiscard]] const Rubrics& rubrics() const { return rubrics_; }
    /// The first student's exercise. Its steps have the ids, the points and the rubrics of everybody's.
    [[nodiscard]] const Exercise& sample() const { return sample_; }
    [[nodiscard]] const MendedCopies& mended() const { return mended_; }

private:
    class Judge;

    const Roster& enrolled();
    [[nodiscard]] Roster roster_as_given() const;
    [[nodiscard]] bool is_hidden_by_anonymous_marking(const Roster& roster) const;
    [[nodiscard]] Roster all_who_handed_in() const;
    [[nodiscard]] bool is_the_same_homework(const EarlierResult& before, const Exercise& exercise) const;
    [[nodiscard]] std::vector<EarlierFile> earlier_files() const;
    void read_the_marks();
    void match();
    void consult_the_worksheet();
    [[nodiscard]] bool is_held_as_a_draft(std::size_t student) const;
    [[nodiscard]] std::vector<Matching::File> files_of(std::size_t student, const Exercise& exercise) const;
    [[nodiscard]] StudentDecisions::Context context_of(std::size_t student) const;
    [[nodiscard]] std::vector<const SenderTable::Row*> sender_rows_of(std::size_t student) const;

    const ClassGrading& request_;
    ClassFolder& folder_;
    const Download& download_;
    RunRecord earlier_;
    ClassResult outset_;
    std::optional<MoodleWorksheet> worksheet_;
    RosterIndex index_;
    std::vector<const CsvRow*> worksheet_rows_;  ///< by student
    Exercise sample_;
    Overrides overrides_;
    Rubrics rubrics_;
    std::optional<FilePool> pool_;
    std::set<std::size_t> confirmed_;
    MendedCopies mended_;
    std::vector<Matching::HandIn> hand_ins_;
    std::vector<Matching::File> files_of_nobody_;
};

/// Where write_reports() leaves a report under the team's name, for the import to take away.
constexpr const char* team_reports = "team-reports";
/// The student's reports, and the copies of the kept files, below `folder`.
void write_reports(const JudgedStudent& judged, const Path& folder);

}  // namespace cfgrade
