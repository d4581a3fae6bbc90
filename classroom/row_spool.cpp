#include "classroom/row_spool.hpp"

#include <nlohmann/json.hpp>

#include "model/diagnostic.hpp"

namespace cfgrade {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradeOrigin, file, doubt, number, layout, own_part, answer, given, overrides,
                                   overridden_answer)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradebookRow::StepResult, id, score, max_score, status)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradebookRow, score, max_score, status, steps, mistakes, attention, comment, origin)

RowSpool::RowSpool(Path file) : path_(std::move(file)) {
    write_file(path_, "");
    file_.open(path_);
}

void RowSpool::add(std::size_t student, const GradebookRow& row) {
    const std::string line =
        nlohmann::json::array({student, row}).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    const std::lock_guard lock(mutex_);
    file_ << line << '\n';
}

std::vector<GradebookRow> RowSpool::rows(std::size_t students) {
    file_.flush();
    file_.seekg(0);
    std::vector<GradebookRow> rows(students);
    for (std::size_t i = 0; i < students; ++i) {
        std::string line;
        if (!std::getline(file_, line))
            throw SetupError("cannot write this file; is the disk full?").in_file(path_.string());
        const nlohmann::json entry = nlohmann::json::parse(line);
        entry[1].get_to(rows.at(entry[0]));
    }
    return rows;
}

}  // namespace cfgrade
