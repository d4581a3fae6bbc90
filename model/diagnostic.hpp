#pragma once

#include <stdexcept>

#include "model/message.hpp"

namespace cfgrade {

struct Diagnostic {
    Position at;
    Message message;
};

/// Input that cannot be used. `what()` is only a key; Wording::error() makes the text for a person.
class InputError : public std::runtime_error {
public:
    explicit InputError(const Message& message, Position at = {});
    /// There is at least one problem.
    explicit InputError(std::vector<Diagnostic> problems);

    /// The same problems, to be shown with their file and its text, unless they have a file already.
    [[nodiscard]] InputError in_file(const std::string& file, const std::string& source = {}) const;

    [[nodiscard]] const std::vector<Diagnostic>& problems() const { return problems_; }
    [[nodiscard]] const std::string& file() const { return file_; }
    [[nodiscard]] const std::string& source() const { return source_; }

private:
    std::vector<Diagnostic> problems_;
    std::string file_;
    std::string source_;
};

/// A fault that only the command line can meet, such as one in its options. It has no phrase.
class SetupError : public InputError {
public:
    explicit SetupError(std::string english, Position at = {}) : InputError(untranslated(std::move(english)), at) {}
};

/// A construction would pass its size limit. Callers that know a cheaper route catch it.
class TooLarge : public std::runtime_error {
public:
    explicit TooLarge(Message message) : std::runtime_error(message.key()), message_(std::move(message)) {}

    [[nodiscard]] const Message& message() const { return message_; }

private:
    Message message_;
};

}  // namespace cfgrade
