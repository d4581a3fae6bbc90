#include "classroom/sender.hpp"

#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Layout = Sender::Layout;
using Students = RosterIndex::Students;

Students look_up(const std::map<std::string, Students>& index, const std::string& key) {
    return index.contains(key) ? index.at(key) : Students{};
}

/// NAME[_LATE]_USERID_ATTACHMENTID_FILE, or NAME[_LATE]_USERID_text.html.
std::optional<Sender> canvas_sender(const std::string& name) {
    const Names fields = split(name, '_');
    for (std::size_t i = 1; i + 1 < fields.size(); ++i) {
        const bool is_upload = i + 2 < fields.size() && is_number(fields[i + 1]) && fields[i + 1].size() < 19;
        const bool is_typed = i + 2 == fields.size() && (fields[i + 1] == "text.html" || fields[i + 1] == "link.html");
        if ((!is_number(fields[i]) && fields[i - 1] != "anon") || (!is_upload && !is_typed)) continue;
        const Names label = filtered(subrange(fields, 0, i), [](const std::string& field) {
            return field != "LATE" && field != "late" && field != "anon";
        });
        return Sender{Layout::canvas, join(label, ""), fields[i], join(subrange(fields, i + (is_upload ? 2 : 1)), "_"),
                      is_upload ? std::stoull(fields[i + 1]) : 0};
    }
    return std::nullopt;
}

}  // namespace

std::string trailing_digits(const std::string& text) { return text.substr(text.find_last_not_of("0123456789") + 1); }

Sender sender_of(const std::string& path, bool allow_platforms) {
    const Names parts = split(path, '/');
    const std::string& first = parts[0];
    const std::size_t moodle = first.find("_assignsubmission_");
    const std::optional<Sender> canvas = allow_platforms && parts.size() == 1 ? canvas_sender(first) : std::nullopt;
    // A Canvas student could name a file like a Moodle entry, but Moodle's prefix has just one underscore.
    const std::string prefix = first.substr(0, moodle);
    if (allow_platforms && moodle != std::string::npos && std::count(prefix.begin(), prefix.end(), '_') <= 1) {
        const std::string number = has_part(prefix, "_") ? trailing_digits(prefix) : "",
                          kind_and_file = first.substr(moodle + 18);
        return {Layout::moodle, prefix.substr(0, prefix.find('_')), number,
                parts.size() > 1 ? parts.back() : kind_and_file.substr(kind_and_file.find('_') + 1)};
    }
    if (canvas) return *canvas;
    return {Layout::plain, parts.size() > 1 ? first : first.substr(0, first.rfind('.')), {}, parts.back()};
}

bool is_litter(const std::string& path) {
    return any_of(split(lower_case(path), '/'), [](const std::string& name) {
        return (name.starts_with('.') && name != "." && name != "..") || name.starts_with("~$") ||
               name.ends_with('~') || name == "__macosx" || name == "thumbs.db" || name == "desktop.ini";
    });
}

RosterIndex::RosterIndex(const Roster& roster) : roster_(roster) {
    for (std::size_t i = 0; i < roster.size(); ++i) {
        const Student& student = roster[i];
        for (const std::string& key : {student.id, safe_file_name(student.id), student.email, student.login}) {
            if (!key.empty()) by_key_[lower_case(key)].insert(i);
        }
        if (!trailing_digits(student.platform_id).empty()) add_number(trailing_digits(student.platform_id), i);
        // Platforms put the surname first or last.
        Names words = split(replace_all(student.name, ",", " "), ' ');
        for (std::size_t turn = 0; turn < std::min<std::size_t>(words.size(), 8) && !simplified(student.name).empty();
             ++turn) {
            by_name_[simplified(join(words, ""))].insert(i);
            std::rotate(words.begin(), words.begin() + 1, words.end());
        }
    }
}

Students RosterIndex::with_key(const std::string& key) const { return look_up(by_key_, lower_case(composed(key))); }
Students RosterIndex::with_name(const std::string& name) const { return look_up(by_name_, simplified(name)); }
Students RosterIndex::with_number(const std::string& number) const { return look_up(by_number_, number); }

Students RosterIndex::find(const Sender& sender) const {
    if (sender.layout == Layout::plain) {
        // "007 (1)" and "007_answer" begin with an id.
        for (std::string label = sender.label; !label.empty();) {
            if (Students found = with_key(label); !found.empty()) return found;
            const std::size_t separator = label.find_last_of(" _-(.");
            label.resize(separator == std::string::npos ? 0 : separator);
        }
        return with_name(sender.label);
    }
    // A platform's number can equal somebody else's id by chance, so the name must not speak against it.
    Students named = with_name(sender.label);
    for (const bool is_platform_number : {true, false}) {
        const Students numbered = is_platform_number ? with_number(sender.number) : with_key(sender.number);
        if (numbered.size() != 1) continue;
        const std::size_t student = *numbered.begin();
        if (named.contains(student) || (named.empty() && (is_platform_number || roster_[student].name.empty())))
            return {student};
    }
    return named;
}

}  // namespace cfgrade
