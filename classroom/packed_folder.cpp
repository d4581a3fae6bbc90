#include "classroom/packed_folder.hpp"

#include "classroom/formats/zip.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

void read_each(const Path& path, const std::function<bool(const std::string&)>& wanted,
               const std::function<void(const std::string& name, std::string bytes)>& take) {
    std::string name;
    try {
        ZipReader zip(path);
        std::size_t room = limits::output_bytes;
        while (const std::optional<FileEntry> entry = zip.next()) {
            if (!wanted(entry->name)) continue;
            name = entry->name;
            if (leaves_its_folder(name)) throw InputError("path-leads-out"_message);
            if (!entry->is_regular) throw InputError("not-a-regular-file"_message);
            std::string bytes = zip.read(room);
            if (bytes.size() > room)
                throw InputError("zip-too-large"_message.with("limit", limits::output_bytes >> 20));
            room -= bytes.size();
            take(std::exchange(name, ""), std::move(bytes));
        }
    } catch (const InputError& error) {
        if (!error.file().empty()) throw;
        throw InputError(name.empty() ? "zip-damaged"_message
                                      : joined({untranslated(name), error.problems()[0].message}, ": "))
            .in_file(path.string());
    }
}

}  // namespace

bool is_a_zip_file(const Path& path) { return kind_at(path) == FileKind::file && looks_like_zip(read_bytes(path, 4)); }

std::map<std::string, std::string> files_in_zip(const Path& zip,
                                                const std::function<bool(const std::string&)>& wanted) {
    std::map<std::string, std::string> files;
    read_each(zip, wanted, [&](const std::string& name, std::string bytes) { files[name] = std::move(bytes); });
    return files;
}

void unpack_zip(const Path& zip, const Path& folder) {
    read_each(
        zip, [](const std::string& /*name*/) { return true; },
        [&](const std::string& name, const std::string& bytes) { write_file(folder / name, bytes); });
}

std::string folder_with(const Names& landmarks, const Names& names, const Path& source) {
    std::map<std::size_t, NameSet> by_depth;
    for (const std::string& name : names) {
        const std::size_t own_part = name.rfind('/') + 1;
        if (contains(landmarks, name.substr(own_part))) by_depth[count_of(name, '/')].insert(name.substr(0, own_part));
    }
    if (by_depth.empty())
        throw InputError("holds-none"_message.with("names", alternatives(landmarks))).in_file(source.string());
    const NameSet& outermost = by_depth.begin()->second;
    if (outermost.size() > 1)
        throw InputError("holds-several"_message.with("names", Names(outermost.begin(), outermost.end())))
            .in_file(source.string());
    return *outermost.begin();
}

Path folder_below(const Path& folder, const Names& landmarks, const Path& source) {
    const Names names = mapped(files_below(folder), [](const FileEntry& file) { return file.name; });
    return (folder / folder_with(landmarks, names, source)).parent_path();
}

}  // namespace cfgrade
