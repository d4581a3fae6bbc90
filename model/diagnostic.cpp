#include "model/diagnostic.hpp"

namespace cfgrade {

InputError::InputError(const Message& message, Position at) : InputError(std::vector<Diagnostic>{{at, message}}) {}

InputError::InputError(std::vector<Diagnostic> problems)
    : std::runtime_error(problems.at(0).message.key()), problems_(std::move(problems)) {}

InputError InputError::in_file(const std::string& file, const std::string& source) const {
    InputError placed = *this;
    if (file_.empty()) {
        placed.file_ = file;
        placed.source_ = source;
    }
    return placed;
}

}  // namespace cfgrade
