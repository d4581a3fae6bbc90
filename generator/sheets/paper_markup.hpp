#pragma once

#include "generator/sheets/markup.hpp"

/// The blocks that are written into by hand. In LaTeX they need no package.
namespace cfgrade {

/// The height of a line of handwriting.
constexpr int millimetres_a_line = 8;
constexpr int lines_on_a_page = 24;

/// A frame of so many lines. One that is higher than a page is cut into several.
std::string room_to_write(const Markup& out, int lines);

enum class Cells { to_write_in, fitted };
/// A table with all its borders, whose rows may be shorter than the first, which is the header.
std::string ruled_table(const Markup& out, const std::vector<Names>& markup, Cells cells, bool has_row_headings);

/// A row for each item, with a box in each of the columns.
std::string boxes_to_tick(const Markup& out, const Names& items, const Names& columns);

/// A step, with a box for its points in the margin.
std::string step_on_paper(const Markup& out, const std::string& label, const std::string& most,
                          const std::string& instruction, const std::string& blocks);

/// Begins a new page unless there is room for so many lines.
std::string room_for(const Markup& out, int lines);

}  // namespace cfgrade
