#include "model/text/strings.hpp"

#include <fmt/format.h>

#include <cmath>
#include <sstream>

#include "model/containers.hpp"
#include "model/edit_distance.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) text.append(i > 0 ? separator : "").append(parts[i]);
    return text;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (;;) {
        const std::size_t end = text.find(separator);
        parts.emplace_back(text.substr(0, end));
        if (end == std::string_view::npos) return parts;
        text.remove_prefix(end + 1);
    }
}

std::vector<std::string> lines_of(std::string_view text) {
    std::vector<std::string> lines = split(text, '\n');
    if (lines.back().empty()) lines.pop_back();
    return lines;
}

std::string trimmed(std::string_view text) {
    const std::u32string characters = to_code_points(text);
    std::u32string_view rest = characters;
    const auto is_space = [](char32_t c) { return is_blank(c) || is_invisible(c) || c == U'\n' || c == U'\r'; };
    while (!rest.empty() && is_space(rest.front())) rest.remove_prefix(1);
    while (!rest.empty() && is_space(rest.back())) rest.remove_suffix(1);
    return to_utf8(rest);
}

std::string lower_case(std::string_view text) {
    std::u32string characters = to_code_points(text);
    for (char32_t& c : characters) c = to_small(c);
    return to_utf8(characters);
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    if (done == 0) return text;
    return result.append(text, done);
}

bool has_part(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::string without_final_digits(const std::string& name) {
    return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

bool is_number(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string indented(std::string_view text, std::string_view prefix) {
    std::string result;
    for (const std::string& line : lines_of(text)) result.append(line.empty() ? "" : prefix).append(line).append("\n");
    return result;
}

std::string wrapped_lines(const std::string& text, std::size_t width, const std::string& lead) {
    std::string done, line;
    for (const std::string& word : split(text, ' ')) {
        if (!line.empty() && display_width(lead + line + " " + word) > width) {
            done += line + "\n" + std::string(display_width(lead), ' ');
            line.clear();
        }
        line += (line.empty() ? "" : " ") + word;
    }
    return lead + done + line + "\n";
}

std::string shortened(std::string_view text, std::size_t characters) {
    if (text.size() <= characters) return std::string(text);
    const std::u32string all = to_code_points(text);
    return all.size() <= characters ? std::string(text) : to_utf8(all.substr(0, characters - 1)) + "…";
}

std::string listed(const std::vector<std::string>& items, std::size_t most, std::string_view conjunction) {
    if (items.size() > most)
        return join(subrange(items, 0, most), ", ") + " and " + std::to_string(items.size() - most) + " more";
    if (items.size() < 2) return join(items, "");
    return join(subrange(items, 0, items.size() - 1), ", ") + " " + std::string(conjunction) + " " + items.back();
}

std::string counted(std::size_t count, std::string_view noun) {
    return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string aligned(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], display_width(row[i]));
    }
    std::string text;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i)
            line += row[i] + std::string(widths[i] + 2 - display_width(row[i]), ' ');
        text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    }
    return text;
}

std::string number_text(double value) {
    std::string text = fmt::format("{:.4f}", value);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
    return text;
}

std::optional<double> parse_number(std::string_view text) {
    const std::string digits = replace_all(trimmed(text), ",", ".");
    // from_chars is not to be had in a browser, and strtod follows the locale of a program that links the library.
    if (digits.starts_with('+') || digits.find_first_not_of("0123456789.+-eE") != std::string::npos)
        return std::nullopt;
    std::istringstream stream(digits);
    stream.imbue(std::locale::classic());
    double value = 0;
    if (!(stream >> value) || !stream.eof() || !std::isfinite(value)) return std::nullopt;
    return value;
}

NearestWord nearest_word(const std::string& word, const std::vector<std::string>& valid) {
    const std::string typed = lower_case(shortened(word, 60));
    const auto distance = [&](const std::string& other) { return edit_distance(typed, lower_case(other)); };
    const auto nearest = std::min_element(valid.begin(), valid.end(), [&](const std::string& a, const std::string& b) {
        return distance(a) < distance(b);
    });
    return {*nearest, distance(*nearest) <= 2 || valid.size() == 1};
}

std::string unknown_word(std::string_view what, const std::string& word, const std::vector<std::string>& valid) {
    const std::string message = "unknown " + std::string(what) + " '" + shortened(word, 60) + "'";
    if (valid.empty()) return message;
    const NearestWord nearest = nearest_word(word, valid);
    return message + "; did you mean '" + nearest.word + "'?" +
           (nearest.is_close ? "" : " The choices are " + listed(valid, 30) + ".");
}

}  // namespace cfgrade
