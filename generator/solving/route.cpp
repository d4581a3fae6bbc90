#include "generator/solving/route.hpp"

#include "checker/forms/properties.hpp"
#include "checker/report/wording.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/transform/automaton_forms.hpp"
#include "model/transform/automaton_to_grammar.hpp"
#include "model/transform/grammar_to_automaton.hpp"
#include "model/transform/normal_forms.hpp"

namespace cfgrade {
namespace {

[[noreturn]] void no_route(const std::string& property) {
    throw InputError("no-way-to-property"_message.with("property", Message::of_family("part", property)));
}

void try_for_ll1(Transformation& work, TransformOptions options) {
    options.epsilon_variant = true;
    make_free_of_left_recursion(work, options);
    make_left_factored(work, options);
}

}  // namespace

// One form can undo another, as removing left recursion can leave unit rules, so the table is gone through again.
void establish(Transformation& work, const Names& properties, const TransformOptions& options) {
    constexpr int passes = 3;
    for (int pass = 0; pass <= passes; ++pass) {
        const std::size_t stages = work.stages.size();
        std::string unmet;
        for (const GrammarProperty& property : grammar_properties()) {
            if (!contains(properties, property.name) ||
                check_property(property.name, work.result(), options.conventions).holds())
                continue;
            unmet = property.name;
            if (property.establish != nullptr && pass < passes) property.establish(work, options);
            if (property.name == "ll1" && options.tries_for_ll1 && pass == 0) try_for_ll1(work, options);
        }
        if (unmet.empty()) return;
        if (work.stages.size() == stages) no_route(unmet);
    }
}

void establish(Construction<Automaton>& work, const Names& properties) {
    const std::optional<Acceptance> acceptance = required_acceptance(properties);
    const auto holds = [&](const std::string& name) { return check_property(name, work.result).holds(); };
    if (can_flip(work.result) && !all_of(properties, holds)) {
        // A new bottom would change what a flip does, so the way leads through a grammar.
        const Construction<Grammar> grammar = to_grammar(work.result);
        work = flip_automaton(grammar.result, work.result.flips);
        work.steps = concatenated(grammar.steps, work.steps);
        work.result.acceptance = acceptance.value_or(work.result.acceptance);
    } else if (acceptance) {
        make_accept_by(work, *acceptance);
    }
    if (contains(properties, "ordinary")) make_ordinary(work);
    for (const std::string& name : properties) {
        if (!holds(name)) no_route(name);
    }
}

Route automaton_for(const Grammar& grammar, std::optional<int> marks, Method method, const Names& properties,
                    const TransformOptions& options) {
    if (contains(properties, "top-down")) method = Method::standard;
    if (contains(properties, "bottom-up")) method = Method::bottom_up;
    Route route;
    Construction<Automaton> work;
    if (has_marks(grammar)) {
        work = flip_automaton(grammar, mark_bound(grammar, marks));
        work.result.acceptance = required_acceptance(properties).value_or(work.result.acceptance);
    } else if (method == Method::from_gnf || contains(properties, "deterministic")) {
        route.transformation = {grammar};
        make_weak_gnf(*route.transformation, options);
        work = gnf_automaton(route.transformation->result());
    } else {
        work = method == Method::bottom_up ? bottom_up_automaton(grammar) : top_down_automaton(grammar);
    }
    establish(work, properties);
    route.construction = std::move(work.steps);
    route.automaton = std::move(work.result);
    return route;
}

std::size_t rules_on_the_way(const Transformation& work) {
    std::set<Rule> written;
    for (const Stage& stage : work.stages) {
        written.insert(stage.result.rules.begin(), stage.result.rules.end());
        for (const Step& step : stage.steps) written.insert(step.after.begin(), step.after.end());
    }
    for (const Grammar* end : {&work.input, &work.result()}) {
        for (const Rule& rule : end->rules) written.erase(rule);
    }
    return written.size();
}

std::string ask_prefix(Ask ask, const Phrasebook& phrases) {
    if (ask == Ask::nullable) return "N_ε = ";
    return Wording(phrases).say(Message::of_family("typed", keyword(ask))) + (ask == Ask::ordering ? ": " : " = ");
}

Names stated_lines(const Route& route, const Phrasebook& phrases) {
    Names lines;
    for (const auto& [ask, names] : route.stated)
        lines.push_back(ask_prefix(ask, phrases) +
                        (ask == Ask::ordering ? join(names, " < ") : "{" + join(names, ", ") + "}"));
    return lines;
}

std::string answer_text(const Route& route) {
    if (route.automaton) return write_text(*route.automaton);
    return join(concatenated(stated_lines(route, Phrasebook()), {write_text(route.transformation.value().result())}),
                "\n");
}

}  // namespace cfgrade
