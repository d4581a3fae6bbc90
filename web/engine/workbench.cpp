// The commands check, convert and equiv, for any grammar or automaton.
#include "checker/forms/properties.hpp"
#include "checker/language/compare.hpp"
#include "checker/report/proof_text.hpp"
#include "generator/documents/analyses.hpp"
#include "generator/documents/conversion.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "web/engine/subjects.hpp"

namespace cfgrade::web {
namespace {

Json property_json(const std::string& name, const Evidence& evidence) {
    Message why = evidence.violations.empty() ? Message{} : evidence.violations[0].message;
    if (evidence.checked_length) why = "page-no-two-trees"_message.with("length", *evidence.checked_length);
    return {{"name", name},
            {"holds", evidence.checked_length ? Json() : Json(evidence.holds())},
            {"why", page_wording().line(why)}};
}

Message verdict_message(const Verdict& verdict) {
    switch (verdict.kind) {
        case Verdict::Kind::proved: return "page-equal"_message;
        case Verdict::Kind::different:
            return (verdict.witness.in == Side::first ? "page-only-in-first"_message : "page-only-in-second"_message)
                .with("word", slot::Word{verdict.witness.word});
        default: return "page-equal-so-far"_message.with("length", verdict.length);
    }
}

}  // namespace

Json forms_request(const Json& /*request*/) { return Conversion::forms(); }

Json properties_request(const Json& request) {
    const Subject subject = subject_in(request);
    return mapped(properties_of_interest(subject.value), [&](const std::string& name) {
        return property_json(name, check_property_of(name, subject.value, {}));
    });
}

Json convert_request(const Json& request) {
    const Subject subject = subject_in(request);
    const std::string form = request.at("form");
    Conversion conversion(subject.value, subject.marks);
    conversion.convert(form, {});
    const Phrasebook& phrases = page_wording().phrases();
    return {{"html", conversion.worked_steps("html", phrases)},
            {"notes", mapped(conversion.notes({}), [](const Message& note) { return page_wording().line(note); })},
            {"result", contains(analysis_names(), form) ? Json() : Json(conversion.written_as("text", phrases))}};
}

Json compare_request(const Json& request) {
    const Language first = subject_in(request.at("first")).language();
    const Verdict verdict = compare(first, subject_in(request.at("second")).language());
    const bool differs = verdict.kind == Verdict::Kind::different;
    return {{"kind", keyword(verdict.kind)},
            {"text", page_wording().line(verdict_message(verdict))},
            {"witness", differs ? Json(word_text(verdict.witness.word)) : Json()},
            {"proof", verdict.proof ? proof_text(*verdict.proof, page_wording()) : ""}};
}

}  // namespace cfgrade::web
