#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace cfgrade {

/// A place in a source file. Both count from 1 and columns count characters; 0 means unknown.
struct Position {
    int line = 0;
    int column = 0;
};

struct Diagnostic {
    Position at;
    std::string message;
};

/// Input that cannot be used. `what()` names the file, the line and the cause of each problem.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message, Position at = {});
    explicit InputError(std::vector<Diagnostic> problems);

    /// The same problems, shown with their file and, where `source` has them, their lines.
    [[nodiscard]] InputError in_file(const std::string& file, const std::string& source = {}) const;
    [[nodiscard]] const std::vector<Diagnostic>& problems() const { return problems_; }

private:
    InputError(const std::string& rendered, std::vector<Diagnostic> problems);

    std::vector<Diagnostic> problems_;
    bool has_file_ = false;
};

/// A construction would pass its size limit. Callers that know a cheaper route catch it.
class TooLarge : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The source line at `at`, shortened around its column, with a caret below. Empty if there is no such line.
std::string source_excerpt(const std::string& source, Position at);

}  // namespace cfgrade
