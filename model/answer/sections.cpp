// The text is cut into blocks at the headings, and each block goes to its step. A line that only resembles a heading
// counts if its step has no clear one.
#include "model/answer/sections.hpp"

#include <set>

#include "model/answer/assignments.hpp"
#include "model/answer/headings.hpp"
#include "model/answer/markup/markup.hpp"
#include "model/answer/prose.hpp"
#include "model/answer/remarks.hpp"
#include "model/answer/rule_start.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t foreign = Heading::foreign;

bool has_rules(const Lines& lines) {
    return any_of(lines, [](const LocatedText& line) {
        return !is_one_of(line[0], U"#%/") &&
               (find_arrow(line) != Chars::npos || line.chars.find_first_of(U"|δ") != Chars::npos ||
                clear_rule_start(line));
    });
}

struct Block {
    std::size_t step;
    Position heading;
    Lines lines;                ///< the heading's own words are the first, as a comment
    bool is_announced = false;  ///< as the answer, after working under the same heading
    Lines lead_in = {};
    bool opens_a_problem = false;  ///< it has the words between that heading and the first step's
    bool is_of_a_problem = false;  ///< that heading stands for the first step's
    bool is_a_guess = false;
};

/// A row or a move that begins with the state q1 is no heading for Q1.
bool names_a_state(const Line& line, const Heading& heading, const StepIds& steps) {
    if (heading.is_of_a_problem || heading.rest.empty() || line[0] == U'#') return false;
    if (heading.step == foreign) return true;
    const bool is_spelled_alike = line.has(to_code_points(steps.ids[heading.step]));
    return !is_spelled_alike && lower_case(steps.ids[heading.step]).starts_with('q');
}

/// The first block is what stands above the first heading.
std::vector<Block> blocks_of(const Lines& lines, const StepIds& steps, const ProseAnswers& prose, Topic topic) {
    Headings headings = named_headings(lines, steps);
    for (std::optional<Heading>& heading : headings) {
        // Such a step has its answer already, so this is a line like P1 = {S → a}.
        if (heading && !heading->is_of_a_problem && prose.of_step.contains(heading->step)) heading.reset();
    }
    for (std::size_t i = 0; i < lines.size() && topic == Topic::regular; ++i) {
        if (headings[i] && names_a_state(lines[i], *headings[i], steps)) headings[i].reset();
    }
    add_lettered_headings(lines, steps, headings);
    std::set<std::size_t> has_clear_heading;
    for (const auto& heading : headings) {
        if (heading && heading->is_clear) has_clear_heading.insert(heading->step);
    }
    std::vector<Block> blocks{{foreign, {}, {}}};
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::optional<Heading>& heading = headings[i];
        if (heading && heading->is_of_a_problem && has_clear_heading.contains(heading->step)) {
            blocks.push_back({.step = foreign, .heading = lines[i].place(), .lines = {}, .opens_a_problem = true});
            continue;
        }
        if (!heading || (!heading->is_clear && has_clear_heading.contains(heading->step))) {
            blocks.back().lines.push_back(lines[i]);
            continue;
        }
        LocatedText words;
        words.add(U"## ", lines[i].place());
        words.add(lines[i].slice(
            0, heading->rest.has(U"|") || find_arrow(heading->rest) != Chars::npos || heading->rest.has_one_of(U"=:")
                   ? lines[i].size() - heading->rest.size()
                   : Chars::npos));
        blocks.push_back(
            {heading->step, lines[i].place(), {lines[i].with_text(words)}, announces_the_answer(words.chars)});
        blocks.back().is_of_a_problem = heading->is_of_a_problem;
        blocks.back().is_a_guess = heading->is_a_guess;
        // Words after a heading describe the step.
        const LocatedText& rest = heading->rest;
        const bool may_be_an_expression = topic == Topic::regular && rest.has_one_of(U"*+∪^");
        const bool is_description =
            !heading->opens_the_answer && !may_be_an_expression && find_arrow(rest) == Chars::npos &&
            rest.chars.find_first_of(U"{=:|") == Chars::npos &&
            (lines[i][0] == U'#' || rest[0] == U'(' || (!heading->is_clear && !heading->is_of_a_problem));
        if (!rest.empty() && !is_description) blocks.back().lines.push_back(lines[i].with_text(rest));
        const bool is_first = (blocks.size() == 2 && heading->step == 0) || blocks[blocks.size() - 2].opens_a_problem;
        if (is_first || tuple_in(rest.chars)) blocks.back().lead_in = blocks[blocks.size() - 2].lines;
    }
    return blocks;
}

bool states_a_set_or_an_ordering(const LocatedText& line) {
    return any_of(assignments_in(line.chars),
                  [](const Assignment& stated) { return stated.is_set() || is_one_of(U'<', stated.value); });
}

void note_unclaimed(Lines lines, const Names& ids, Sections& sections) {
    std::erase_if(lines, [](const LocatedText& line) { return line.empty() || is_one_of(line[0], U"#%/"); });
    if (lines.empty()) return;
    const int first = lines.front().number, last = lines.back().number;
    const Message note = first == last ? "line-under-no-heading"_message : "lines-under-no-heading"_message;
    sections.notes.push_back({{first, 0}, note.with("first", first).with("last", last).with("steps", ids)});
}

