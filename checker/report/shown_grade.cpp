// Platforms cut off or refuse a long report. So each step gets an equal share of a fixed size, of which the answer as
// read may take a quarter and the notes an eighth; findings are shown for as long as the share lasts.
#include "checker/report/shown_grade.hpp"

#include <cmath>

#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t report_bytes = 26'000;
constexpr std::size_t most_violations = 5;  ///< of one property
constexpr std::size_t most_tree_nodes = 150;

Message outcome_of(const StepGrade& step) {
    if (step.status == Status::missing) return "outcome-missing"_message;
    if (step.status == Status::unreadable) return "outcome-unreadable"_message;
    if (step.awaits_marking()) return "outcome-to-be-marked"_message;
    if (step.status == Status::review) return "outcome-review"_message;
    if (step.is_right()) return "outcome-right"_message;
    return step.score > 0 ? "outcome-partly-right"_message : "outcome-wrong"_message;
}

Message summary_of(const Grade& grade, const Wording& wording) {
    const Message score = total_message(grade);
    Names labels;
    if (!grade.title.empty()) labels.push_back(shortened(wording.title(grade.title), 120));
    if (const auto& student = grade.student)
        labels.push_back(
            shortened(student->name.empty() ? student->id : student->name + " (" + student->id + ")", 120));
    return labels.empty() ? score : "summary"_message.with("label", join(labels, ", ")).with("score", score);
}

Message agreement_of(const std::optional<Verdict>& verdict) {
    if (!verdict || !verdict->passes()) return {};
    if (verdict->kind == Verdict::Kind::proved) return "language-proved"_message;
    return "language-bounded"_message.with("length", verdict->length);
}

/// Two decimals, unless that would look like no points or like all.
double as_written(double score, double most) {
    const double rounded = std::round(score * 100) / 100;
    return rounded != 0 && rounded < most ? rounded : score;
}

/// In points if they come out even, and otherwise by how much of each share was earned.
Message shares_of(const StepGrade& step) {
    if (step.parts.empty()) return {};
    double total = 0;
    for (const ScorePart& part : step.parts) total += part.weight;
    const auto most_of = [&](const ScorePart& part) { return rounded_score(step.max_score * part.weight / total); };
    const bool are_even = step.parts.size() == 1 || all_of(step.parts, [&](const ScorePart& part) {
                              const double most = most_of(part), earned = rounded_score(most * part.earned);
                              return std::round(most * 100) / 100 == most && std::round(earned * 100) / 100 == earned;
                          });
    const auto is_plainly_earned = [](const ScorePart& part) { return part.earned == 1 && part.remark.empty(); };
    if (!are_even && all_of(step.parts, is_plainly_earned)) return {};
    const bool are_equal =
        all_of(step.parts, [&](const ScorePart& part) { return part.weight == step.parts[0].weight; });
    const std::vector<Message> shares = mapped(step.parts, [&](const ScorePart& part) {
        Message share = are_equal ? "share-in-percent"_message : "share-with-weight"_message;
        if (are_even) share = "share"_message;
        const bool is_about_moves = part.name == "no-epsilon" && step.value.is_finite_automaton();
        share =
            share.with("name", is_about_moves ? "part-no-epsilon-moves"_message : Message::of_family("part", part.name))
                .with("earned", as_written(most_of(part) * part.earned, most_of(part)))
                .with("most", most_of(part))
                .with("percent", as_written(part.earned, 1) * 100)
                .with("weight", part.weight);
        return part.remark.empty() ? share
                                   : "share-with-remark"_message.with("share", share).with("remark", part.remark);
    });
    return (are_even ? "shares"_message : "shares-in-percent"_message).with("shares", slot::Series{shares, ", "});
}

Message repair_message(const AutomatonRepair& repair) {
    std::vector<Message> changes;
    for (const Move& move : repair.remove) changes.push_back("remove-move"_message.with("move", move));
    for (const Move& move : repair.add) changes.push_back("add-move"_message.with("move", move));
    if (!repair.finals_removed.empty())
        changes.push_back("remove-finals"_message.with("states", repair.finals_removed));
    if (!repair.finals_added.empty()) changes.push_back("add-finals"_message.with("states", repair.finals_added));
    if (repair.acceptance) changes.push_back("change-acceptance"_message.with("way", keyword(*repair.acceptance)));
    return "repair-of-automaton"_message.with("changes", slot::Series{changes, "; "});
}

Message repair_message(const Repair& repair) {
    Message message = "repair-by-replacing"_message;
    if (repair.add.empty()) message = "repair-by-removing"_message;
    if (repair.remove.empty()) message = "repair-by-adding"_message;
    return message.with("removed", repair.remove).with("added", repair.add);
}

/// At most `most` notes, and then one that counts the rest.
std::vector<ShownNote> shown_notes(std::vector<Diagnostic> notes, std::size_t most, const Wording& wording) {
    if (const std::size_t all = notes.size(); all > most + 1) {
        notes.resize(most);
        notes.push_back({{}, "and-more"_message.with("count", all - most)});
    }
    return mapped(notes, [&](const Diagnostic& note) {
        return ShownNote{note.at, note.message.key(), shortened(wording.line(note.message), 240)};
    });
}

