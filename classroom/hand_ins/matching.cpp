// Each path is first attributed by itself. Then the download as a whole is asked: two senders cannot be one student,
// and whoever has a file of their own is not the sender of a file under a similar name. What is still in doubt is
// graded only provisionally, or listed.
#include "classroom/hand_ins/matching.hpp"

#include <set>

#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// The paths without the folders that enclose them all, as zipping a folder leaves them. Litter becomes empty.
template <class Predicate>
Names relative_paths(const std::vector<FileEntry>& entries, Predicate is_a_students_folder) {
    Names paths = mapped(entries, [](const FileEntry& entry) {
        return is_litter(entry.name) || leaves_its_folder(entry.name) ? "" : entry.name;
    });
    for (int depth = 0; depth < limits::nesting; ++depth) {
        const std::string* first = first_where(paths, [](const std::string& path) { return !path.empty(); });
        const std::string folder = first != nullptr ? first->substr(0, first->find('/') + 1) : "";
        if (folder.empty() || is_a_students_folder(*first) ||
            !all_of(paths, [&](const std::string& path) { return path.empty() || path.starts_with(folder); }))
            break;
        for (std::string& path : paths) path.erase(0, folder.size());
    }
    return paths;
}

bool is_in_its_own_folder(const Sender& sender) {
    return sender.layout == Sender::Layout::moodle || sender.layout == Sender::Layout::scorm;
}

struct AttributedFile {
    Sender sender;
    Attribution to;
    bool is_assigned = false;
    Attribution by_name = {};  ///< where it is assigned, what `to` would be otherwise

    [[nodiscard]] const Attribution& unassigned() const { return is_assigned ? by_name : to; }
};

/// By entry.
using AttributedFiles = std::map<std::size_t, AttributedFile>;

class Matcher {
public:
    Matcher(const std::vector<FileEntry>& entries, const RosterIndex& index,
            const std::map<std::size_t, FileHistory>& history)
        : entries_(entries),
          index_(index),
          history_(history),
          matching_{std::vector<Matching::HandIn>(index.roster().size()), {}, {}} {}

    Matching match(const std::function<bool(const Students&)>& have_one_exercise) {
        const Names paths = relative_paths(entries_, [&](const std::string& path) {
            const Sender sender = sender_of(path);
            return is_in_its_own_folder(sender) || attribute(sender).is_certain() ||
                   index_.with_name(PersonName(sender.label)).fit >= NameFit::partial;
        });
        NameSet labels;
        for (const std::string& path : paths) {
            if (!path.empty()) labels.insert(plain_sender_of(path).label);
        }
        common_words_ = common_words_of(labels);
        for (std::size_t i = 0; i < entries_.size(); ++i) attribute_entry(i, paths[i]);
        for (auto& [entry, file] : files_) {
            if (file.to.is_team && !have_one_exercise(file.to.students)) file.to.doubt = "file-of-mixed-team"_message;
        }
        follow_the_history();
        doubt_second_senders(files_);
        doubt_lookalikes(files_);
        give_the_certain();
        for (const auto& [entry, file] : files_) {
            if (!file.to.is_certain()) give_provisionally_or_list(entry, file);
        }
        return std::move(matching_);
    }

private:
    [[nodiscard]] Attribution attribute(const Sender& sender) const {
        if (sender.layout == Sender::Layout::plain) return attribute_typed_label(sender.label, common_words_, index_);
        return attribute_on_platform(sender, index_);
    }

    [[nodiscard]] AttributedFile attribute_path(const std::string& path, int depth = 0) const {
        const Sender plain = plain_sender_of(path);
        // An id may itself look like a platform's prefix.
        const Sender sender = index_.with_key(plain.label).empty() ? sender_of(path) : plain;
        AttributedFile outer{sender, attribute(sender)};
        if (sender.layout == Sender::Layout::canvas && outer.to.students.empty() &&
            !index_.with_key(sender.label).empty())
            return {plain, attribute_typed_label(sender.label, common_words_, index_)};
        constexpr int deepest = 3;
        if (sender.layout != Sender::Layout::plain || sender.file == path || depth == deepest) return outer;
        return combined(outer, attribute_path(sender.file, depth + 1));
    }

