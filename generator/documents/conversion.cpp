#include "generator/documents/conversion.hpp"

#include "checker/forms/properties.hpp"
#include "checker/report/wording.hpp"
#include "generator/documents/analyses.hpp"
#include "generator/documents/sheets.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/sheets/worked_steps.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/document.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/jflap.hpp"
#include "model/notation/json.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/latex_writer.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/operations.hpp"
#include "model/reversal.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/transform/automaton_to_grammar.hpp"
#include "model/transform/grammar_to_automaton.hpp"

namespace cfgrade {

Names Conversion::forms() {
    const auto has_route = [](const std::string& name) { return grammar_property(name).establish != nullptr; };
    return concatenated(
        filtered(property_names().of_grammars, has_route),
        {"grammar",          "pda-top-down",     "pda-bottom-up", "pda-from-gnf", "flip-pda",     "ordinary",
         "final-state",      "empty-stack",      "both",          "ll1",          "first-follow", "ll1-table",
         "finite-automaton", "deterministic",    "total",         "minimal",      "regex",        "right-linear",
         "left-linear",      "strictly-regular", "complement",    "reversal",     "star"});
}

Names Conversion::notations() {
    return {"text", "json", "latex", "markdown", "jflap", "bnf", "html", "rules", "dot", "table"};
}

void Conversion::take(Route leg) {
    value_ = leg.result();
    legs_.emplace_back(std::move(leg));
    remarks_.clear();
}

bool Conversion::convert_as_regular(const std::string& form) {
    const std::optional<LanguageOperation> operation = from_keyword<LanguageOperation>(form);
    const bool is_linear = form == "right-linear" || form == "left-linear" || form == "strictly-regular";
    const bool is_a_property = form == "total" || form == "minimal" ||
                               (form == "deterministic" && !value_.is_automaton()) ||
                               (form == "no-epsilon" && value_.is_regular());
    if (!operation && !is_linear && !is_a_property && form != "regex" && form != "finite-automaton" &&
        !value_.is_regular())
        return false;
    if (!finite_automaton_of(value_)) throw InputError("not-plainly-regular"_message);
    RegularWork work{value_};
    if (operation)
        work.apply(*operation, nullptr);
    else if (form == "regex")
        work.to_regex();
    else if (is_a_property || form == "finite-automaton")
        work.establish({form});
    else
        work.to_grammar({form});
    value_ = work.value;
    legs_.emplace_back(std::move(work));
    return !value_.is_grammar() || is_linear;
}

const Grammar& Conversion::as_grammar() {
    if (value_.is_automaton()) {
        Construction<Grammar> made = to_grammar(value_.automaton());
        marks_ = value_.automaton().flips;
        take({.construction = std::move(made.steps), .transformation = Transformation{std::move(made.result)}});
    }
    return value_.grammar();
}

void Conversion::convert(const std::string& form, const TransformOptions& options) {
    if (!analysis_.empty()) throw SetupError(analysis_ + " must come last in --to");
    if (convert_as_regular(form)) return;
    const bool is_of_automata = contains(property_names().of_automata, form);
    if (is_of_automata && value_.is_automaton()) {
        Construction<Automaton> work{value_.automaton()};
        establish(work, {form});
        return take({.construction = std::move(work.steps), .automaton = std::move(work.result)});
    }
    const Grammar grammar = as_grammar();
    if (contains(analysis_names(), form)) {
        analysis_ = form;
    } else if (form == "flip-pda") {
        Construction<Automaton> made = flip_automaton(grammar, mark_bound(grammar, marks_));
        take({.construction = std::move(made.steps), .automaton = std::move(made.result)});
    } else if (is_of_automata || form.starts_with("pda-")) {
        if (has_marks(grammar) && !is_of_automata) throw InputError("marks-need-flips"_message);
        Method method = Method::standard;
        if (form == "pda-bottom-up") method = Method::bottom_up;
        if (form == "pda-from-gnf") method = Method::from_gnf;
        take(automaton_for(grammar, marks_, method, is_of_automata ? Names{form} : Names{}));
    } else if (form == "reversal-normal-form") {
        const ReversalNormalForm normal = reversal_normal_form(grammar, mark_bound(grammar, marks_));
        take({.transformation = Transformation{normal.grammar}});
        for (const auto& [name, range] : normal.ranges) {
            const Message marks = range.first == range.last
                                      ? "generates-one-mark"_message.with("number", range.first)
                                      : "generates-marks"_message.with("first", range.first).with("last", range.last);
            remarks_.push_back(marks.with("name", name).with("count", range.total));
        }
        remarks_.push_back(normal.middle.empty() ? "no-middle-mark"_message
                                                 : "middle-mark"_message.with("names", join(normal.middle, ", ")));
    } else if (form != "grammar") {
        Transformation work{grammar};
        establish(work, {form}, options);
        take({.transformation = std::move(work)});
    }
}

std::vector<Message> Conversion::notes(const Names& order) const {
    std::vector<Message> found;
    Names ordered;
    for (const auto& each : legs_) {
        const Route* leg = std::get_if<Route>(&each);
        if (leg == nullptr || !leg->transformation) continue;
        for (const Stage& stage : leg->transformation->stages) {
            if (stage.algorithm == Algorithm::left_corner) found.push_back("used-left-corner"_message);
            if (stage.algorithm == Algorithm::left_recursion && stage.steps[0].kind == Step::Kind::ordering)
                append(ordered, stage.steps[0].sets[0]);
        }
    }
    const Names unused = filtered(order, [&](const std::string& name) { return !contains(ordered, name); });
    if (!unused.empty())
        found.push_back(untranslated("--order names " + listed(unused) + ", which no removal of left recursion met"));
    if (!legs_.empty() && value_.is_grammar() && !generating(value_.grammar()).contains(value_.grammar().start))
        found.push_back("language-is-empty"_message);
    if (const Names names = analysis_.empty() ? Names{} : useless(value_.grammar()); !names.empty())
        found.push_back("useless-rules-count"_message.with("names", names));
    return found;
}

std::string Conversion::grammar_as(const std::string& notation, const Phrasebook& phrases) const {
    const Grammar& grammar = value_.grammar();
    // A bound is written only where it cuts words off.
    const std::optional<int> bound =
        has_marks(grammar) && marks_ && most_marks(grammar).value_or(*marks_ + 1) > *marks_ ? marks_ : std::nullopt;
    const Names remarks = mapped(remarks_, [&](const Message& remark) { return Wording(phrases).line(remark); });
    const std::string header =
        (bound ? "marks: " + std::to_string(*bound) + "\n" : "") + indented(join(remarks, "\n"), "// ");
    if (notation == "text") return header + write_text(grammar);
    if (notation == "markdown") return markdown_fence(header + write_text(grammar));
    if (notation == "bnf") return header + write_bnf(grammar);
    if (notation == "latex") return (bound ? "marks: " + std::to_string(*bound) + "\n" : "") + write_latex(grammar);
    if (notation == "json") return write_json(grammar, bound);
    if (notation == "jflap") return write_jflap(grammar);
    throw SetupError("a grammar cannot be written --as " + notation + (notation == "html" ? " without --steps" : ""));
}

std::string Conversion::automaton_as(const std::string& notation) const {
    const Automaton& automaton = value_.automaton();
    if (notation == "text") return write_text(automaton);
    if (notation == "markdown") return markdown_fence(write_text(automaton));
    if (notation == "rules") return write_rules(automaton);
    if (notation == "json") return write_json(automaton);
    if (notation == "jflap") return write_jflap(automaton);
    if (notation == "dot") return write_dot(diagram_of(automaton));
    throw SetupError("an automaton cannot be written --as " + notation +
                     (notation == "bnf" ? "; add --to grammar" : " without --steps"));
}

std::string Conversion::regular_as(const std::string& notation) const {
    if (notation == "text") return write_document(value_);
    if (notation == "markdown") return markdown_fence(write_document(value_));
    if (value_.is_regex() && notation == "jflap") return write_jflap(value_.regex());
    if (value_.is_regex())
        throw SetupError("an expression cannot be written --as " + notation +
                         "; add --to finite-automaton, or --steps");
    const FiniteAutomaton& automaton = value_.finite_automaton();
    if (notation == "table") return write_table(automaton);
    if (notation == "dot") return write_dot(diagram_of(automaton));
    if (notation == "jflap") return write_jflap(as_pushdown_automaton(automaton), Stack::none);
    if (notation == "json") return write_json(as_pushdown_automaton(automaton));
    if (notation == "latex") return table_of_moves(Writer(SheetFormat::latex, Phrasebook()), automaton);
    throw SetupError("a finite automaton cannot be written --as " + notation +
                     (notation == "html" ? " without --steps" : ""));
}

std::string Conversion::written_as(const std::string& notation, const Phrasebook& phrases) const {
    if (!analysis_.empty()) return analysis_as(analysis_, value_.grammar(), notation, phrases);
    if (value_.is_regular()) return regular_as(notation);
    return value_.is_grammar() ? grammar_as(notation, phrases) : automaton_as(notation);
}

std::string Conversion::worked_steps(const std::string& notation, const Phrasebook& phrases,
                                     const Templates& templates) const {
    const std::optional<SheetFormat> format = format_called(notation);
    if (!format) throw SetupError("--steps can be written --as text, markdown, html or latex");
    const Writer out(*format, phrases, templates);
    std::string text;
    for (const auto& each : legs_) {
        if (const auto* work = std::get_if<RegularWork>(&each)) {
            text += explain(out, *work, &each == &legs_.back() ? Last::left_out : Last::shown);
            continue;
        }
        const auto& leg = std::get<Route>(each);
        const std::string transformation = leg.transformation ? explain(out, *leg.transformation) : "",
                          construction = explain(out, leg.construction);
        text += leg.automaton ? transformation + construction : construction + transformation;
    }
    if (analysis_.empty() || !legs_.empty())
        text +=
            out.heading(2, out.say("label-result"_message)) +
            (value_.is_regular()     ? regular_in_full(out, value_, {})
             : value_.is_automaton() ? out.verbatim(write_text(value_.automaton())) + out.diagram(value_.automaton())
                                     : out.verbatim(grammar_as("text", phrases)));
    if (!analysis_.empty()) text += worked_analysis(analysis_, value_.grammar(), out);
    return out.format() == SheetFormat::text ? text : document(out, "cfgrade", {text});
}

}  // namespace cfgrade
