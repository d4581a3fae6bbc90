#include "checker/report/wording.hpp"

#include "checker/forms/evidence.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

std::string points_text(double score, double max_score) {
    return number_text(score) + " of " + number_text(max_score) + (max_score == 1 ? " point" : " points");
}

std::string outcome_text(const StepGrade& step) {
    switch (step.status) {
        case Status::missing: return "missing";
        case Status::unreadable: return "unreadable";
        case Status::review: return "needs a person";
        default: return step.is_right() ? "right" : step.score > 0 ? "partly right" : "wrong";
    }
}

std::string summary_text(const Grade& grade) {
    Names parts;
    if (!grade.title.empty()) parts.push_back(shortened(grade.title, 120));
    if (grade.student)
        parts.push_back(shortened(
            grade.student->name.empty() ? grade.student->id : grade.student->name + " (" + grade.student->id + ")",
            120));
    const std::string points = points_text(grade.score(), grade.max_score()) +
                               (grade.status() == Status::review ? " so far; a person must look at this answer" : "");
    return printable(parts.empty() ? points : join(parts, ", ") + ": " + points);
}

std::string agreement_text(const Verdict& verdict) {
    if (verdict.kind == Verdict::Kind::proved) return "The language is proved right.";
    return verdict.passes() ? "The language is right on every word up to length " + std::to_string(verdict.length) +
                                  " and on the longer words tried; this is not a proof."
                            : "";
}

std::string score_text(const StepGrade& step) {
    double total = 0;
    for (const ScorePart& part : step.parts) total += part.weight;
    const Names shares = mapped(step.parts, [&](const ScorePart& part) {
        const double most = step.max_score * part.weight / total;
        return part.name + " " + number_text(most * part.earned) + "/" + number_text(most) +
               (part.remark.empty() ? "" : " (" + part.remark + ")");
    });
    return shares.empty() ? ""
                          : "Points: " + join(shares, ", ") + "." + (step.withheld.empty() ? "" : " " + step.withheld);
}

std::string other_reading_text(const StepGrade& step) {
    const OtherReading& other = step.other_reading.value();
    return "Read " + other.description + ", for " + points_text(other.score, step.max_score);
}

Names detail_lines(const Finding& finding) {
    if (!finding.repair) return finding.details;
    const auto rules = [](const char* verb, const std::vector<Rule>& all) {
        return all.empty() ? Names{} : Names{verb + listed(mapped(all, [](const Rule& rule) { return shown(rule); }))};
    };
    return concatenated(
        finding.details,
        {printable(
            "Repair: " +
            join(concatenated(rules("remove ", finding.repair->remove), rules("add ", finding.repair->add)), "; ") +
            ".")});
}

}  // namespace cfgrade