    /// For a file in a folder, where both names may say something.
    [[nodiscard]] AttributedFile combined(AttributedFile outer, AttributedFile inner) const {
        if (!inner.to.is_certain() || inner.to.students == outer.to.students) return outer;
        const Students both = united(outer.to.students, inner.to.students);
        if (outer.to.students.empty()) {
            if (inner.to.is_thin || !is_impersonal(outer.sender.label))
                inner.to.doubt = "file-in-unknown-folder"_message;
            return inner;
        }
        // A group is often just a tutorial's folder, with a file for each member.
        const bool is_a_groups = !index_.in_team(outer.sender.label).empty() && both == outer.to.students;
        if (is_a_groups && !inner.to.is_team) return index_.roster()[both[0]].team.empty() ? inner : outer;
        if (!inner.to.is_thin || outer.to.is_thin) outer.to = {both, "file-folder-against-name"_message};
        return outer;
    }

    [[nodiscard]] bool is_earlier(std::size_t entry) const { return entry >= entries_.size(); }
    [[nodiscard]] const std::string& label_of(std::size_t entry) const {
        return history_.contains(entry) ? history_.at(entry).label : entries_[entry].name;
    }

    void attribute_entry(std::size_t entry, const std::string& path) {
        const std::string& name = entries_[entry].name;
        if (!path.empty()) {
            files_[entry] = attribute_path(path);
        } else if (!is_litter(name) && history_.contains(entry) && history_.at(entry).owners) {
            files_[entry] = {sender_of(name), {}};
        } else if (leaves_its_folder(name)) {
            matching_.leftovers.push_back({name, "", "path-leads-out"_message, true});
        } else {
            matching_.leftovers.push_back({name, "", litter_reason});
        }
    }

    void follow_the_history() {
        if (history_.empty()) return;
        for (const auto& [entry, history] : history_) {
            if (history.earlier) files_[entry] = {{}, *history.earlier};
        }
        // A decision can be taken back when its file's download is long gone.
        AttributedFiles undecided = files_;
        doubt_second_senders(undecided);
        doubt_lookalikes(undecided);
        for (const auto& [entry, history] : history_) {
            if (!files_.contains(entry)) continue;
            AttributedFile& file = files_[entry];
            if (history.owners) {
                file = {file.sender, {*history.owners}, true, undecided[entry].to};
            } else if (const auto& owners = history.owners_of_namesakes;
                       owners && (!file.to.is_certain() || file.to.students != *owners)) {
                file.to = {united(file.to.students, *owners), "file-not-the-decided"_message};
            }
            if (!history.owners || !history.owners->empty()) continue;
            matching_.leftovers.push_back({history.label, "", "file-set-aside"_message});
            matching_.of_nobody.push_back(matched(entry, file));
            files_.erase(entry);
        }
    }

    static bool is_one_students(const AttributedFile& file) {
        return file.to.is_certain() && !file.to.is_team && !file.is_assigned;
    }

    static void doubt_second_senders(AttributedFiles& files) {
        std::map<std::size_t, NameSet> numbers;
        for (const auto& [entry, file] : files) {
            if (is_one_students(file) && !file.sender.number.empty())
                numbers[file.to.students[0]].insert(file.sender.number);
        }
        for (auto& [entry, file] : files) {
            if (is_one_students(file) && !file.sender.number.empty() && numbers[file.to.students[0]].size() > 1)
                file.to.doubt = "file-of-namesakes"_message;
        }
    }

    static void doubt_lookalikes(AttributedFiles& files) {
        std::set<std::size_t> have_a_file;
        for (const auto& [entry, file] : files) {
            if (file.to.is_certain()) have_a_file.insert(file.to.students.begin(), file.to.students.end());
        }
        for (auto& [entry, file] : files) {
            const Students rivals =
                filtered(file.to.lookalikes, [&](std::size_t student) { return !have_a_file.contains(student); });
            if (!rivals.empty()) file.to = {united(file.to.students, rivals), "file-name-shared"_message};
        }
    }

