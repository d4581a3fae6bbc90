#pragma once

#include <fstream>
#include <mutex>

#include "classroom/gradebook.hpp"

namespace cfgrade {

/// Keeps a class's rows in a file while it is graded, so that they do not add to the memory that a hard answer takes.
class RowSpool {
public:
    explicit RowSpool(Path file);

    /// Any thread may call it.
    void add(std::size_t student, const GradebookRow& row);
    /// By student. Throws InputError if one of them was not stored.
    [[nodiscard]] std::vector<GradebookRow> rows(std::size_t students);

private:
    Path path_;
    std::fstream file_;
    std::mutex mutex_;
};

}  // namespace cfgrade
