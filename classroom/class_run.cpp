// Files are matched to students first. After that no student's grade depends on another's, so threads or a browser's
// workers can share them out; that part is in student_judge.cpp.
#include "classroom/class_run.hpp"

#include "checker/report/wording.hpp"
#include "classroom/points_table.hpp"
#include "classroom/row_json.hpp"
#include "model/containers.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::optional<Path> own_table(const Path& given, const Path& usual) {
    if (!given.empty()) return given;
    return is_there(usual) ? std::optional(usual) : std::nullopt;
}

std::optional<MoodleWorksheet> worksheet_of(const ClassGrading& request) {
    if (request.moodle_worksheet.empty()) return std::nullopt;
    return MoodleWorksheet(request.moodle_worksheet, request.moodle_columns, request.files.encoding);
}

}  // namespace

ClassRun::ClassRun(const ClassGrading& request, ClassFolder& folder, const Download& download)
    : request_(request),
      folder_(folder),
      download_(download),
      earlier_(load_run_record(request.out)),
      worksheet_(worksheet_of(request)),
      index_(enrolled()) {
    std::vector<Message>& warnings = outset_.warnings;
    append(warnings, folder.locale().warnings());
    sample_ = exercise_of(0);
    outset_.book.title = Wording(folder.locale().phrases_for(sample_)).title(sample_.title);
    read_the_marks();
    const auto senders = own_table(request.senders, request.out / "senders.csv");
    pool_.emplace(download, request.out, earlier_files(),
                  senders ? SenderTable(*senders, request.files.encoding, roster()) : SenderTable(), earlier_.senders);
    confirmed_ = students_named(request.confirmed, "--confirm");
    mended_ = MendedCopies(request.out, roster());
    if (worksheet_) worksheet_->introduce(index_);
    match();
    consult_the_worksheet();
}

void ClassRun::read_the_marks() {
    const std::string& encoding = request_.files.encoding;
    std::vector<Message>& warnings = outset_.warnings;
    if (const auto path = own_table(request_.rubric, request_.out / "rubric.csv"))
        rubrics_ = Rubrics(*path, encoding, sample_, warnings);
    if (const auto path = own_table(request_.overrides, request_.out / "overrides.csv"))
        overrides_ = Overrides(*path, encoding, roster(), sample_, warnings);
    if (const auto path = own_table(request_.points, request_.out / points_table_name))
        add_points_table(*path, encoding, roster(), sample_, overrides_, warnings);
}

const Roster& ClassRun::enrolled() {
    if (request_.roster && !folder_.is_one_for_all()) throw InputError("class-has-a-roster"_message);
    if (!folder_.is_one_for_all()) return roster();
    const bool is_hidden = request_.roster && is_hidden_by_anonymous_marking(*request_.roster);
    if (is_hidden) outset_.warnings.push_back("roster-not-used"_message);
    folder_.enrol(request_.roster && !is_hidden ? roster_as_given() : all_who_handed_in());
    return roster();
}

/// Version 1.1.0 took the participants of a German worksheet for ids, and the decisions in its folder name those.
Roster ClassRun::roster_as_given() const {
    return mapped(request_.roster.value(), [&](Student student) {
        if (is_anonymous(student.participant) && earlier_.results.contains(lower_case(student.participant)))
            student.id = student.participant;
        return student;
    });
}

/// Unless the roster has the participant numbers, or the instructor tells whose each file is.
bool ClassRun::is_hidden_by_anonymous_marking(const Roster& roster) const {
    if (!worksheet_ || !worksheet_->is_anonymous() || (earlier_.results.empty() && !request_.senders.empty()))
        return false;
    const RosterIndex index(roster);
    for (std::size_t i = 0; i < roster.size(); ++i) {
        const auto before = earlier_.results.find(lower_case(roster[i].id));
        const bool had_an_answer = before != earlier_.results.end() && before->second.status != Status::missing &&
                                   before->second.name == roster[i].name;
        if (had_an_answer || worksheet_->row_numbered(index.number_of(i, Sender::Layout::moodle)) != nullptr)
            return false;
    }
    return any_of(download_.entries(),
                  [](const FileEntry& entry) { return moodle_sender_within(entry.name).has_value(); });
}

/// In this download, or in one before.
Roster ClassRun::all_who_handed_in() const {
    Roster senders = roster_of_senders(download_.entries());
    const Exercise exercise = folder_.exercise_for({});
    for (const auto& [key, before] : earlier_.results) {
        if (is_the_same_homework(before, exercise)) senders.push_back({before.id, before.name});
    }
    if (senders.empty()) throw InputError("nothing-handed-in"_message).in_file(download_.path().string());
    std::map<std::string, Student> students;
    for (const Student& sender : senders) {
        for (const Student& student : worksheet_ ? worksheet_->students_behind(sender) : Roster{sender})
            students.try_emplace(lower_case(student.id), student);
    }
    return mapped(students, [](const auto& entry) { return entry.second; });
}

