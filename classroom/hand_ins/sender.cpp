#include "classroom/hand_ins/sender.hpp"

#include "model/containers.hpp"
#include "model/grammar.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::string_view moodle_marker = "_assignsubmission_";

/// NAME_NUMBER_assignsubmission_KIND, and then the file after a slash or an underscore.
std::optional<Sender> moodle_sender(const std::string& path) {
    const std::size_t marker = path.find(moodle_marker), slash = path.find('/');
    if (marker == std::string::npos || marker > slash) return std::nullopt;
    // A Canvas student could name a file like a Moodle entry, but Moodle's prefix has just one underscore.
    const Names prefix = split(path.substr(0, marker), '_');
    if (prefix.size() > 2) return std::nullopt;
    const std::size_t before_file = slash != std::string::npos ? slash : path.find('_', marker + moodle_marker.size());
    return Sender{Sender::Layout::moodle, prefix[0], prefix.size() == 2 ? trailing_digits(prefix[1]) : "",
                  path.substr(before_file + 1)};
}

/// NAME[_LATE]_USERID_ATTACHMENTID_FILE, or NAME[_LATE]_USERID_text.html.
std::optional<Sender> canvas_sender(const std::string& path) {
    if (has_part(path, "/")) return std::nullopt;
    const Names fields = split(path, '_');
    for (std::size_t i = 1; i + 1 < fields.size(); ++i) {
        const bool is_upload = i + 2 < fields.size() && is_number(fields[i + 1]) && fields[i + 1].size() < 19;
        const bool is_typed = i + 2 == fields.size() && (fields[i + 1] == "text.html" || fields[i + 1] == "link.html");
        if ((!is_number(fields[i]) && fields[i - 1] != "anon") || (!is_upload && !is_typed)) continue;
        const Names label = filtered(subrange(fields, 0, i), [](const std::string& field) {
            return field != "LATE" && field != "late" && field != "anon";
        });
        return Sender{Sender::Layout::canvas, join(label, "_"), fields[i],
                      join(subrange(fields, i + (is_upload ? 2 : 1)), "_"), is_upload ? std::stoull(fields[i + 1]) : 0};
    }
    return std::nullopt;
}

/// NAME <EMAIL>/scorm-SHEET/FILE, as answers_in_scorm_report() has it.
std::optional<Sender> scorm_sender(const std::string& path) {
    const std::size_t begin = path.find(" <"), end = path.find(">/scorm-");
    if (end == std::string::npos || begin > end || path.find('/') < end) return std::nullopt;
    return Sender{Sender::Layout::scorm, path.substr(0, begin), path.substr(begin + 2, end - begin - 2),
                  path.substr(end + 2)};
}

bool is_litter_name(const std::string& name) {
    // In Moodle, somebody with one name has a dot for the other.
    const bool is_of_a_person = name.starts_with(". ") || (has_part(name, moodle_marker) && !name.starts_with("._"));
    const bool is_hidden = name.starts_with('.') && name != "." && name != ".." && !is_of_a_person;
    return is_hidden || name.starts_with("~$") || name.ends_with('~') || name == "__macosx" || name == "thumbs.db" ||
           name == "desktop.ini";
}

}  // namespace

std::string trailing_digits(const std::string& text) { return text.substr(text.find_last_not_of("0123456789") + 1); }

bool is_anonymous(const std::string& label) {
    const std::string word = simplified(label.substr(0, label.size() - trailing_digits(label).size()));
    return label.empty() || contains(Names{"participant", "ucastnik", "teilnehmerin", "teilnehmer"}, word);
}

Sender sender_of(const std::string& path) {
    if (std::optional<Sender> learner = scorm_sender(path)) return *learner;
    if (std::optional<Sender> moodle = moodle_sender(path)) return *moodle;
    return canvas_sender(path).value_or(plain_sender_of(path));
}

std::optional<Sender> moodle_sender_within(const std::string& path) {
    const std::size_t marker = path.find(moodle_marker);
    return marker == std::string::npos ? std::nullopt : moodle_sender(path.substr(path.rfind('/', marker) + 1));
}

Sender plain_sender_of(const std::string& path) {
    const std::size_t slash = path.find('/');
    if (slash == std::string::npos) return {Sender::Layout::plain, path.substr(0, path.rfind('.')), {}, path};
    return {Sender::Layout::plain, path.substr(0, slash), {}, path.substr(slash + 1)};
}

bool is_litter(const std::string& path) { return any_of(split(lower_case(path), '/'), is_litter_name); }

}  // namespace cfgrade