    /// A file that was assigned by hand may have been uploaded by a friend, and a team's number is no member's.
    [[nodiscard]] bool has_own_number(const AttributedFile& file) const {
        if (!file.is_assigned) return is_one_students(file);
        const Students by_itself = attribute(file.sender).students;
        return file.to.students.size() == 1 && index_.in_team(file.sender.label).empty() &&
               (by_itself.empty() || contains(by_itself, file.to.students[0]));
    }

    [[nodiscard]] Matching::File matched(std::size_t entry, const AttributedFile& file) const {
        return {entry, is_earlier(entry) ? 0 : entries_[entry].name.size() - file.sender.file.size(),
                file.sender.upload, file.unassigned().students, file.unassigned().doubt};
    }

    void give(std::size_t entry, const AttributedFile& file, std::size_t student) {
        Matching::HandIn& hand_in = matching_.hand_ins[student];
        hand_in.files.push_back(matched(entry, file));
        if (file.sender.number.empty() || !has_own_number(file)) return;
        hand_in.layout = file.sender.layout;
        hand_in.number = file.sender.number;
    }

    /// What a student hands in under their own name takes the place of their earlier files, but not of one that was
    /// given to them by hand.
    void give_the_certain() {
        std::set<std::size_t> have_handed_in_anew;
        for (const auto& [entry, file] : files_) {
            for (const std::size_t student : file.to.is_certain() ? file.to.students : Students{}) {
                if (is_earlier(entry) && !file.is_assigned && have_handed_in_anew.contains(student)) continue;
                give(entry, file, student);
                if (!is_earlier(entry) && file.unassigned().is_certain() &&
                    contains(file.unassigned().students, student))
                    have_handed_in_anew.insert(student);
            }
        }
    }

    void give_provisionally_or_list(std::size_t entry, const AttributedFile& file) {
        const std::string& name = label_of(entry);
        const Students& students = file.to.students;
        const Message remark = "file-in-doubt"_message.with("name", name).with("cause", file.to.doubt);
        if (students.size() == 1) {
            Matching::HandIn& hand_in = matching_.hand_ins[students[0]];
            if (hand_in.files.empty()) hand_in.doubt = remark;
            if (!hand_in.doubt.empty()) return give(entry, file, students[0]);
        }
        for (const std::size_t student : students) matching_.hand_ins[student].stray = remark;
        const Names ids = mapped(students, [&](std::size_t student) { return index_.roster()[student].id; });
        matching_.leftovers.push_back(
            {name, "", students.empty() ? "file-of-nobody"_message : file.to.doubt, true, false, ids});
        matching_.of_nobody.push_back(matched(entry, file));
    }

    const std::vector<FileEntry>& entries_;
    const RosterIndex& index_;
    const std::map<std::size_t, FileHistory>& history_;
    NameSet common_words_;
    AttributedFiles files_;
    Matching matching_;
};

}  // namespace

Roster roster_of_senders(const std::vector<FileEntry>& entries) {
    const auto is_own_folder = [](const std::string& path) {
        return is_in_its_own_folder(sender_of(path)) || split(lower_case(path), '/')[1].starts_with("answer.");
    };
    std::map<std::string, Student> students;
    for (const std::string& path : relative_paths(entries, is_own_folder)) {
        const Sender sender = sender_of(path);
        Student student = sender.number.empty() ? Student{sender.label} : Student{sender.number, sender.label};
        if (sender.layout == Sender::Layout::moodle) student.participant = sender.number;
        if (sender.layout == Sender::Layout::canvas) student.platform_id = sender.number;
        if (!student.id.empty() && student.id.size() <= 64) students.try_emplace(lower_case(student.id), student);
    }
    return mapped(students, [](const auto& entry) { return entry.second; });
}

Matching match_files(const std::vector<FileEntry>& entries, const RosterIndex& index,
                     const std::map<std::size_t, FileHistory>& history,
                     const std::function<bool(const Students&)>& have_one_exercise) {
    return Matcher(entries, index, history).match(have_one_exercise);
}

}  // namespace cfgrade
