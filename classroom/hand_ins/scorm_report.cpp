// A response holds 255 characters, so web/src/scorm/responses.ts sends an answer in parts:
//
//     cfgrade1 SHEET STAMP 2/3 |A → a¶B → b|
//
// All parts of one sending have one stamp. ¶ ends a line, § parts the best answer from a later one, and those two, %, &
// and control characters are written as in a URL. Moodle then escapes each response as HTML.
#include "classroom/hand_ins/scorm_report.hpp"

#include <charconv>

#include "classroom/hand_ins/sender.hpp"
#include "classroom/roster.hpp"
#include "model/containers.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::string_view response_mark = "cfgrade1 ", tagged_folder = "scorm-";
const Names attempt_headers{"Attempt", "Versuch", "Pokus"};
const Names score_headers{"Score", "Punkte", "Bewertung", "Ergebnis", "Skóre", "Výsledek"};

std::string without_entities(const std::string& escaped) {
    const std::u32string text = to_code_points(escaped);
    std::u32string plain;
    for (std::size_t at = 0; at < text.size();) {
        const Entity next = (text[at] == U'&' ? entity_at(std::u32string_view(text).substr(at)) : std::nullopt)
                                .value_or(Entity{text[at], 1});
        plain += next.character;
        at += next.length;
    }
    return to_utf8(plain);
}

std::string answer_in(const std::string& sent) {
    const std::string text = replace_all(sent, "¶", "\n");
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        unsigned char byte = 0;
        const bool is_a_code = text[at] == '%' && at + 2 < text.size() &&
                               std::from_chars(&text[at + 1], &text[at + 3], byte, 16).ptr == &text[at + 3];
        plain += is_a_code ? static_cast<char>(byte) : text[at];
        at += is_a_code ? 2 : 0;
    }
    return plain;
}

struct Attempt {
    double score = 0;
    bool has_responses = false;
    std::string sheet = {};
    Names answers = {};  ///< none if a part is missing

    [[nodiscard]] auto rank() const { return std::pair(score, has_responses); }
};

/// Later responses may be left from a longer answer.
void join_the_parts(const Names& responses, Attempt& attempt) {
    const Names first = split(responses[0].substr(0, responses[0].find(" |")), ' ');
    if (first.size() != 4 || !first[3].starts_with("1/") || first[1] != simplified(first[1])) return;
    attempt.sheet = first[1];
    const std::string count = first[3].substr(2);
    std::string whole;
    for (std::size_t i = 0; i < responses.size(); ++i) {
        const std::string place = std::to_string(i + 1),
                          head = join({first[0], first[1], first[2], place + "/" + count, "|"}, " ");
        if (!responses[i].starts_with(head) || responses[i].size() == head.size() || !responses[i].ends_with('|'))
            return;
        whole += responses[i].substr(head.size(), responses[i].size() - head.size() - 1);
        if (place != count) continue;
        attempt.answers = mapped(split(replace_all(whole, "§", "\f"), '\f'), answer_in);
        return;
    }
}

bool is_a_response_header(const std::string& header) {
    const std::string number = trailing_digits(header);
    return !number.empty() && contains(Names{"response", "antwort", "odpoved"},
                                       simplified(header.substr(0, header.size() - number.size())));
}

bool is_our_response(const std::string& cell) { return cell.starts_with(response_mark); }

Attempt attempt_in(const CsvRow& row, const CsvTable& table, std::optional<std::size_t> score) {
    Names ours, plain;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const std::string cell = without_entities(without_formula_guard(row.cell(i)));
        if (is_our_response(cell)) ours.push_back(cell);
        if (!cell.empty() && is_a_response_header(table.header.cell(i))) plain.push_back(cell);
    }
    Attempt attempt{parse_number(row.cell(score)).value_or(0), !ours.empty() || !plain.empty()};
    if (!ours.empty()) {
        join_the_parts(ours, attempt);
    } else if (!plain.empty() && !any_of(plain, [](const std::string& cell) { return cell.starts_with("cfgrade"); })) {
        attempt.answers = {join(plain, "\n") + "\n"};
    }
    return attempt;
}

/// The name is in the first column, and then come the columns that the site shows of a user.
std::optional<std::size_t> identity_column(const CsvTable& table) {
    if (const auto known =
            table.column(concatenated(headers::email, {"ID number", "ID-Nummer", "Username", "Anmeldename"})))
        return known;
    const bool has_emails = any_of(table.rows, [](const CsvRow& row) { return has_part(row.cell(1), "@"); });
    return has_emails ? std::optional<std::size_t>(1) : std::nullopt;
}

/// In a language that is not known, the header is the first row.
std::optional<CsvTable> table_of(const TableFile& file) {
    const std::optional<CsvTable> table = file.table(attempt_headers);
    return table ? table : file.table({});
}

std::string as_a_folder(const std::string& cell) {
    std::string name = printable(shortened(cell, 100));
    std::replace_if(
        name.begin(), name.end(),
        [](char c) {
            return has_part("/\\<>", {&c, 1});
        },
        ' ');
    return trimmed(name);
}

}  // namespace

bool is_a_scorm_report(const TableFile& file) {
    const std::optional<CsvTable> table = table_of(file);
    return table && ((table->column(attempt_headers) && table->column(score_headers)) ||
                     any_of(table->rows, [](const CsvRow& row) { return any_of(row.cells, is_our_response); }));
}

std::vector<ReportedAnswer> answers_in_scorm_report(const TableFile& file) {
    const CsvTable table = table_of(file).value();
    const std::optional<std::size_t> identity = identity_column(table), score = table.column(score_headers);
    if (!identity) throw InputError("report-without-emails"_message);
    std::map<std::string, Attempt> best;
    for (const CsvRow& row : table.rows) {
        const std::string key = as_a_folder(without_entities(row.cell(identity)));
        Attempt attempt = attempt_in(row, table, score),
                &own = best[as_a_folder(row.cell(table.column(headers::full_name).value_or(0))) + " <" +
                            (key.empty() ? "line " + std::to_string(row.line) : key) + ">"];
        if (key.empty() && !attempt.has_responses) continue;
        if (!score && own.has_responses && attempt.has_responses)
            throw InputError("report-without-scores"_message, {row.line, 0});
        if (attempt.rank() >= own.rank()) own = std::move(attempt);
    }
    if (!any_of(best, [](const auto& entry) { return entry.second.has_responses; }))
        throw InputError("report-without-answers"_message);
    std::vector<ReportedAnswer> answers;
    for (const auto& [learner, attempt] : best) {
        const std::string folder =
            learner + "/" + std::string(tagged_folder) + (attempt.sheet.empty() ? "report" : attempt.sheet) + "/";
        if (attempt.answers.empty() && (attempt.score > 0 || attempt.has_responses))
            answers.push_back({folder + "answer.txt", std::nullopt});
        if (!attempt.answers.empty()) answers.push_back({folder + "answer.txt", attempt.answers[0]});
        if (attempt.answers.size() > 1) answers.push_back({folder + "later.txt", attempt.answers[1]});
    }
    return answers;
}

std::string sheet_tag_in(const std::string& own_name) {
    const std::string folder = own_name.substr(0, own_name.find('/'));
    return folder.starts_with(tagged_folder) ? folder.substr(tagged_folder.size()) : "";
}

}  // namespace cfgrade
