#include "classroom/class_statistics.hpp"

#include <cmath>

#include "classroom/mistake_names.hpp"
#include "model/containers.hpp"

namespace cfgrade {

std::vector<ScoreBand> score_bands(const Gradebook& book, const Wording& wording) {
    std::vector<ScoreBand> bands;
    bands.reserve(11);
    for (int tenth = 0; tenth < 10; ++tenth)
        bands.push_back({wording.say("band"_message.with("least", 10 * tenth).with("most", 10 * tenth + 9))});
    bands.push_back({wording.say("band-full"_message)});
    for (const GradebookRow& row : book.rows) {
        if (row.status == Status::graded)
            ++bands[row.max_score > 0 ? static_cast<std::size_t>(10 * row.score / row.max_score + 1e-9) : 10].students;
    }
    return reversed(bands);
}

std::vector<StepStatistics> step_statistics(const Gradebook& book) {
    std::vector<StepStatistics> steps;
    for (std::size_t i = 0; !book.rows.empty() && i < book.rows[0].steps.size(); ++i) {
        StepStatistics own{book.rows[0].steps[i].id, book.rows[0].steps[i].max_score};
        double total = 0;
        for (const GradebookRow& row : book.rows) {
            if (i >= row.steps.size()) continue;
            const GradebookRow::StepResult& step = row.steps[i];
            if (step.status != Status::graded) {
                ++own.not_graded;
                continue;
            }
            total += step.score;
            if (step.score >= step.max_score) {
                ++own.right;
            } else {
                ++(step.score > 0 ? own.partly_right : own.wrong);
            }
        }
        const std::size_t graded = std::max<std::size_t>(own.right + own.partly_right + own.wrong, 1);
        own.mean = std::round(total / static_cast<double>(graded) * 100) / 100;
        steps.push_back(own);
    }
    return steps;
}

std::vector<CommonMistake> commonest_mistakes(const Gradebook& book, const Wording& wording) {
    constexpr std::size_t most = 12;
    std::map<std::string, CommonMistake> found;
    for (std::size_t student = 0; student < book.rows.size(); ++student) {
        NameSet counted;
        for (const auto& [name, example] : book.rows[student].mistakes) {
            const std::string description = wording.say(description_of_mistake(name));
            if (!counted.insert(description).second) continue;
            ++found.try_emplace(description, CommonMistake{description, 0, student, example}).first->second.students;
        }
    }
    std::vector<CommonMistake> ranked = mapped(found, [](const auto& entry) { return entry.second; });
    sort_by(ranked, [&](const CommonMistake& mistake) { return book.rows.size() - mistake.students; });
    return subrange(ranked, 0, most);
}

}  // namespace cfgrade
