// Each file is graded, to learn what it holds: a blank, a note, the sheet that was handed out, or an attempt. Among the
// attempts, the names alone choose, so that offering several is no way to full marks. The scores decide only whether
// the choice matters, and if it does, a person must confirm it.
#include "classroom/hand_ins/answer_choice.hpp"

#include "checker/grader.hpp"
#include "checker/grading/marking.hpp"
#include "classroom/formats/package.hpp"
#include "classroom/hand_ins/download.hpp"
#include "generator/documents/sheets.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// The parts of a file's name: "old", "answer", 2 and ".txt" for old/answer-2.txt and for "old/Answer (2).txt".
struct FileName {
    explicit FileName(const std::string& own_name) {
        const Path path = lower_case(own_name);
        folder = path.parent_path().string();
        stem = path.stem().string();
        extension = path.extension().string();
        depth = static_cast<std::ptrdiff_t>(count_of(own_name, '/'));
        const bool is_copy = stem.ends_with(')');
        const std::string numbered = is_copy ? stem.substr(0, stem.size() - 1) : stem,
                          digits = trailing_digits(numbered);
        const std::string before = numbered.substr(0, numbered.size() - digits.size());
        if (digits.empty() || digits.size() > 2 || !before.ends_with(is_copy ? '(' : '-')) return;
        version = std::stoull(digits);
        stem = trimmed(before.substr(0, before.size() - 1));
    }

    /// What we hand out, and what platforms and LaTeX write beside an answer.
    [[nodiscard]] bool is_accessory() const {
        return contains(Names{"handout", "readme", "license", "cfgrade", "makefile", "release-body"}, stem) ||
               contains(Names{".yml", ".yaml", ".sh", ".py", ".log", ".aux", ".out", ".toc", ".sty", ".cls", ".fls"},
                        extension) ||
               contains(Names{"report.md", "report.xml", "result.json"}, stem + extension);
    }

    std::string folder, stem, extension;
    std::ptrdiff_t depth = 0;
    std::uint64_t version = 0;
};

/// From the least to the most likely to be the answer.
enum class Content { accessory, blank, note, unseen, attempt };

struct Candidate : OpenedFile {
    FileName parts;
    Message failure = {};  ///< why there are no bytes
    Grade grade = {};
    Content content = Content::unseen;

    /// The greater is chosen. Versions count only among files of one name, so they are not in it.
    [[nodiscard]] auto rank() const {
        return std::tuple(content, !parts.is_accessory(), parts.stem == "answer", -parts.depth);
    }
};

/// Reads a student's files, and those in zips, up to the limits.
class Gatherer {
public:
    void add(const HandedFile& file, int nesting = 0) {
        if (is_litter(file.own_name) && (nesting > 0 || !is_alone))
            return litter.push_back({file.name, "", litter_reason});
        const FileName parts(file.own_name);
        Candidate candidate{{file.name, file.own_name, file.upload != 0 ? file.upload : parts.version, {}, file.source},
                            parts};
        try {
            if (is_full()) throw InputError(too_much_handed_in());
            ++files_;
            const std::string& bytes = candidate.bytes.emplace(file.read());
            bytes_ += bytes.size();
            const bool can_be_opened = looks_like_zip(bytes) && bytes.size() <= limits::packed_bytes;
            if (can_be_opened && Package::kind_of(bytes) == Package::Kind::plain_zip)
                return add_entries(file, bytes, nesting + 1);
        } catch (const InputError& error) {
            candidate.failure = error.problems()[0].message;
        }
        candidates.push_back(std::move(candidate));
    }

    bool is_alone = false;
    std::vector<Candidate> candidates;
    std::vector<Leftover> litter;

private:
    [[nodiscard]] bool is_full() const { return files_ >= limits::hand_in_files || bytes_ > limits::hand_in_bytes; }

    void add_entries(const HandedFile& archive, const std::string& bytes, int nesting) {
        if (nesting > limits::zip_nesting) throw InputError(too_much_handed_in());
        ZipReader zip = ZipReader::of_bytes(bytes);
        const std::size_t before = candidates.size();
        while (const std::optional<FileEntry> entry = zip.next()) {
            if (is_full() || litter.size() > limits::package_parts) throw InputError(too_much_handed_in());
            const auto read = [&] {
                if (!entry->is_regular) throw InputError("not-a-regular-file"_message);
                return zip.read(limits::packed_bytes);
            };
            add({archive.name + "/" + entry->name, archive.own_name + "/" + entry->name, read, archive.upload,
                 archive.source},
                nesting);
        }
        if (candidates.size() == before) throw InputError("empty-archive"_message);
    }