Sections split_at_headings(const Lines& lines, const StepIds& steps, const ProseAnswers& prose, Topic topic) {
    const Names& ids = steps.ids;
    std::vector<Block> blocks = blocks_of(lines, steps, prose, topic);
    const auto is_answered = [&](std::size_t step) {
        return any_of(blocks, [&](const Block& block) { return block.step == step && has_rules(block.lines); });
    };
    const bool has_heading =
        !prose.of_step.empty() || any_of(blocks, [](const Block& block) { return block.step != foreign; });
    Sections sections{std::vector<Section>(ids.size()), {}};
    if (ids.size() == 1 && !is_answered(0) && (!has_heading || has_rules(blocks[0].lines))) {
        for (Block& block : blocks) block.step = 0;
    } else if (!has_heading && any_of(blocks, [](const Block& block) { return has_rules(block.lines); })) {
        for (std::size_t i = 0; i < ids.size(); ++i) {
            sections.of_step[i].errors.push_back({{}, "no-heading"_message.with("step", ids[i])});
        }
        return sections;
    } else if (!is_answered(0) && has_rules(blocks[0].lines) &&
               !any_of(blocks, [](const Block& block) { return block.step == 0; })) {
        blocks[0].step = 0;
        sections.notes.push_back({blocks[0].lines[0].place(), "rules-above-headings"_message.with("step", ids[0])});
    }

    // The first step looks among these for what it asks, so they are not without a use.
    if (blocks.size() > 1 && blocks[0].step == foreign && blocks[1].step == 0 && !has_rules(blocks[0].lines))
        std::erase_if(blocks[0].lines, states_a_set_or_an_ordering);

    // A heading that comes twice is harmless, unless it may be a slip for one that is missing.
    std::vector<bool> has_answer(ids.size());
    std::set<std::size_t> headed;
    for (const Block& block : blocks) headed.insert(block.step);
    for (const auto& [step, answer] : prose.of_step) headed.insert(step);
    const bool lacks_a_heading = headed.size() - headed.count(foreign) < ids.size();
    std::size_t previous = foreign;
    for (Block& block : blocks) {
        if (block.step == foreign) {
            if (block.opens_a_problem) previous = foreign;
            if (previous != foreign && has_rules(block.lines)) append(sections.of_step[previous].sequel, block.lines);
            note_unclaimed(block.lines, ids, sections);
            continue;
        }
        previous = block.step;
        Section& section = sections.of_step[block.step];
        if (has_rules(block.lines)) {
            if (has_answer[block.step] && lacks_a_heading && !block.is_announced && section.errors.empty()) {
                section.errors.push_back({block.heading, "second-answer"_message});
            }
            has_answer[block.step] = true;
        }
        if (section.heading.line == 0) section.heading = block.heading;
        if (!section.is_present) section.lead_in = std::move(block.lead_in);
        section.is_present = true;
        if (block.is_a_guess) section.guess = {block.heading, "guess-step"_message.with("step", ids[block.step])};
        section.may_hold_later_steps |= block.is_of_a_problem;
        std::move(block.lines.begin(), block.lines.end(), std::back_inserter(section.lines));
    }
    return sections;
}

void add_prose(const ProseAnswers& prose, const std::vector<ExerciseStep>& steps, Sections& sections) {
    for (const auto& [step, answer] : prose.of_step)
        sections.of_step[step] = {.is_present = true, .heading = answer.heading, .prose = answer.text};
    std::map<std::size_t, ProseAnswers::Mention> mentions = prose.mentions;
    // The answers that follow a proof under no known heading have become a part of it.
    for (const auto& [step, answer] : prose.of_step) {
        for (std::size_t later = step + 1;
             !answer.text.empty() && later < steps.size() && !sections.of_step[later].is_present; ++later) {
            if (!steps[later].task.is_marked_by_hand)
                mentions.emplace(later, ProseAnswers::Mention{answer.heading, step});
        }
    }
    for (const auto& [step, mention] : mentions) {
        Section& section = sections.of_step[step];
        const Diagnostic doubt{
            mention.at,
            "guess-heading-in-prose"_message.with("step", steps[step].id).with("other", steps[mention.in].id)};
        if (section.is_present) {
            section.guess = doubt;
        } else {
            section.errors.push_back(doubt);
        }
    }
}

}  // namespace

Sections split_sections(const Lines& lines, const Names& ids) {
    return split_at_headings(lines, {ids}, {}, Topic::context_free);
}

Topic topic_of(const Exercise& exercise) {
    return any_of(exercise.parts(), [](const Exercise& part) { return part.is_regular(); }) ? Topic::regular
                                                                                            : Topic::context_free;
}

Sections split_answer(const std::string& text, const Alphabet& alphabet, const Exercise& exercise, Topic topic) {
    const StepIds steps = step_ids_of(exercise);
    const Names& ids = steps.ids;
    const ProseAnswers prose = prose_answers_in(text, exercise);
    const Lines lines = plain_lines(prose.of_step.empty() ? text : prose.rest, alphabet, topic);
    Sections sections = split_at_headings(lines, steps, prose, topic);
    add_prose(prose, exercise.all_steps(), sections);
    // Without any heading, answers of different kinds can still be told apart.
    const Names tasks = mapped(exercise.steps, [](const ExerciseStep& step) { return step.task.name; });
    const bool has_none = !any_of(sections.of_step, [](const Section& section) { return section.is_present; });
    if (has_none && !lines.empty() && tasks.size() > 1 && NameSet(tasks.begin(), tasks.end()).size() == tasks.size()) {
        sections = {std::vector<Section>(ids.size()), {}};
        sections.of_step[0] = {.is_present = true,
                               .lines = lines,
                               .may_hold_later_steps = true,
                               .guess = {{}, "guess-step"_message.with("step", ids[0])}};
    }
    return sections;
}

}  // namespace cfgrade
