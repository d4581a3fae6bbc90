#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cfgrade {

std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::vector<std::string> split(std::string_view text, char separator);
/// The lines of `text`, without an empty last one.
std::vector<std::string> lines_of(std::string_view text);
/// Without white space of any kind, or invisible characters, at either end.
std::string trimmed(std::string_view text);
std::string lower_case(std::string_view text);
std::string replace_all(std::string text, std::string_view from, std::string_view to);
bool has_part(std::string_view text, std::string_view part);
bool is_number(std::string_view text);
/// G for G12.
std::string without_final_digits(const std::string& name);
/// Every non-empty line with `prefix` before it.
std::string indented(std::string_view text, std::string_view prefix);
/// In lines of at most `width` columns, where its blanks allow. The first begins with `lead`, and the others with as
/// many blanks.
std::string wrapped_lines(const std::string& text, std::size_t width, const std::string& lead = {});

/// At most `characters` characters, ending in … if some were cut.
std::string shortened(std::string_view text, std::size_t characters);
// These two are for untranslated text.
/// "a, b and c"; past `most` items, "a, b and 5 more".
std::string listed(const std::vector<std::string>& items, std::size_t most = 8, std::string_view conjunction = "and");
/// "1 rule", "2 rules".
std::string counted(std::size_t count, std::string_view noun);
/// Columns padded to one width, two blanks apart.
std::string aligned(const std::vector<std::vector<std::string>>& rows);

/// At most four decimals and no trailing zeros.
std::string number_text(double value);
/// A finite number with a decimal point or comma, and nothing else.
std::optional<double> parse_number(std::string_view text);

struct NearestWord {
    std::string word;
    bool is_close;  ///< enough to need no list of the others
};
/// `valid` is not empty.
NearestWord nearest_word(const std::string& word, const std::vector<std::string>& valid);
/// "unknown WHAT 'x'; did you mean 'y'?", with the nearest valid spelling and the other choices.
std::string unknown_word(std::string_view what, const std::string& word, const std::vector<std::string>& valid);

}  // namespace cfgrade
