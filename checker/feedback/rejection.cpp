#include "checker/feedback/rejection.hpp"

#include "checker/language/dead_ends.hpp"
#include "checker/language/runs.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

Message what_could_follow(const std::vector<Word>& next, bool may_end) {
    std::vector<Message> choices =
        mapped(next, [](const Word& letters) { return "next-terminals"_message.with("word", slot::Word{letters}); });
    if (may_end) choices.push_back("next-end"_message);
    return choices.empty() ? "nothing-could-follow"_message : "could-follow"_message.with("choices", choices);
}

}  // namespace

std::vector<Message> explain_rejection(const Language& language, const Word& word) {
    DeadEnd end;
    try {
        Budget budget(budgets::dead_end);
        end = dead_end_of(language, word, budget);
    } catch (const BudgetExhausted&) {
        return {};
    }
    Message how_far = "stuck-at-the-end"_message;
    if (end.read < word.size()) {
        how_far = (end.read == 0 ? "stuck-at-the-start"_message : "stuck-on-the-way"_message)
                      .with("prefix", slot::Word{subrange(word, 0, end.read)})
                      .with("terminal", slot::Word{{word[end.read]}});
    }
    if (end.next.empty() && !end.may_end) how_far = "has-no-word"_message;
    if (end.length) how_far = "among-short-words"_message.with("finding", how_far).with("length", *end.length);
    if (end.next.empty() && !end.may_end) return {how_far};
    return {how_far,
            what_could_follow(mapped(end.next, [](const std::string& letter) { return Word{letter}; }), end.may_end)};
}

std::vector<Message> explain_rejection(const Automaton& automaton, const Word& word) {
    try {
        const FurthestRun furthest = furthest_run(automaton, word);
        const Word& unread = furthest.run.configurations.back().input;
        return {"furthest-run"_message.with("run", furthest.run.configurations),
                unread.empty() ? "run-cannot-accept"_message : "run-cannot-read"_message.with("terminal", unread[0]),
                what_could_follow(furthest.readable, furthest.may_end)};
    } catch (const TooLarge&) {
        return {};
    }
}

}  // namespace cfgrade