/// Whether the student's earlier files are answers to this exercise. Other tasks under the same title are a correction.
bool ClassRun::is_the_same_homework(const EarlierResult& before, const Exercise& exercise) const {
    if (request_.is_fresh || before.origin.given != hash_of_given(exercise)) return false;
    return request_.is_corrected || before.origin.task == 0 || before.origin.task == hash_of_task(exercise) ||
           (!exercise.title.empty() && exercise.title == earlier_.title);
}

bool ClassRun::goes_on_with_the_earlier_homework() const {
    for (std::size_t i = 0; i < roster().size() && !request_.is_fresh; ++i) {
        if (earlier_result(i) != nullptr && is_the_same_homework(*earlier_result(i), exercise_of(i))) return true;
    }
    return false;
}

std::vector<EarlierFile> ClassRun::earlier_files() const {
    if (!goes_on_with_the_earlier_homework()) return {};
    std::vector<EarlierFile> files;
    // Each member of a team has a copy.
    std::map<EntryVersion, std::size_t> places;
    const auto add = [&](const KeptFile& file, const std::string& copy) {
        const auto [place, is_new] = places.try_emplace({file.file, file.hash}, files.size());
        if (is_new) files.push_back({file, copy});
        for (const std::string& id : file.senders) add_once(files[place->second].senders, id);
    };
    for (const auto& [key, before] : earlier_.results) {
        const std::vector<KeptFile>& kept = before.origin.files;
        for (std::size_t i = 0; i < kept.size(); ++i) add(kept[i], name_of_copy(before.id, kept[i].file, i));
    }
    for (const KeptFile& file : earlier_.files) add(file, name_of_other_copy(file));
    // The choice among a student's files must not depend on whose they were.
    sort_by(files, [](const KeptFile& file) { return std::tie(file.file, file.hash); });
    return files;
}

std::set<std::size_t> ClassRun::students_named(const Names& ids, const std::string& option) const {
    std::set<std::size_t> students;
    for (const std::string& id : ids) {
        const Student* student =
            first_where(roster(), [&](const Student& each) { return lower_case(each.id) == lower_case(id); });
        if (student == nullptr && id != "all") throw SetupError(option + " names " + id + ", who is not in the class");
        for (std::size_t i = 0; i < roster().size(); ++i) {
            if (student == nullptr || student == &roster()[i]) students.insert(i);
        }
    }
    return students;
}

void ClassRun::match() {
    Matching matching = match_files(download_.entries(), index_, pool().history(roster()),
                                    [&](const Students& team) { return folder_.have_one_exercise(team); });
    hand_ins_ = std::move(matching.hand_ins);
    files_of_nobody_ = std::move(matching.of_nobody);
    sort_by(files_of_nobody_, [](const Matching::File& file) { return file.entry; });
    outset_.book.leftovers = concatenated(std::move(matching.leftovers), pool().renamed());
    for (Leftover& file : outset_.book.leftovers)
        file.student = Wording(request_.phrases).say("candidates"_message.with("ids", file.candidates));
    NameSet unknown;
    for (const SenderTable::Row& row : pool().rows()) {
        if (row.label.empty() && !row.id.empty()) unknown.insert(row.file);
    }
    if (!unknown.empty())
        outset_.warnings.push_back("assigned-but-absent"_message.with("names", Names(unknown.begin(), unknown.end())));
    const auto is_an_anonymous_file = [&](const Leftover& file) {
        const std::optional<Sender> sender = moodle_sender_within(file.file);
        return file.needs_a_look && sender && is_anonymous(sender->label);
    };
    if (any_of(outset_.book.leftovers, is_an_anonymous_file) && (!worksheet_ || worksheet_->is_anonymous()))
        outset_.warnings.push_back("download-anonymous"_message);
}

void ClassRun::consult_the_worksheet() {
    worksheet_rows_.resize(roster().size());
    if (!worksheet_) return;
    std::set<const CsvRow*> taken;
    for (std::size_t i = 0; i < roster().size(); ++i) taken.insert(worksheet_rows_[i] = worksheet_->row_of(i, index_));
    // A file that was assigned by hand can tell a number that the worksheet left open.
    for (std::size_t i = 0; i < roster().size(); ++i) {
        const Matching::HandIn& hand_in = hand_ins_[i];
        const EarlierResult* before = hand_in.number.empty() && !hand_in.files.empty() ? earlier_result(i) : nullptr;
        if (worksheet_rows_[i] != nullptr ||
            (before != nullptr ? before->origin.layout : hand_in.layout) != Sender::Layout::moodle)
            continue;
        const CsvRow* row = worksheet_->row_numbered(before != nullptr ? before->origin.number : hand_in.number);
        if (taken.insert(row).second) worksheet_rows_[i] = row;
    }
    if (worksheet_->is_of_another_assignment(download_.entries())) {
        outset_.warnings.push_back("worksheet-of-another"_message);
        return;
    }
    std::set<const CsvRow*> without_files;
    for (std::size_t i = 0; i < roster().size(); ++i) {
        if (worksheet_rows_[i] != nullptr && hand_ins_[i].files.empty()) without_files.insert(worksheet_rows_[i]);
    }
    append(outset_.warnings, worksheet_->warnings_on(download_.entries(), without_files));
    if (!worksheet_->column("status")) return;
    outset_.book.lateness =
        mapped(worksheet_rows_, [&](const CsvRow* row) { return row != nullptr ? worksheet_->lateness(*row) : ""; });
}