class StepPresenter {
public:
    StepPresenter(const Wording& wording, std::size_t bytes) : wording_(wording), bytes_(bytes) {}

    [[nodiscard]] ShownStep show(const StepGrade& step) const {
        ShownStep shown{.grade = &step,
                        .outcome = wording_.say(outcome_of(step)),
                        .points = wording_.say(points_message(step.score, step.max_score)),
                        .notes = shown_notes(step.notes, std::max<std::size_t>(1, bytes_ / 8 / 250), wording_),
                        .agreement = wording_.say(agreement_of(step.language)),
                        .shares = wording_.say(shares_of(step)),
                        .withheld = wording_.say(step.withheld),
                        .as_read = echo(step.as_read, bytes_ / 4)};
        if (!shown.shares.empty() && !shown.withheld.empty()) shown.shares += " " + shown.withheld;
        std::size_t used = shown.as_read.size() + 300;
        if (const auto& other = step.other_reading) {
            const Message heading = "other-reading"_message.with("other", other->description)
                                        .with("points", points_message(other->score, step.max_score));
            shown.other_reading = {shortened(wording_.line(other->description), 200),
                                   shortened(wording_.line(other->settlement), 200), wording_.line(heading),
                                   echo(other->as_read, bytes_ / 6)};
            used += shown.other_reading->as_read.size() + 400;
        }
        shown.findings = as_many_as_fit(findings_of(step), used);
        return shown;
    }

private:
    [[nodiscard]] std::string echo(const Echo& messages, std::size_t bytes) const {
        std::string text;
        for (const Message& message : messages) {
            text += wording_.say(message);
            if (!text.ends_with('\n')) text += '\n';
        }
        return wording_.first_lines(printable_lines(text), bytes);
    }

    [[nodiscard]] std::vector<ShownFinding> findings_of(const StepGrade& step) const {
        std::vector<ShownFinding> shown;
        std::map<std::string, std::size_t> seen;  // violations, by property
        for (const Finding& finding : step.findings) {
            const std::size_t rank = finding.violations > 0 ? ++seen[finding.kind] : 0;
            if (rank <= most_violations) shown.push_back(finding_in_words(finding));
            if (rank == most_violations + 1)
                shown.back().details.push_back(
                    wording_.say("and-more-of-this-kind"_message.with("count", finding.violations - most_violations)));
        }
        return shown;
    }

    [[nodiscard]] ShownFinding finding_in_words(const Finding& finding) const {
        const auto detail_text = [&](const Message& detail) {
            return shortened(wording_.line(detail), std::min<std::size_t>(700, bytes_ / 16));
        };
        const std::size_t longest = finding.kind == "override" ? 1'000 : 400;
        Message repair = finding.repair ? repair_message(*finding.repair) : Message{};
        if (finding.automaton_repair) repair = repair_message(*finding.automaton_repair);
        return {&finding, shortened(wording_.line(finding.message), longest), mapped(finding.details, detail_text),
                shortened(wording_.line(repair), 700),
                filtered(finding.trees, [](const ParseTree& tree) { return tree.nodes.size() <= most_tree_nodes; })};
    }

    [[nodiscard]] std::vector<ShownFinding> as_many_as_fit(std::vector<ShownFinding> findings, std::size_t used) const {
        // A finding also costs its file name, its source line and its caret.
        constexpr std::size_t overhead = 450;
        for (std::size_t i = 0; i < findings.size(); ++i) {
            used += overhead + findings[i].text.size() + join(findings[i].details, "").size();
            if (i == 0 || used <= bytes_ * 7 / 8) continue;
            findings[i - 1].details.push_back(wording_.say("and-more"_message.with("count", findings.size() - i)));
            return subrange(findings, 0, i);
        }
        return findings;
    }

    const Wording& wording_;
    std::size_t bytes_;
};

}  // namespace

Message points_message(double score, double max_score) {
    return "score"_message.with("score", as_written(score, max_score)).with("most", max_score);
}

Message total_message(const Grade& grade) {
    const Message points = points_message(grade.score(), grade.max_score());
    const auto awaits_marking = [](const StepGrade& step) { return step.awaits_marking(); };
    if (all_of(grade.steps, awaits_marking) ||
        (any_of(grade.steps, awaits_marking) && grade.status_before_marking() != Status::review))
        return "score-before-marking"_message.with("points", points);
    if (grade.status() == Status::review) return "score-so-far"_message.with("points", points);
    if (grade.score() == grade.sum_of_steps()) return points;
    if (grade.sum_of_steps() < 0) return "score-from-negative"_message.with("points", points);
    return "score-from-sum"_message.with("points", points)
        .with("sum", as_written(grade.sum_of_steps(), grade.max_score()));
}

Names ShownFinding::details_and_repair() const { return repair.empty() ? details : concatenated(details, {repair}); }

ShownGrade::ShownGrade(const Grade& whole, const Phrasebook& phrases)
    : grade(whole),
      wording(phrases),
      summary(wording.line(summary_of(whole, wording))),
      notes(shown_notes(whole.notes, 5, wording)) {
    const StepPresenter presenter(wording, report_bytes / whole.steps.size());
    steps = mapped(whole.steps, [&](const StepGrade& step) { return presenter.show(step); });
}

}  // namespace cfgrade
