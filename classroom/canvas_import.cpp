#include "classroom/canvas_import.hpp"

#include <fmt/format.h>

#include "model/text/strings.hpp"

namespace cfgrade {

std::string canvas_import(const Gradebook& book, const std::string& assignment, std::optional<double> points) {
    std::string text = "Student,ID,SIS User ID,SIS Login ID,Section," + csv_text(assignment) + "\r\n";
    if (!book.rows.empty())
        text += "Points Possible,,,,," + number_text(points.value_or(book.rows[0].max_score)) + "\r\n";
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        const GradebookRow& row = book.rows[i];
        if (row.status != Status::graded) continue;
        const Student& student = book.roster[i];
        const std::string& user_id =
            row.origin.layout == Sender::Layout::canvas ? row.origin.number : student.platform_id;
        text += fmt::format("{},{},{},,,{:.2f}\r\n", csv_text(student.name.empty() ? student.id : student.name),
                            is_number(user_id) ? user_id : "", is_number(user_id) ? "" : csv_text(student.id),
                            scaled(row.score, row.max_score, points));
    }
    return text;
}

}  // namespace cfgrade
