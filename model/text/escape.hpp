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

/// Text that a CI log will not take for a command. GitHub obeys a line that begins with ::, and ##[ wherever it stands.
std::string log_safe(const std::string& text);
/// The same for finished HTML or XML, and for JSON or YAML that has such signs only in quoted strings. A parser reads
/// these as before.
std::string log_safe_markup(const std::string& markup);
std::string log_safe_data(const std::string& data);
/// For the message and the properties of a command that GitHub is meant to obey.
std::string escape_github_message(const std::string& text);
std::string escape_github_property(const std::string& text);

/// A file name of ASCII letters, digits and -_.@+ that hides nothing and leads nowhere else. Other bytes become %XX.
std::string safe_file_name(std::string_view text);

/// In double quotes, on one line.
std::string yaml_string(std::string_view text);

}  // namespace cfgrade
