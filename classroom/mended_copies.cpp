#include "classroom/mended_copies.hpp"

#include "classroom/hand_ins/sender.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

MendedCopies::MendedCopies(const Path& grades, const Roster& roster) : grades_(grades) {
    if (!is_folder(grades / "mended")) return;
    std::map<std::string, std::size_t> places;
    for (std::size_t i = 0; i < roster.size(); ++i) places[lower_case(roster[i].id)] = i;
    for (std::size_t i = 0; i < roster.size(); ++i) places[lower_case(safe_file_name(roster[i].id))] = i;
    for (const FileEntry& file : files_below(grades / "mended")) {
        if (is_litter(file.name)) continue;
        const std::string name = "mended/" + file.name;
        const auto place = places.find(lower_case(file.name.substr(0, file.name.rfind('.'))));
        if (place == places.end())
            throw InputError("mended-copy-of-nobody"_message.with("name", safe_file_name(roster[0].id) + ".txt"))
                .in_file((grades / name).string());
        if (const auto [first, is_new] = names_.emplace(place->second, name); !is_new)
            throw InputError("two-mended-copies"_message.with("name", first->second)).in_file((grades / name).string());
    }
}

std::string MendedCopies::name_for(std::size_t student, const Roster& roster) const {
    return names_.contains(student) ? names_.at(student) : "mended/" + safe_file_name(roster[student].id) + ".txt";
}

std::optional<std::string> MendedCopies::of(std::size_t student) const {
    if (!names_.contains(student)) return std::nullopt;
    return read_bytes(grades_ / names_.at(student), limits::packed_bytes);
}

}  // namespace cfgrade
