#include "model/notation/exercises/proposition_reader.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

/// `side` is that of the list which it is in; without one, it may say so itself.
Proposition proposition_in(const Yaml& item, std::optional<bool> side) {
    if (item.is_map()) item.allow(side ? Names{"text", "why"} : Names{"text", "why", "right"});
    Proposition proposition{item.is_map() ? item.text_of("text") : trimmed(item.text()), side};
    if (proposition.text.empty()) item.fail("item-lacks-key"_message.with("key", "text"));
    if (!item.is_map()) return proposition;
    proposition.why = item.text_of("why");
    if (const auto value = item.find("right")) proposition.is_right = value->boolean();
    return proposition;
}

/// `texts` has those of the step's other list.
std::vector<Proposition> list_in(const Yaml& map, const char* key, std::optional<bool> side, NameSet& texts) {
    const std::vector<Yaml> items = map.items_of(key);
    if (items.size() > limits::own_material)
        map.fail("list-size"_message.with("list", key).with("limit", limits::own_material));
    return mapped(items, [&](const Yaml& item) {
        Proposition proposition = proposition_in(item, side);
        if (!texts.insert(proposition.text).second) item.fail("statement-twice"_message);
        return proposition;
    });
}

PropositionPool pool_in(const Yaml& map, const std::optional<Yaml>& show, const ExerciseStep& step) {
    constexpr std::size_t usual_options = 4;
    NameSet texts;
    PropositionPool pool{map.text_of("text"), list_in(map, "right", true, texts), list_in(map, "wrong", false, texts),
                         0};
    if (pool.right.empty() || pool.wrong.empty()) map.fail("needs-right-and-wrong"_message);
    const bool is_one_right = step.task.has_one_right_option();
    const std::size_t at_hand = pool.wrong.size() + (is_one_right ? 1 : pool.right.size());
    const std::size_t most = std::min(at_hand, limits::shown_statements);
    pool.shown = is_one_right ? std::min(most, usual_options) : most;
    if (show) pool.shown = show->whole_number(is_one_right ? 2 : 1, limits::shown_statements);
    if (pool.shown > most) map.fail("pool-too-small"_message.with("count", pool.shown).with("most", most));
    return pool;
}

void read_fixed_statements(const Yaml& map, const Yaml& list, ExerciseStep& step) {
    for (const char* key : {"right", "wrong", "questions", "show"}) {
        if (const auto value = map.find(key)) value->fail("statements-and-pool"_message.with("key", key));
    }
    NameSet texts;
    const std::vector<Proposition>& all = step.propositions = list_in(map, "statements", std::nullopt, texts);
    if (all.empty() || all.size() > limits::shown_statements)
        list.fail("list-size"_message.with("list", "statements").with("limit", limits::shown_statements));
    const auto count = [&](std::optional<bool> side) {
        return count_where(all, [&](const Proposition& each) { return each.is_right == side; });
    };
    // What students are handed says it of none.
    if (count(std::nullopt) == all.size() && (all.size() > 1 || !step.task.has_one_right_option())) return;
    if (count(std::nullopt) > 0) list.fail("statement-without-side"_message);
    if (step.task.has_one_right_option() && (count(true) != 1 || all.size() < 2)) list.fail("one-right-option"_message);
}

}  // namespace

void read_propositions(const Yaml& map, ExerciseStep& step) {
    const std::optional<Yaml> negative = map.find("negative-points"), questions = map.find("questions");
    step.has_negative_points = !negative || negative->boolean();
    if (const auto value = map.find("solution"))
        value->fail("key-not-for-task"_message.with("key", "solution").with("task", part_named(step.task.name)));
    if (const auto list = map.find("statements")) return read_fixed_statements(map, *list, step);
    if (!questions) {
        step.pools = {pool_in(map, map.find("show"), step)};
        return;
    }
    for (const char* key : {"right", "wrong", "text"}) {
        if (const auto value = map.find(key)) value->fail("key-of-a-question"_message.with("key", key));
    }
    if (questions->items().empty() || questions->items().size() > limits::own_material)
        questions->fail("list-size"_message.with("list", "questions").with("limit", limits::own_material));
    for (const Yaml& question : questions->items()) {
        question.allow({"text", "right", "wrong"});
        step.pools.push_back(pool_in(question, map.find("show"), step));
    }
}

}  // namespace cfgrade
