#include "checker/grading/grade.hpp"

#include <cmath>

#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

double rounded_score(double score) { return std::round(score * 10'000) / 10'000; }

bool StepGrade::is_right() const {
    return status == Status::graded && score >= max_score &&
           (max_score > 0 || all_of(findings, [](const Finding& finding) { return finding.is_advice; }));
}

void StepGrade::add_up() {
    double total = 0, earned = 0;
    for (const ScorePart& part : parts) {
        total += part.weight;
        earned += part.weight * part.earned;
    }
    score = total > 0 ? rounded_score(max_score * earned / total) : 0;
    // Rounding must never turn a fault into full marks.
    if (earned < total && score >= max_score) score = rounded_score(std::max(0.0, max_score - 0.0001));
}

void StepGrade::trim(std::size_t bytes) {
    // A finding also costs its file name, its source line and its caret.
    constexpr std::size_t overhead = 450, most_nodes = 150;
    as_read = first_lines(printable_lines(as_read), bytes / 4);
    std::size_t used = as_read.size() + 300, kept = 0;
    if (other_reading) {
        other_reading->description = shortened(printable(other_reading->description), 200);
        other_reading->settlement = shortened(printable(other_reading->settlement), 200);
        other_reading->as_read = first_lines(printable_lines(other_reading->as_read), bytes / 6);
        used += other_reading->as_read.size() + 400;
    }
    for (Finding& finding : findings) {
        finding.message = shortened(printable(finding.message), 400);
        std::erase_if(finding.trees, [](const ParseTree& tree) { return tree.nodes.size() > most_nodes; });
        used += overhead + finding.message.size();
        for (std::string& detail : finding.details) {
            detail = shortened(printable(detail), std::min<std::size_t>(700, bytes / 16));
            used += detail.size();
        }
        if (used <= bytes * 7 / 8 || kept == 0) ++kept;
    }
    if (const std::size_t more = findings.size() - kept; more > 0) {
        findings.resize(kept);
        findings.back().details.push_back("and " + std::to_string(more) + " more");
    }
    const std::size_t most_notes = std::max<std::size_t>(1, bytes / 8 / 250);
    if (const std::size_t all = notes.size(); all > most_notes + 1) {
        notes.resize(most_notes);
        notes.push_back({{}, "and " + std::to_string(all - most_notes) + " more"});
    }
    for (Diagnostic& note : notes) note.message = shortened(printable(note.message), 240);
}

double Grade::score() const {
    double total = 0;
    for (const StepGrade& step : steps) total += step.score;
    return rounded_score(total);
}

double Grade::max_score() const {
    double total = 0;
    for (const StepGrade& step : steps) total += step.max_score;
    return rounded_score(total);
}

bool Grade::is_right() const {
    return all_of(steps,
                  [&](const StepGrade& step) { return step.is_right() || (step.max_score == 0 && max_score() > 0); });
}

Status Grade::status() const {
    for (const Status status : {Status::review, Status::graded, Status::unreadable}) {
        if (any_of(steps, [&](const StepGrade& step) { return step.status == status; })) return status;
    }
    return Status::missing;
}

}  // namespace cfgrade
