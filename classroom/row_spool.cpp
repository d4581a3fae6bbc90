#include "classroom/row_spool.hpp"

#include "classroom/row_json.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {

RowSpool::RowSpool(Path file) : path_(std::move(file)) {
    write_file(path_, "");
    file_.open(path_);
}

void RowSpool::add(std::size_t student, const GradebookRow& row) {
    const std::string line = json_line(nlohmann::json::array({student, row}));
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