    std::size_t files_ = 0;
    std::size_t bytes_ = 0;
};

/// The sheet has the given grammar, which can earn points as it stands.
double score_of_the_sheet(const Exercise& exercise) {
    double most = 0;
    for (const SheetFormat format : {SheetFormat::markdown, SheetFormat::html, SheetFormat::latex}) {
        const Writer out(format, Phrasebook(exercise.locale));
        most = std::max(most, grade_answer(exercise, document(out, exercise.title, {sheet(out, exercise)})).score());
    }
    return most;
}

bool has_prose(const StepGrade& step) {
    const auto* prose = step.value.as<Prose>();
    return prose != nullptr && !prose->text.empty();
}

Content content_of(const Candidate& file, const Exercise& exercise) {
    const Grade& grade = file.grade;
    if (file.parts.is_accessory() && (grade.score() == 0 || grade.score() <= score_of_the_sheet(exercise)))
        return Content::accessory;
    if (grade.status() == Status::missing) return Content::blank;
    const bool has_signs = any_of(Names{"→", "⇒", "⊢", "δ", ">", "=", "|", "{"},
                                  [&](const std::string& sign) { return has_part(grade.source, sign); });
    if (grade.score() != 0 || has_signs || any_of(grade.steps, has_prose)) return Content::attempt;
    // A file that is not text has no source, and one with pictures is held.
    return trimmed(grade.source).empty() || grade.status() == Status::review ? Content::unseen : Content::note;
}

bool is_earlier_version(const Candidate& file, const Candidate& of) {
    return file.parts.folder == of.parts.folder && file.parts.stem == of.parts.stem && file.version < of.version;
}

bool is_print_of(const Candidate& file, const Candidate& source) {
    return file.parts.extension == ".pdf" && file.parts.stem == source.parts.stem &&
           contains(Names{".tex", ".typ", ".docx", ".odt"}, source.parts.extension);
}

void grade_all(std::vector<Candidate>& candidates, const Exercise& exercise, const FileOptions& options) {
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        Candidate& file = candidates[i];
        if (i >= limits::rival_answers) file.failure = too_much_handed_in();
        file.grade = file.failure.empty() ? grade_answer_file(exercise, file.own_name, file.bytes.value(), options)
                                          : ungraded(exercise, Status::unreadable, file.failure);
    }
}

/// Null if there is nothing but accessories.
Candidate* chosen_among(std::vector<Candidate>& candidates, const Exercise& exercise) {
    Candidate* chosen = nullptr;
    for (Candidate& file : candidates) {
        if (candidates.size() > 1) file.content = content_of(file, exercise);
        if (file.content == Content::accessory) continue;
        if (chosen == nullptr || file.rank() > chosen->rank() ||
            (file.rank() == chosen->rank() && (is_earlier_version(*chosen, file) || is_print_of(*chosen, file))))
            chosen = &file;
    }
    return chosen;
}

bool may_be_an_answer(const Candidate& other, const Candidate* chosen) {
    return other.content >= Content::unseen && (chosen == nullptr || !other.bytes || other.bytes != chosen->bytes);
}

/// Whether it could change the grade to take `other` for the answer.
bool is_rival(const Candidate& other, const Candidate& chosen) {
    if (!may_be_an_answer(other, &chosen)) return false;
    // The marker is shown all of a student's files.
    const auto is_settled = [](const StepGrade& step) { return step.has_no_known_fault(); };
    if (other.content == Content::unseen)
        return chosen.content == Content::attempt && !chosen.grade.is_right() &&
               !all_of(chosen.grade.steps, is_settled) && !is_print_of(other, chosen);
    const bool is_superseded = is_earlier_version(other, chosen) || is_print_of(other, chosen);
    const bool is_outranked = is_superseded || other.rank() < chosen.rank();
    for (std::size_t i = 0; i < chosen.grade.steps.size(); ++i) {
        const StepGrade &ours = chosen.grade.steps[i], &theirs = other.grade.steps[i];
        if (theirs.score > ours.score || (theirs.score < ours.score && !is_outranked)) return true;
        // The steps may be spread over several files, and a file that a person must read may be right.
        const bool could_be_more =
            ours.status == Status::missing || theirs.status == Status::unreadable || theirs.status == Status::review;
        if (could_be_more && !is_settled(ours) && !is_superseded) return true;
    }
    return false;
}

