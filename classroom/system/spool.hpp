#pragma once

#include <fstream>
#include <functional>
#include <mutex>

#include "classroom/system/disk.hpp"

namespace cfgrade {

/// Keeps results in a file while a class is graded, so that they do not add to the memory that a hard answer takes.
class Spool {
public:
    explicit Spool(Path file);

    /// `line` has no line feed. Any thread may call it.
    void add(std::size_t number, const std::string& line);
    /// In the order in which they came. Throws InputError if one of them was not stored.
    void replay(const std::function<void(std::size_t number, const std::string& line)>& take);

private:
    Path path_;
    std::fstream file_;
    std::vector<std::size_t> numbers_;
    std::mutex mutex_;
};

}  // namespace cfgrade
