// A proof may hold anything: rules, lines that begin with "G1 =" or "b)", a lone $ or an open LaTeX environment. So it
// is cut out before the markup of the file is undone, and only a firm heading of a step that has had none ends it.
// Where that passes over what may be a heading after all, the step is told.
#include "model/answer/prose.hpp"

#include "model/answer/attempts.hpp"
#include "model/answer/headings.hpp"
#include "model/answer/markup/markup.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

bool is_a_comment_of_the_form(const std::string& line) { return line.starts_with("// "); }

Line by_itself(const std::string& typed, const Alphabet& alphabet) {
    constexpr std::size_t longest_read = 200;
    if (is_a_comment_of_the_form(typed) || trimmed(typed).empty()) return {};
    const Lines lines = plain_lines(shortened(typed, longest_read), alphabet);
    return lines.empty() ? Line{} : lines[0];
}

class ProseCutter {
public:
    ProseCutter(const std::string& text, const Exercise& exercise)
        : steps_(exercise.all_steps()), ids_(step_ids_of(exercise)), typed_(lines_of(text)) {
        if (typed_.size() > limits::lines) throw InputError("too-many-lines"_message.with("limit", limits::lines));
        const Alphabet no_terminals(Names{});
        lines_ = mapped(typed_, [&](const std::string& line) { return by_itself(line, no_terminals); });
        headings_ = named_headings(lines_, ids_);
        add_letters();
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            if (is_firm(i)) last_firm_[heading(i).step] = i;
            if (is_firm(i) && is_bare(i)) last_bare_[heading(i).step] = i;
        }
    }

    ProseAnswers cut() && {
        if (steps_.size() == 1 && last_firm_.empty()) open_ = 0;
        for (std::size_t i = 0; i < lines_.size(); ++i) take(i);
        for (auto& [step, answer] : found_.of_step) answer.text = trimmed(answer.text);
        for (const auto& [step, mention] : faint_mentions_) {
            if (!headed_.contains(step)) found_.mentions.emplace(step, mention);
        }
        std::erase_if(found_.mentions, [&](const auto& entry) { return found_.of_step.contains(entry.first); });
        found_.rest = join(typed_, "\n") + "\n";
        return std::move(found_);
    }

