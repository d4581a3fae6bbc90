// The leading part of a path says who handed a file in, and the rest is the student's own choice. A student's files are
// narrowed down to the likeliest answer, and whatever stays unclear is listed for a person.
#include "classroom/matching.hpp"

#include <numeric>

#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

bool leaves_the_archive(const std::string& path) { return path.starts_with('/') || contains(split(path, '/'), ".."); }

/// The paths without the folders that enclose them all, as zipping a folder leaves them. Litter becomes empty.
template <class Predicate>
Names relative_paths(const std::vector<Handins::Entry>& entries, Predicate is_a_students_folder) {
    Names paths = mapped(entries, [](const Handins::Entry& entry) {
        return is_litter(entry.name) || leaves_the_archive(entry.name) ? "" : entry.name;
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

/// "answer" and 2 for answer-2.txt and for "answer (2).txt".
std::pair<std::string, std::uint64_t> version_of(const Sender& file) {
    const std::string stem = lower_case(file.file.substr(0, file.file.rfind('.')));
    const bool is_copy = stem.ends_with(')');
    const std::string digits = trailing_digits(is_copy ? stem.substr(0, stem.size() - 1) : stem);
    const std::size_t sign = stem.size() - digits.size() - (is_copy ? 2 : 1);
    const bool is_version =
        !digits.empty() && digits.size() < 3 && sign < stem.size() && stem[sign] == (is_copy ? '(' : '-');
    const std::uint64_t version = is_version ? std::stoull(digits) : 0;
    return {is_version ? trimmed(stem.substr(0, sign)) : stem, file.upload != 0 ? file.upload : version};
}

}  // namespace

std::vector<std::size_t> likeliest_answers(const std::vector<Sender>& files, const std::vector<std::int64_t>& sizes) {
    std::vector<std::size_t> kept(files.size());
    std::iota(kept.begin(), kept.end(), 0);
    const auto prefer = [&](auto is_better) {
        if (any_of(kept, is_better)) kept = filtered(kept, is_better);
    };
    const auto stem = [&](std::size_t i) { return version_of(files[i]).first; };
    const auto extension = [&](std::size_t i) { return lower_case(Path(files[i].file).extension().string()); };
    prefer([&](std::size_t i) { return !contains(Names{"exercise", "handout", "readme"}, stem(i)); });
    prefer([&](std::size_t i) { return sizes[i] > 0; });
    prefer([&](std::size_t i) {
        return !contains(
            Names{".pdf", ".doc", ".docx", ".odt", ".rtf", ".png", ".jpg", ".jpeg", ".heic", ".gif", ".zip"},
            extension(i));
    });
    prefer([&](std::size_t i) {
        return !contains(Names{".yml", ".yaml", ".sh", ".py", ".log"}, extension(i)) && files[i].file != "cfgrade";
    });
    const std::vector<std::size_t> rivals = subrange(kept, 0, 200);
    prefer([&](std::size_t i) {
        return !any_of(rivals, [&](std::size_t other) {
            return stem(other) == stem(i) && version_of(files[other]).second > version_of(files[i]).second;
        });
    });
    return kept;
}

Roster roster_of_senders(const std::vector<Handins::Entry>& entries) {
    const auto is_own_folder = [](const std::string& path) {
        return sender_of(path).layout == Sender::Layout::moodle ||
               split(lower_case(path), '/')[1].starts_with("answer.");
    };
    std::map<std::string, Student> students;
    for (const std::string& path : relative_paths(entries, is_own_folder)) {
        const Sender sender = sender_of(path);
        const Student student = sender.number.empty() ? Student{sender.label}
                                                      : Student{sender.number, sender.label, {}, {}, {}, sender.number};
        if (!student.id.empty() && student.id.size() <= 64) students.try_emplace(lower_case(student.id), student);
    }
    return mapped(students, [](const auto& entry) { return entry.second; });
}

Matching match_files(const std::vector<Handins::Entry>& entries, const Roster& roster, const RosterIndex& index) {
    const auto is_own_folder = [&](const std::string& path) {
        return sender_of(path).layout == Sender::Layout::moodle || !index.with_key(sender_of(path).label).empty();
    };
    const Names paths = relative_paths(entries, is_own_folder);
    Matching matching{std::vector<Matching::Answer>(roster.size()), {}};
    std::vector<std::vector<std::pair<std::size_t, Sender>>> files_of(roster.size());
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const std::string& name = entries[i].name;
        if (paths[i].empty()) {
            if (leaves_the_archive(name))
                matching.leftovers.push_back({name, "", "its path leads out of the archive", true});
            continue;
        }
        // An id may itself look like a platform's prefix.
        const bool is_plain = !index.with_key(sender_of(paths[i], false).label).empty();
        Sender sender = sender_of(paths[i], !is_plain);
        if (sender.layout == Sender::Layout::canvas && index.find(sender).empty()) sender = sender_of(paths[i], false);
        const RosterIndex::Students found = index.find(sender);
        const std::string ids = listed(mapped(found, [&](std::size_t student) { return roster[student].id; }), 4);
        if (found.size() == 1) {
            files_of[*found.begin()].emplace_back(i, sender);
            continue;
        }
        matching.leftovers.push_back(
            {name, ids, found.empty() ? "it matches nobody" : "it matches several students", true});
        for (const std::size_t student : found)
            matching.answers[student].doubt =
                "The file " + shortened(name, 100) + " could be this student's or another's.";
    }
    for (std::size_t student = 0; student < roster.size(); ++student) {
        const auto& files = files_of[student];
        if (files.empty()) continue;
        const std::vector<std::size_t> likely =
            likeliest_answers(mapped(files, [](const auto& file) { return file.second; }),
                              mapped(files, [&](const auto& file) { return entries[file.first].size; }));
        const bool has_namesakes = any_of(files, [&](const auto& file) {
            return !file.second.number.empty() && file.second.number != files[0].second.number;
        });
        Matching::Answer& answer = matching.answers[student];
        answer = {files[likely[0]].first, files[likely[0]].second, {}};
        if (likely.size() > 1 || has_namesakes)
            answer.doubt = "Several files could be the answer; " +
                           shortened(entries[files[likely[0]].first].name, 100) + " was graded.";
        for (std::size_t i = 0; i < files.size(); ++i) {
            const bool is_rival = contains(likely, i) || has_namesakes;
            if (i != likely[0])
                matching.leftovers.push_back(
                    {entries[files[i].first].name, roster[student].id,
                     is_rival ? "it could be the answer too" : "a later or likelier file was graded", is_rival});
        }
    }
    return matching;
}

}  // namespace cfgrade
