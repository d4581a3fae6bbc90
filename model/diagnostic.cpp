#include "model/diagnostic.hpp"

#include <algorithm>

#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::string render(const std::vector<Diagnostic>& problems, const std::string& file, const std::string& source) {
    constexpr std::size_t most_shown = 20;
    std::string out;
    for (std::size_t i = 0; i < std::min(problems.size(), most_shown); ++i) {
        const Diagnostic& problem = problems[i];
        std::string place = file;
        if (problem.at.line > 0) {
            place += (file.empty() ? "line " : ":") + std::to_string(problem.at.line);
            if (problem.at.column > 0 && !file.empty()) place += ":" + std::to_string(problem.at.column);
        }
        out += printable((place.empty() ? "" : place + ": ") + shortened(problem.message, 600)) + "\n";
        out += source_excerpt(source, problem.at);
    }
    if (problems.size() > most_shown) out += "and " + std::to_string(problems.size() - most_shown) + " more\n";
    if (!out.empty()) out.pop_back();
    return out;
}

}  // namespace

InputError::InputError(const std::string& message, Position at) : InputError(std::vector<Diagnostic>{{at, message}}) {}

InputError::InputError(std::vector<Diagnostic> problems)
    : std::runtime_error(render(problems, "", "")), problems_(std::move(problems)) {}

InputError::InputError(const std::string& rendered, std::vector<Diagnostic> problems)
    : std::runtime_error(rendered), problems_(std::move(problems)), has_file_(true) {}

InputError InputError::in_file(const std::string& file, const std::string& source) const {
    return has_file_ ? *this : InputError(render(problems_, file, source), problems_);
}

std::string source_excerpt(const std::string& source, Position at) {
    if (at.line < 1) return {};
    std::size_t begin = 0;
    for (int line = 1; line < at.line; ++line) {
        begin = source.find('\n', begin);
        if (begin++ == std::string::npos) return {};
    }
    std::u32string text = to_code_points(std::string_view(source).substr(begin, source.find('\n', begin) - begin));
    if (text.empty()) return {};
    std::replace(text.begin(), text.end(), U'\t', U' ');

    constexpr std::size_t width = 100;
    const std::size_t caret = std::min<std::size_t>(std::max(at.column, 1) - 1, text.size());
    const std::size_t from = caret > width - 20 ? caret - width / 2 : 0;
    const std::string before = (from > 0 ? "…" : "") + printable(to_utf8(text.substr(from, caret - from)));
    const std::string after =
        printable(to_utf8(text.substr(caret, from + width - caret))) + (text.size() > from + width ? "…" : "");
    const std::string number = std::to_string(at.line);
    const std::size_t gutter = std::max<std::size_t>(number.size(), 4);
    std::string out = std::string(gutter - number.size(), ' ') + number + " | " + before + after + "\n";
    if (at.column > 0) out += std::string(gutter, ' ') + " | " + std::string(display_width(before), ' ') + "^\n";
    return out;
}

}  // namespace cfgrade
