#include "generator/sheets/worked_steps.hpp"

#include "generator/sheets/automaton_tuple.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::pair<Message, Message> title_and_idea(Algorithm kind) {
    switch (kind) {
        case Algorithm::useless_symbols: return {"title-useless-symbols"_message, "idea-useless-symbols"_message};
        case Algorithm::epsilon_rules: return {"title-epsilon-rules"_message, "idea-epsilon-rules"_message};
        case Algorithm::unit_rules: return {"title-unit-rules"_message, "idea-unit-rules"_message};
        case Algorithm::cycles: return {"title-cycles"_message, "idea-cycles"_message};
        case Algorithm::fresh_start: return {"title-fresh-start"_message, "idea-fresh-start"_message};
        case Algorithm::left_recursion: return {"title-left-recursion"_message, "idea-left-recursion"_message};
        case Algorithm::back_substitution: return {"title-back-substitution"_message, "idea-back-substitution"_message};
        case Algorithm::wrap_terminals: return {"title-wrap-terminals"_message, "idea-wrap-terminals"_message};
        case Algorithm::split_rules: return {"title-split-rules"_message, "idea-split-rules"_message};
        case Algorithm::left_factoring: return {"title-left-factoring"_message, "idea-left-factoring"_message};
        case Algorithm::left_corner: return {"title-left-corner"_message, "idea-left-corner"_message};
        case Algorithm::reversal_normal_form:
            return {"title-reversal-normal-form"_message, "idea-reversal-normal-form"_message};
    }
    return {};
}

Message phrase_for(Step::Kind kind) {
    switch (kind) {
        case Step::Kind::generating_rounds: return "step-generating"_message;
        case Step::Kind::reachable_rounds: return "step-reachable"_message;
        case Step::Kind::nullable_rounds: return "step-nullable"_message;
        case Step::Kind::non_generating_removed: return "step-non-generating-removed"_message;
        case Step::Kind::unreachable_removed: return "step-unreachable-removed"_message;
        case Step::Kind::empty_language: return "step-empty-language"_message;
        case Step::Kind::nullable_omitted: return "step-nullable-omitted"_message;
        case Step::Kind::epsilon_rules_removed: return "step-epsilon-rules-removed"_message;
        case Step::Kind::new_start: return "step-new-start"_message;
        case Step::Kind::fresh_start: return "step-fresh-start"_message;
        case Step::Kind::epsilon_dropped: return "step-epsilon-dropped"_message;
        case Step::Kind::unit_closure: return "step-unit-closure"_message;
        case Step::Kind::cycle_merged: return "step-cycle-merged"_message;
        case Step::Kind::ordering: return "step-ordering"_message;
        case Step::Kind::substitution: return "step-substitution"_message;
        case Step::Kind::direct_recursion: return "step-direct-recursion"_message;
        case Step::Kind::direct_recursion_with_epsilon: return "step-direct-recursion-with-epsilon"_message;
        case Step::Kind::nothing_to_do: return "step-nothing-to-do"_message;
        case Step::Kind::terminal_wrapped: return "step-terminal-wrapped"_message;
        case Step::Kind::prefix_factored: return "step-prefix-factored"_message;
        case Step::Kind::rule_split: return "step-rule-split"_message;
    }
    return {};
}

Message phrase_for(ConstructionStep::Kind kind) {
    switch (kind) {
        case ConstructionStep::Kind::expand: return "build-expand"_message;
        case ConstructionStep::Kind::match: return "build-match"_message;
        case ConstructionStep::Kind::shift: return "build-shift"_message;
        case ConstructionStep::Kind::reduce: return "build-reduce"_message;
        case ConstructionStep::Kind::accept_start: return "build-accept-start"_message;
        case ConstructionStep::Kind::read_and_expand: return "build-read-and-expand"_message;
        case ConstructionStep::Kind::push_start: return "build-push-start"_message;
        case ConstructionStep::Kind::expand_reversed: return "build-expand-reversed"_message;
        case ConstructionStep::Kind::flip_at_mark: return "build-flip-at-mark"_message;
        case ConstructionStep::Kind::new_bottom: return "build-new-bottom"_message;
        case ConstructionStep::Kind::pop_one_at_a_time: return "build-pop-one-at-a-time"_message;
        case ConstructionStep::Kind::drain: return "build-drain"_message;
        case ConstructionStep::Kind::detect_bottom: return "build-detect-bottom"_message;
        case ConstructionStep::Kind::start_triples: return "build-start-triples"_message;
        case ConstructionStep::Kind::move_triples: return "build-move-triples"_message;
        case ConstructionStep::Kind::balanced_pairs: return "build-balanced-pairs"_message;
        case ConstructionStep::Kind::backward_simulation: return "build-backward-simulation"_message;
    }
    return {};
}

