#include "generator/sheets/latex_picture.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "generator/sheets/typesetting.hpp"
#include "model/notation/latex_writer.hpp"

namespace cfgrade {

std::string latex_picture(const Picture& picture) {
    // In hundredths of a point.
    constexpr int usual_unit = 66, least_unit = 36, text_width = 48'000, text_height = 62'000;
    const int unit = std::min({usual_unit, text_width / picture.width, text_height / picture.height});
    if (unit < least_unit) return {};
    const auto place = [&](Point at) { return fmt::format("({},{})", at.x, picture.top + picture.height - at.y); };
    std::string text;
    const auto stroke = [&](Point from, Point control, Point to) {
        text += "\\qbezier" + place(from) + place(control) + place(to) + "\n";
    };
    for (const auto& [from, control, to] : picture.strokes) stroke(from, control, to);
    for (const auto& [centre, radius] : picture.circles)
        text += fmt::format("\\put{}{{\\circle{{{}}}}}\n", place(centre), 2 * radius);
    for (const auto& [at, along] : picture.tips) {
        for (const int side : {-1, 1}) {
            const Point barb{at.x - along.x + side * along.y / 3, at.y - along.y - side * along.x / 3};
            stroke(at, {(at.x + barb.x) / 2, (at.y + barb.y) / 2}, barb);
        }
    }
    for (const Picture::Label& label : picture.labels) {
        text += fmt::format("\\put{}{{\\makebox[0pt]{{{}}}}}\n", place(label.at),
                            label.symbol ? "$" + latex_symbol(*label.symbol) + "$" : latex_text(label.text));
    }
    const int font = 15 * unit / 100;
    return fmt::format(
        "\\par{{\\setlength{{\\unitlength}}{{0.{}pt}}\\fontsize{{{}}}{{{}}}\\selectfont\\begin{{picture}}({},{})\n{}"
        "\\end{{picture}}}}\n\n",
        unit, font, font, picture.width, picture.height, text);
}

}  // namespace cfgrade
