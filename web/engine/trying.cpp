// Which words a student's own answer accepts, and the way through one of them, frame by frame.
#include "checker/feedback/rejection.hpp"
#include "checker/language/parser.hpp"
#include "checker/language/runs.hpp"
#include "checker/regular/ways.hpp"
#include "checker/report/pictures.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"
#include "web/engine/subjects.hpp"

namespace cfgrade::web {
namespace {

Word word_in(const std::string& typed, const Subject& subject) {
    Word word = parse_word(typed, subject.terminals);
    if (word.size() > limits::word_length)
        throw InputError("page-word-too-long"_message.with("limit", limits::word_length));
    return word;
}

/// Each node has the frame in which it appears, and the one in which it is rewritten.
Json tree_json(const ParseTree& tree) {
    const ParseTree full = with_epsilon_leaves(tree);
    const Picture picture = picture_of(tree);
    std::vector<Json> nodes(full.nodes.size(), {{"parent", nullptr}, {"appears", 0}, {"rewritten", nullptr}});
    auto label = picture.labels.begin();
    for (const int number : full.postorder()) {
        nodes[number].update({{"x", label->at.x},
                              {"y", label->at.y},
                              {"text", label->text},
                              {"isTerminal", full.nodes[number].symbol.is_terminal}});
        ++label;
    }
    int frame = 0;
    for (const int number : full.preorder()) {
        if (full.nodes[number].children.empty()) continue;
        nodes[number]["rewritten"] = ++frame;
        for (const int child : full.nodes[number].children)
            nodes[child].update({{"parent", number}, {"appears", frame}});
    }
    return {{"width", picture.width}, {"height", picture.height}, {"nodes", nodes}};
}

Json derivation_json(const Grammar& grammar, const ParseTree& tree) {
    const Derivation derivation = derivation_of(tree);
    Json frames = Json::array();
    for (std::size_t i = 0; i < derivation.forms.size(); ++i) {
        const std::size_t from = i == 0 ? 0 : outermost_nonterminal(derivation.forms[i - 1], true);
        const Rule* rule = i == 0 ? nullptr : &grammar.rules[derivation.rules[i - 1]];
        frames.push_back({{"form", mapped(derivation.forms[i], symbol_text)},
                          {"newFrom", from},
                          {"newTo", from + (rule != nullptr ? rule->body.size() : 0)},
                          {"by", rule != nullptr ? rule_text(*rule, "→") : ""}});
    }
    return {{"tree", tree_json(tree)}, {"frames", frames}};
}

/// Where the picture has these states.
std::vector<int> abscissas_of(const Names& states, const std::optional<Picture>& picture) {
    std::vector<int> found;
    for (const Picture::Label& label : picture ? picture->labels : std::vector<Picture::Label>{}) {
        if (label.symbol && contains(states, label.symbol->name)) found.push_back(label.at.x);
    }
    return found;
}

/// All the runs of a finite automaton at once.
Json runs_json(const FiniteAutomaton& automaton, const Word& word) {
    const std::optional<Picture> picture = picture_of_automaton(automaton, Medium::screen);
    Json frames = Json::array();
    for (const StateSet& states : sets_along(automaton, word)) {
        const Names names = automaton.names(states);
        frames.push_back({{"states", names},
                          {"xs", abscissas_of(names, picture)},
                          {"unread", word.size() - frames.size()},
                          {"stack", nullptr},
                          {"by", ""}});
    }
    return {{"picture", automaton_svg(automaton, page_wording().phrases(), Medium::screen)}, {"frames", frames}};
}

Json run_json(const Automaton& automaton, const Run& run) {
    const std::optional<Picture> picture = picture_of_automaton(automaton, Medium::screen);
    Json frames = Json::array();
    for (std::size_t i = 0; i < run.configurations.size(); ++i) {
        const Configuration& now = run.configurations[i];
        frames.push_back({{"states", Names{now.state}},
                          {"xs", abscissas_of({now.state}, picture)},
                          {"unread", now.input.size()},
                          {"stack", now.stack},
                          {"by", i == 0 ? "" : move_text(automaton.moves[run.moves[i - 1]])}});
    }
    return {{"picture", automaton_svg(automaton, page_wording().phrases(), Medium::screen)}, {"frames", frames}};
}

}  // namespace

Json words_request(const Json& request) {
    const Subject subject = subject_in(request.at("source"));
    const Parser parser(subject.language());
    Budget budget(budgets::one_word);
    return mapped(request.at("words").get<Names>(),
                  [&](const std::string& typed) { return Json(parser.accepts(word_in(typed, subject), budget)); });
}

Json walk_request(const Json& request) {
    const Subject subject = subject_in(request.at("source"));
    const Word word = word_in(request.at("word"), subject);
    const Language language = subject.language();
    Budget budget(budgets::one_word);
    Json walk{{"word", word}, {"derivation", nullptr}, {"run", nullptr}};
    std::vector<Message> reasons;
    if (subject.value.is_regular()) {
        walk["isAccepted"] = accepts(*language.finite, word);
        if (subject.value.is_finite_automaton()) {
            walk["run"] = runs_json(*language.finite, word);
            reasons = {way_through(*language.finite, word)};
        }
    } else if (const auto* automaton = subject.value.as<Automaton>()) {
        const std::optional<Run> run = accepting_run(*automaton, word, budget);
        walk["isAccepted"] = run.has_value();
        walk["run"] = run_json(*automaton, run ? *run : furthest_run(*automaton, word).run);
        if (!run) reasons = explain_rejection(*automaton, word);
    } else {
        const std::optional<ParseTree> tree = Parser(language).tree(word, budget);
        walk["isAccepted"] = tree.has_value();
        if (tree) walk["derivation"] = derivation_json(language.grammar, *tree);
        if (!tree) reasons = explain_rejection(language, word);
    }
    walk["reasons"] = mapped(reasons, [](const Message& reason) { return page_wording().line(reason); });
    return walk;
}

}  // namespace cfgrade::web
