#include "classroom/imports.hpp"

#include <fmt/format.h>

#include "model/containers.hpp"
#include "model/text/decode.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string platform_number(const Gradebook& book, std::size_t student, Sender::Layout layout) {
    const Sender& sender = book.matching.answers[student].sender;
    return sender.layout == layout ? sender.number : trailing_digits(book.roster[student].platform_id);
}

}  // namespace

MoodleWorksheet::MoodleWorksheet(const Path& path) {
    try {
        const std::optional<CsvTable> table =
            read_csv(decode(read_bytes(path, limits::table_bytes), limits::table_bytes).text, {"Identifier"});
        const auto identifier = table ? table->column({"Identifier"}) : std::nullopt,
                   grade = table ? table->column({"Grade"}) : std::nullopt;
        if (!table || !identifier || !grade)
            throw SetupError(
                "a grading worksheet has the columns Identifier and Grade. Download it, and upload it again, with "
                "Moodle set to English");
        table_ = *table;
        identifier_ = *identifier;
        grade_ = *grade;
    } catch (const InputError& error) {
        throw error.in_file(path.string());
    }
}

void MoodleWorksheet::introduce(RosterIndex& index) const {
    const auto id = table_.column({"ID number"}), email = table_.column({"Email address"}),
               name = table_.column({"Full name"});
    for (const CsvRow& row : table_.rows) {
        RosterIndex::Students found = index.with_key(row.cell(id));
        if (found.empty()) found = index.with_key(row.cell(email));
        if (found.empty()) found = index.with_name(row.cell(name));
        if (found.size() == 1) index.add_number(trailing_digits(row.cell(identifier_)), *found.begin());
    }
}

std::string MoodleWorksheet::filled(const Gradebook& book, const RosterIndex& index, Names& left_out) const {
    std::map<std::string, std::size_t> sender_of_number;
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        if (book.matching.answers[i].sender.layout == Sender::Layout::moodle)
            sender_of_number[book.matching.answers[i].sender.number] = i;
    }
    const auto maximum = table_.column({"Maximum Grade"}), feedback = table_.column({"Feedback comments"}),
               name = table_.column({"Full name"});
    std::vector<bool> is_filled(book.rows.size());
    std::string text = "\xEF\xBB\xBF" + join(mapped(table_.header.cells, csv_key), ",") + "\r\n";
    for (CsvRow row : table_.rows) {
        row.cells.resize(table_.header.cells.size());
        const std::string number = trailing_digits(row.cell(identifier_));
        const RosterIndex::Students found = sender_of_number.contains(number)
                                                ? RosterIndex::Students{sender_of_number[number]}
                                                : index.with_number(number);
        const std::size_t student = found.size() == 1 ? *found.begin() : book.rows.size();
        // A row that is a namesake's must not get the grade of a file with another number.
        const bool is_own =
            student < book.rows.size() && (book.matching.answers[student].sender.layout != Sender::Layout::moodle ||
                                           sender_of_number.contains(number));
        if (is_own && book.rows[student].status == Status::graded) {
            const GradebookRow& result = book.rows[student];
            const double most = parse_number(row.cell(maximum)).value_or(result.max_score);
            row.cells[grade_] =
                fmt::format("{:.2f}", result.max_score > 0 ? most * result.score / result.max_score : 0);
            if (feedback)
                row.cells[*feedback] = "<p>" + join(mapped(lines_of(result.comment), escape_html), "<br>") + "</p>";
            is_filled[student] = true;
        }
        // The importer reads its keys, dates and feedback back as they are; it ignores the rest.
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            const bool is_read_back =
                i != name && (i == identifier_ || i == grade_ || i == feedback || row.cells[i] == "-");
            text += (is_read_back ? csv_key(row.cells[i]) : csv_text(row.cells[i])) +
                    (i + 1 < row.cells.size() ? "," : "\r\n");
        }
    }
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        if (book.rows[i].status == Status::graded && !is_filled[i]) left_out.push_back(book.roster[i].id);
    }
    return text;
}

std::string canvas_import(const Gradebook& book, const std::string& assignment) {
    std::string text = "Student,ID,SIS User ID,SIS Login ID,Section," + csv_text(assignment) + "\r\n";
    if (!book.rows.empty()) text += "Points Possible,,,,," + number_text(book.rows[0].max_score) + "\r\n";
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        if (book.rows[i].status != Status::graded) continue;
        const Student& student = book.roster[i];
        const std::string number = platform_number(book, i, Sender::Layout::canvas);
        text += fmt::format("{},{},{},,,{:.2f}\r\n", csv_text(student.name.empty() ? student.id : student.name),
                            is_number(number) ? number : "", is_number(number) ? "" : csv_text(student.id),
                            book.rows[i].score);
    }
    return text;
}

}  // namespace cfgrade
