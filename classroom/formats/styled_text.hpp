#pragma once

#include <string>
#include <vector>

namespace cfgrade {

/// As much of a word processor's formatting as changes what a text means.
struct TextStyle {
    enum class Height { normal, low, high };

    Height height = Height::normal;
    bool is_struck = false;
    bool is_hidden = false;
    std::string font = {};

    [[nodiscard]] TextStyle at(Height other) const { return {other, is_struck, is_hidden, font}; }
};

/// Collects a document's text in the form that html_to_text() gives a page's: _{…} for a subscript, a tab after each
/// cell, and a stroke after each character that is struck out. Throws InputError past the limit on a file.
class StyledText {
public:
    void add(std::string_view utf8, const TextStyle& style);
    /// Something stands here that has no text, such as a formula of another program. No rule can be read across it.
    void add_unreadable(const TextStyle& style);
    void end_line();
    /// Begins a line, unless one has just begun.
    void separate();

    void begin_cell();
    void end_cell();

    [[nodiscard]] std::string finished();

    bool has_pictures = false;

private:
    void put(char32_t c, bool is_struck);
    void change_height(TextStyle::Height height, bool is_struck);

    std::u32string text_;
    TextStyle::Height height_ = TextStyle::Height::normal;
    bool is_script_struck_ = false;
    std::vector<std::size_t> cell_starts_;
};

}  // namespace cfgrade