std::string ClassRun::team_in_moodle(std::size_t student) const {
    return worksheet_rows_[student] != nullptr ? worksheet_.value().cell(*worksheet_rows_[student], "group") : "";
}

bool ClassRun::is_held_as_a_draft(std::size_t student) const {
    const bool has_the_statuses = !outset_.book.lateness.empty();
    return !request_.accepts_drafts && has_the_statuses && worksheet_rows_[student] != nullptr &&
           worksheet_.value().is_draft(*worksheet_rows_[student]);
}

std::vector<std::vector<std::size_t>> ClassRun::entries_by_student() const {
    return mapped(hand_ins_, [&](const Matching::HandIn& hand_in) {
        return filtered(mapped(hand_in.files, [](const Matching::File& file) { return file.entry; }),
                        [&](std::size_t entry) { return pool().earlier(entry) == nullptr; });
    });
}

const EarlierResult* ClassRun::earlier_result(std::size_t student) const {
    const auto found = earlier_.results.find(lower_case(roster()[student].id));
    return found != earlier_.results.end() ? &found->second : nullptr;
}

std::vector<Matching::File> ClassRun::files_of(std::size_t student, const Exercise& exercise) const {
    const EarlierResult* before = earlier_result(student);
    const bool goes_on = before == nullptr || is_the_same_homework(*before, exercise);
    return filtered(hand_ins_[student].files,
                    [&](const Matching::File& file) { return goes_on || pool().earlier(file.entry) == nullptr; });
}

StudentDecisions::Context ClassRun::context_of(std::size_t student) const {
    const auto seen = request_.answers_in_view.find(roster()[student].id);
    return {earlier_result(student), confirmed_.contains(student),
            seen != request_.answers_in_view.end() ? std::optional(seen->second) : std::nullopt};
}

std::vector<const SenderTable::Row*> ClassRun::sender_rows_of(std::size_t student) const {
    std::vector<const SenderTable::Row*> rows;
    for (const SenderTable::Row& row : pool().rows()) {
        if (!row.label.empty() && contains(row.students, student)) rows.push_back(&row);
    }
    return rows;
}

std::uint64_t ClassRun::hash_of_inputs(std::size_t student) const {
    const Matching::HandIn& hand_in = hand_ins_[student];
    const Student& who = roster()[student];
    const Wording wording(request_.phrases);
    nlohmann::json inputs{request_.phrases.code(),
                          who.id,
                          who.name,
                          who.group,
                          hand_in.layout,
                          hand_in.number,
                          wording.say(hand_in.doubt),
                          wording.say(hand_in.stray),
                          request_.files.encoding,
                          team_in_moodle(student),
                          is_held_as_a_draft(student)},
        decisions = nlohmann::json::array();
    const StudentDecisions::Context context = context_of(student);
    for (const Matching::File& file : hand_in.files) {
        const std::string label = pool().label(file.entry);
        inputs.push_back({label, file.own_part, file.upload,
                          mapped(file.senders, [&](std::size_t i) { return roster()[i].id; }), file.doubt,
                          pool().assigned().hash_for(label)});
        const EarlierFile* earlier = pool().earlier(file.entry);
        inputs.push_back(earlier != nullptr ? nlohmann::json(static_cast<const KeptFile&>(*earlier))
                                            : nlohmann::json(file.entry));
        if (earlier != nullptr && context.before != nullptr) {
            const GradeOrigin& origin = context.before->origin;
            inputs.push_back(
                {origin.given, origin.task, origin.layout, origin.number, request_.is_corrected, earlier_.title});
        }
    }
    for (const Overrides::Row& row : marks_of(student, sample_)) {
        decisions.push_back({row.hash(), row.is_from_paper, row.selection.misfit.empty()});
        for (const Rubrics::Item& item : row.selection.items) decisions.push_back({item.points, item.wording});
    }
    if (const std::optional<std::string> mended = mended_.of(student)) decisions.push_back(stable_hash(*mended));
    for (const SenderTable::Row* row : sender_rows_of(student)) decisions.push_back({row->label, row->is_new});
    // Without a decision, it does not matter what the instructor has seen.
    if (decisions.empty()) return stable_hash(json_line(inputs));
    inputs.push_back(
        {decisions, context.is_confirmed, context.answer_in_view.has_value(), context.answer_in_view.value_or(0),
         mapped(hand_in.files, [&](const Matching::File& file) { return int{pool().is_known(file.entry)}; })});
    if (const EarlierResult* before = context.before)
        inputs.push_back({before->origin, before->maxima, before->all_decisions});
    return stable_hash(json_line(inputs));
}

}  // namespace cfgrade