Message reason_to_pass_over(const Candidate& file) {
    if (file.content == Content::blank) return "file-blank"_message;
    if (file.content == Content::accessory || file.content == Content::note) return "file-without-answer"_message;
    return "file-no-better"_message;
}

Leftover leftover_for(const Candidate& file, const Candidate* chosen) {
    if (chosen != nullptr && is_rival(file, *chosen)) return {file.name, "", "file-a-rival"_message, true, true};
    // Such as the second page, of which nobody can say that it is worse than the first.
    if (chosen != nullptr && chosen->content == Content::unseen && may_be_an_answer(file, chosen))
        return {file.name, "", "file-needs-a-person"_message, true, true};
    const auto awaits_marking = [](const StepGrade& step) { return step.awaits_marking(); };
    if (chosen != nullptr && any_of(chosen->grade.steps, awaits_marking) && may_be_an_answer(file, chosen) &&
        !is_earlier_version(file, *chosen))
        return {.file = file.name, .reason = "file-for-the-marker"_message, .is_for_the_marker = true};
    return {file.name, "", reason_to_pass_over(file)};
}

}  // namespace

ChosenAnswer choose_answer(const Exercise& exercise, std::vector<HandedFile> files, const FileOptions& options,
                           const std::function<bool(const std::string&)>& is_assigned) {
    // The likeliest go first, so that a limit does not cut them off.
    const auto urgency = [](const std::string& own_name) {
        const FileName parts(own_name);
        return std::pair(parts.stem != "answer", parts.is_accessory());
    };
    sort_by(files, [&](const HandedFile& file) { return urgency(file.own_name); });
    Gatherer gathered;
    gathered.is_alone = files.size() == 1;
    for (const HandedFile& file : files) gathered.add(file);
    ChosenAnswer answer{.leftovers = std::move(gathered.litter)};
    sort_by(gathered.candidates, [&](const Candidate& file) { return urgency(file.own_name); });
    const auto is_given = [&](const Candidate& file) { return is_assigned && is_assigned(file.name); };
    const bool has_a_choice = any_of(gathered.candidates, is_given);
    std::vector<Candidate> candidates, outranked;
    for (Candidate& file : gathered.candidates)
        (has_a_choice && !is_given(file) ? outranked : candidates).push_back(std::move(file));
    grade_all(candidates, exercise, options);
    grade_all(outranked, exercise, options);
    Candidate* chosen = chosen_among(candidates, exercise);

    const auto pass_over = [&](Candidate& file, Leftover leftover) {
        const bool may_matter = may_be_an_answer(file, chosen);
        if (file.content >= Content::note)
            answer.alternatives.push_back({std::move(static_cast<OpenedFile&>(file)), may_matter, leftover.is_a_rival});
        answer.leftovers.push_back(std::move(leftover));
    };
    for (Candidate& file : outranked) {
        file.content = content_of(file, exercise);
        pass_over(file, {file.name, "", "file-not-chosen"_message});
    }
    Names rivals;
    for (Candidate& file : candidates) {
        if (&file == chosen) continue;
        if (chosen != nullptr && is_rival(file, *chosen)) rivals.push_back(file.own_name);
        pass_over(file, leftover_for(file, chosen));
    }
    if (chosen == nullptr) {
        answer.grade = ungraded(exercise, Status::missing, "no-hand-in"_message);
        return answer;
    }
    answer.grade = std::move(chosen->grade);
    answer.file = std::move(static_cast<OpenedFile&>(*chosen));
    answer.has_rivals = !rivals.empty();
    if (answer.has_rivals)
        hold_whole_grade(answer.grade,
                         "several-files"_message.with("files", concatenated({answer.file.own_name}, rivals)));
    return answer;
}

}  // namespace cfgrade