slot::Set set_of(const Names& names) { return {mapped(names, nonterminal)}; }

/// `rounds` has what each round added.
Message with_rounds(const Message& sentence, const std::vector<Names>& rounds) {
    constexpr std::size_t most_shown = 30;
    Names so_far;
    std::vector<Message> shown;
    for (const Names& round : rounds) {
        append(so_far, round);
        if (shown.size() < most_shown)
            shown.push_back("round"_message.with("number", shown.size() + 1).with("set", set_of(so_far)));
    }
    if (rounds.size() > most_shown) shown.push_back("echo"_message.with("text", "…"));
    const SlotValue growth = shown.empty() ? SlotValue(set_of({})) : SlotValue(slot::Series{shown, "; "});
    return sentence.with("rounds", growth).with("set", set_of(so_far));
}

/// It has every slot that makes sense, since an instructor's own phrase may use any of them.
Message sentence_for(const Step& step) {
    const Message sentence =
        phrase_for(step.kind)
            .with("subject", Form{nonterminal(step.subject)})
            .with("before", step.before)
            .with("used", step.used)
            .with("after", step.after.empty() ? SlotValue("nothing"_message) : SlotValue(step.after));
    if (step.kind <= Step::Kind::nullable_rounds) return with_rounds(sentence, step.sets);
    const Names first = step.sets.empty() ? Names{} : step.sets[0];
    if (step.kind == Step::Kind::ordering) return sentence.with("order", slot::Ordering{first});
    return sentence.with("set", set_of(first))
        .with("new", first.empty() ? SlotValue("") : SlotValue(Form{nonterminal(first[0])}));
}

}  // namespace

std::string explain(const Writer& out, const Transformation& transformation) {
    const Message legend = out.format() == SheetFormat::text ? "changes-in-text"_message : "changes"_message;
    std::string text;
    const Grammar* before = &transformation.input;
    for (const Stage& stage : transformation.stages) {
        const auto [title, idea] = title_and_idea(stage.algorithm);
        text += out.heading(2, out.say(title)) + out.paragraph(out.say(idea));
        text += out.list(mapped(stage.steps, [&](const Step& step) { return out.say(sentence_for(step)); }));
        text += out.paragraph(out.say(legend)) + out.grammar(stage.result, before);
        before = &stage.result;
    }
    return text;
}

std::string explain(const Writer& out, const std::vector<ConstructionStep>& steps) {
    std::string text;
    for (const ConstructionStep& step : steps) {
        const bool is_idle = step.kind == ConstructionStep::Kind::move_triples && step.rules.empty();
        const bool only_pops = step.kind == ConstructionStep::Kind::move_triples && step.source[0].push.empty();
        Message sentence = only_pops ? "build-pop-triple"_message : phrase_for(step.kind);
        if (is_idle) sentence = "build-idle-move"_message;
        const SlotValue move = step.source.empty() ? SlotValue("") : SlotValue(step.source[0]);
        text += out.paragraph(out.say(sentence.with("subject", slot::Code{step.subject}).with("move", move)));
        if (!step.moves.empty()) text += transition_function(out, step.moves);
        if (!step.rules.empty()) text += out.grammar(make_grammar(step.rules[0].head, step.rules));
    }
    return text;
}

std::string explain_generating(const Writer& out, const Grammar& grammar) {
    return out.paragraph(
        out.say(sentence_for({.kind = Step::Kind::generating_rounds, .sets = generating_rounds(grammar)})));
}

}  // namespace cfgrade
