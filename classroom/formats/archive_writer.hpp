#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "classroom/files.hpp"

/// Archives whose bytes depend only on their files, and so are the same from the program and from a browser.
namespace cfgrade {

struct PackedFile {
    std::string name;
    std::string content;
    bool is_executable = false;
};

class ZipWriter {
public:
    /// Throws InputError past the limit on an output file.
    void add(const PackedFile& file);
    [[nodiscard]] std::string finished() &&;

private:
    std::string entries_, directory_;
    std::uint64_t count_ = 0;
};

std::string zip_bytes(const std::vector<PackedFile>& files);
/// The files below `folder`, in the order of their names. None is executable.
std::string zip_of_folder(const Path& folder);
std::string tar_bytes(const std::vector<PackedFile>& files);

}  // namespace cfgrade
