#pragma once

#include <string>
#include <string_view>

/// Keeps text text. Each function first makes control characters visible.
namespace cfgrade {

/// For the content and the attributes of HTML and XML.
std::string escape_html(std::string_view text);
/// One line of running Markdown.
std::string escape_markdown(std::string_view text);
/// Inline code, between more backticks than `text` has in a row.
std::string markdown_code(std::string_view text);
/// A code block, likewise.
std::string markdown_fence(std::string_view text);
/// LaTeX in text mode.
std::string escape_latex(std::string_view text);
/// A one-line string in double quotes, valid in JSON and in YAML.
std::string quoted_string(std::string_view text);
/// A file name of ASCII letters, digits and -_.@+ that hides nothing and leads nowhere else. Other bytes become %XX.
std::string safe_file_name(std::string_view text);

}  // namespace cfgrade