private:
    [[nodiscard]] const Heading& heading(std::size_t line) const { return headings_[line].value(); }
    [[nodiscard]] bool has_a_step(std::size_t line) const {
        return headings_[line] && heading(line).step != Heading::foreign;
    }
    [[nodiscard]] bool is_bare(std::size_t line) const { return heading(line).rest.empty() || lines_[line][0] == U'#'; }
    /// Unlike "G1 = (…)", "G1 is a grammar" and "Step 1".
    [[nodiscard]] bool is_firm(std::size_t line) const {
        if (!has_a_step(line)) return false;
        const Heading& own = heading(line);
        if (own.is_of_a_problem) return is_bare(line) || lines_[line].has(U":") || lines_[line].has(U"(");
        return own.is_a_letter || (own.is_clear && (is_bare(line) || own.has_a_colon || own.rest[0] == U'('));
    }

    /// A sentence that begins with an id must not keep them from counting.
    void add_letters() {
        Headings firm = headings_;
        for (std::size_t i = 0; i < firm.size(); ++i) {
            if (!is_firm(i)) firm[i].reset();
        }
        add_lettered_headings(lines_, ids_, firm);
        for (std::size_t i = 0; i < firm.size(); ++i) {
            if (firm[i]) headings_[i] = std::move(firm[i]);
        }
    }

    [[nodiscard]] std::size_t problem_of(std::size_t step) const {
        return count_where(ids_.first_steps, [&](std::size_t first) { return first <= step; });
    }

    [[nodiscard]] bool begins_its_step(std::size_t line) const {
        const Heading& own = heading(line);
        const auto comes_later = [&](const std::map<std::size_t, std::size_t>& last) {
            return last.contains(own.step) && last.at(own.step) > line;
        };
        if (!open_) {
            const bool is_an_equation = lines_[line].has(U"=") && !own.has_a_colon;
            return is_firm(line) ||
                   (!last_firm_.contains(own.step) && (!steps_[own.step].task.is_marked_by_hand || !is_an_equation));
        }
        // Whoever heads a proof with "2." heads the next answer with "3.".
        if (!is_firm(line)) return is_faintly_headed_ && !last_firm_.contains(own.step) && own.step > *open_;
        if (own.is_a_letter && !is_digit(lines_[line][0])) return problem_of(own.step) == problem_of(*open_);
        if (own.is_of_a_problem) return problem_of(own.step) != problem_of(*open_) && !headed_.contains(own.step);
        const bool goes_on = steps_[own.step].task.is_marked_by_hand;
        return goes_on || (!headed_.contains(own.step) && !comes_later(last_bare_));
    }

    void begin_step(std::size_t line) {
        const Heading& own = heading(line);
        if (!own.is_of_a_problem || !last_firm_.contains(own.step) || last_firm_.at(own.step) == line)
            headed_.insert(own.step);
        open_ = steps_[own.step].task.is_marked_by_hand ? std::optional(own.step) : std::nullopt;
        if (!open_) return;
        const Position at{static_cast<int>(line) + 1, 1};
        is_faintly_headed_ = !is_firm(line);
        std::string& text = found_.of_step.try_emplace(own.step, ProseAnswers::Answer{at}).first->second.text;
        if (!own.rest.empty() && lines_[line][0] != U'#')
            text += from_column(typed_[line], own.rest.place().column) + "\n";
        // The letters that follow count from this problem's first step.
        typed_[line] = own.is_of_a_problem ? "Problem " + std::to_string(problem_of(own.step)) : "";
        for (std::size_t later = own.step + 1; own.is_of_a_problem && later < steps_.size(); ++later) {
            if (problem_of(later) == problem_of(own.step))
                faint_mentions_.emplace(later, ProseAnswers::Mention{at, own.step});
        }
    }

    static std::string from_column(const std::string& line, int column) {
        const std::u32string chars = to_code_points(line);
        std::size_t at = std::min<std::size_t>(std::max(column, 1) - 1, chars.size());
        // The markup that opens the rest has no place among its characters.
        while (at > 0 && is_one_of(chars[at - 1], U"$`")) --at;
        return to_utf8(chars.substr(at));
    }

    void take(std::size_t line) {
        if (has_a_step(line) && begins_its_step(line)) return begin_step(line);
        if (!open_) return;
        const Position at{static_cast<int>(line) + 1, 1};
        if (has_a_step(line) && heading(line).is_clear && !heading(line).is_a_letter)
            (is_firm(line) ? found_.mentions : faint_mentions_)
                .emplace(heading(line).step, ProseAnswers::Mention{at, *open_});
        // "Correction of G1:"
        const auto words =
            announces_an_attempt(lines_[line]) ? pieces(lines_[line].chars, U" :.,") : std::vector<std::u32string>{};
        for (std::size_t step = 0; step < steps_.size() && !words.empty(); ++step) {
            if (contains(words, to_code_points(steps_[step].id)))
                found_.mentions.emplace(step, ProseAnswers::Mention{at, *open_});
        }
        std::string& text = found_.of_step[*open_].text;
        const bool is_the_form = text.empty() && (is_a_comment_of_the_form(typed_[line]) || typed_[line].empty());
        // It ends the document, of which the other answers need both ends.
        if (typed_[line].starts_with("\\end{document}")) return;
        if (!is_the_form) text += typed_[line] + "\n";
        typed_[line].clear();
    }

    std::vector<ExerciseStep> steps_;
    StepIds ids_;
    Names typed_;
    Lines lines_;
    Headings headings_;
    std::map<std::size_t, std::size_t> last_firm_, last_bare_;  ///< by step, the line
    std::set<std::size_t> headed_;
    std::optional<std::size_t> open_;  ///< the step whose prose this is
    bool is_faintly_headed_ = false;
    std::map<std::size_t, ProseAnswers::Mention> faint_mentions_;  ///< which matter only if their step gets no heading
    ProseAnswers found_;
};

}  // namespace

ProseAnswers prose_answers_in(const std::string& text, const Exercise& exercise) {
    const auto has_some = [](const Exercise& problem) {
        return any_of(problem.steps, [](const ExerciseStep& step) { return step.task.is_marked_by_hand; });
    };
    return any_of(exercise.parts(), has_some) ? ProseCutter(text, exercise).cut() : ProseAnswers{};
}

bool has_any_writing(const std::string& text) {
    return any_of(lines_of(text), [](const std::string& typed) {
        const std::string line = trimmed(typed);
        return !line.empty() && !line.starts_with("//") && !line.ends_with(':') && !line.ends_with('=');
    });
}

}  // namespace cfgrade
