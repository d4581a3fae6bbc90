#include "model/notation/json.hpp"

#include <nlohmann/json.hpp>

#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automata/automaton_conventions.hpp"
#include "model/notation/automatarium.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/regular/finite_reader.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

using Json = nlohmann::ordered_json;

Position position_at(const std::string& text, std::size_t offset) {
    const std::string_view before = std::string_view(text).substr(0, offset);
    return {static_cast<int>(std::count(before.begin(), before.end(), '\n')) + 1,
            static_cast<int>(to_code_points(before.substr(before.rfind('\n') + 1)).size()) + 1};
}

/// The library keeps the last of two equal keys, and recurses when it copies; so both are ruled out first.
class Checker : public nlohmann::json_sax<Json> {
public:
    explicit Checker(const std::string& text) : text_(text) {}

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t size) override { return start_array(size); }
    bool end_object() override { return end_array(); }
    bool start_array(std::size_t /*size*/) override {
        keys_.emplace_back();
        if (keys_.size() > limits::nesting) throw InputError("json-too-deep"_message.with("limit", limits::nesting));
        return true;
    }
    bool end_array() override {
        keys_.pop_back();
        return true;
    }
    bool key(string_t& name) override {
        if (keys_.back().size() >= limits::nonterminals)
            throw InputError("json-too-many-keys"_message.with("limit", limits::nonterminals));
        if (keys_.back().insert(name).second) return true;
        throw InputError("json-duplicate-key"_message.with("key", name),
                         position_at(text_, std::min(text_.rfind("\"" + name + "\""), text_.size())));
    }
    bool parse_error(std::size_t offset, const std::string& /*token*/,
                     const nlohmann::detail::exception& error) override {
        // The library's words follow its name for the exception and, in an error of syntax, the place.
        const std::string what = error.what(), lead = has_part(what, "] parse error") ? ": " : "] ";
        throw InputError("bad-json"_message.with("cause", what.substr(what.find(lead) + 2)),
                         position_at(text_, offset > 0 ? offset - 1 : 0));
    }

private:
    const std::string& text_;
    std::vector<NameSet> keys_;
};

void allow_keys(const Json& object, const Names& keys) {
    if (!object.is_object()) throw InputError("json-object-expected"_message.with("keys", keys));
    for (const auto& item : object.items()) {
        if (!contains(keys, item.key()))
            throw InputError(unknown_choice("json-misspelt-key"_message, "json-unknown-key"_message, item.key(), keys));
    }
}

Message member(const char* key) { return "json-member"_message.with("key", key); }

std::string name_in(const Json& value, const Message& place) {
    if (!value.is_string() || value.get_ref<const std::string&>().empty())
        throw InputError("json-string-expected"_message.with("place", place));
    return value.get<std::string>();
}

Names names_in(const Json& list, const Message& place) {
    if (!list.is_array()) throw InputError("json-symbols-expected"_message.with("place", place));
    return mapped(list,
                  [&](const Json& item) { return name_in(item, "json-each-symbol"_message.with("place", place)); });
}

int count_in(const Json& value, const Message& place) {
    if (!value.is_number_unsigned() || value.get<std::uint64_t>() > 1'000'000)
        throw InputError("json-number-expected"_message.with("place", place));
    return value.get<int>();
}

void require_terminals(const Names& used, const ReadOptions& options) {
    for (const std::string& name : used) {
        if (options.terminals && !contains(*options.terminals, name)) {
            throw InputError("json-unknown-symbol"_message.with("text", name).with("terminals", *options.terminals));
        }
    }
}

Grammar grammar_in(const Json& json, const ReadOptions& options) {
    allow_keys(json, {"start", "rules", "marks"});
    if (!json.contains("rules") || !json["rules"].is_object()) throw InputError("json-rules-expected"_message);
    Names order;
    for (const auto& item : json["rules"].items()) order.push_back(name_in(item.key(), "json-nonterminal"_message));
    const NameSet heads(order.begin(), order.end());
    std::vector<Rule> rules;
    for (const auto& item : json["rules"].items()) {
        const Message place = "json-right-side"_message.with("name", item.key());
        if (!item.value().is_array()) throw InputError("json-right-sides-expected"_message.with("name", item.key()));
        if (rules.size() + item.value().size() > limits::rules)
            throw InputError("too-many-rules"_message.with("limit", limits::rules));
        for (const Json& body : item.value()) {
            rules.push_back({item.key(), mapped(names_in(body, place), [&](const std::string& name) {
                                 return Symbol{name, !heads.contains(name)};
                             })});
        }
    }
    const std::string start =
        json.contains("start") || order.empty() ? name_in(json.value("start", Json()), member("start")) : order[0];
    if (!heads.contains(start) && !order.empty())
        throw InputError("json-start-without-rules"_message.with("name", start));
    Grammar grammar = make_grammar(start, std::move(rules), order);
    enforce_limits(grammar);
    require_terminals(terminals_of(grammar), options);
    return grammar;
}

Automaton automaton_in(const Json& json, const ReadOptions& options) {
    allow_keys(json, {"start", "stack", "final", "accept", "flips", "moves"});
    Automaton automaton{name_in(json.value("start", Json()), member("start")),
                        {},
                        names_in(json.value("final", Json::array()), member("final")),
                        {},
                        {},
                        count_in(json.value("flips", Json(0U)), member("flips"))};
    if (!json.value("stack", Json()).is_null()) automaton.bottom = name_in(json["stack"], member("stack"));
    const std::string mode = name_in(
        json.value("accept", Json(keyword(options.acceptance.value_or(Acceptance::final_state)))), member("accept"));
    const std::optional<Acceptance> acceptance = from_keyword<Acceptance>(mode);
    if (!acceptance)
        throw InputError(
            unknown_choice("misspelt-acceptance"_message, "unknown-acceptance"_message, mode, keywords(Acceptance{})));
    automaton.acceptance = *acceptance;
    if (!json["moves"].is_array()) throw InputError("json-moves-expected"_message);
    for (const Json& move : json["moves"]) {
        allow_keys(move, {"from", "read", "pop", "to", "push", "flip"});
        const auto list = [&](const char* key) { return names_in(move.value(key, Json::array()), member(key)); };
        automaton.moves.push_back({name_in(move.value("from", Json()), member("from")), list("read"), list("pop"),
                                   name_in(move.value("to", Json()), member("to")), list("push"),
                                   move.value("flip", Json()) == true});
        const Move& added = automaton.moves.back();
        if (added.is_flip && added.read.size() + added.pop.size() + added.push.size() > 0)
            throw InputError("json-flip-with-symbols"_message);
    }
    automaton.moves = without_repeats(std::move(automaton.moves));
    enforce_limits(automaton);
    require_terminals(terminals_of(automaton), options);
    return automaton;
}

/// The member's text; empty if it is missing or something else.
std::string text_of(const Json& object, const char* key) {
    return object.is_object() && object.contains(key) && object[key].is_string() ? object[key].get<std::string>() : "";
}

bool is_from_automatarium(const Json& json) {
    return json.is_object() && json.contains("states") && json["states"].is_array() && json.contains("transitions") &&
           json["transitions"].is_array() &&
           (json.contains("projectType") || (json.contains("config") && !text_of(json["config"], "type").empty()));
}

std::string type_of_project(const Json& json) {
    return text_of(json, "projectType").empty() ? text_of(json.value("config", Json()), "type")
                                                : text_of(json, "projectType");
}

Automaton automatarium_project_in(const Json& json, const ReadOptions& options) {
    const Json config = json.value("config", Json());
    const std::string type = type_of_project(json);
    if (type != "PDA" && type != "FSA") {
        Message kind = "automatarium-unknown-type"_message.with("type", type);
        if (type == "TM") kind = "structure-turing-machine"_message;

        throw InputError("automatarium-other-structure"_message.with("kind", kind));
    }
    if (json["states"].size() > limits::states)
        throw InputError("too-many-states"_message.with("limit", limits::states));
    Automaton automaton;
    std::map<std::string, std::string> name_of;
    NameSet taken;
    const auto id_in = [](const Json& object, const char* key) {
        return object.is_object() ? object.value(key, Json()).dump() : "";
    };
    for (const Json& state : json["states"]) {
        const std::string prefix = text_of(config, "statePrefix").empty() ? "q" : text_of(config, "statePrefix");
        std::string name = text_of(state, "name").empty() ? prefix + id_in(state, "id") : text_of(state, "name");
        while (!taken.insert(name).second) name += '\'';
        if (!name_of.emplace(id_in(state, "id"), name).second)
            throw InputError("duplicate-state-id"_message.with("id", id_in(state, "id")));
        if (id_in(state, "isFinal") == "true") automaton.finals.push_back(name);
    }
    if (!name_of.contains(id_in(json, "initialState"))) throw InputError("automatarium-no-initial-state"_message);
    automaton.start = name_of.at(id_in(json, "initialState"));
    for (const Json& transition : json["transitions"]) {
        const auto state = [&](const char* key) {
            if (!name_of.contains(id_in(transition, key)))
                throw InputError("automatarium-unknown-state"_message.with("id", id_in(transition, key)));
            return name_of.at(id_in(transition, key));
        };
        const auto symbol = [&](const char* key) {
            const std::string name = text_of(transition, key);
            return name.empty() || name == "λ" || name == "ε" ? Names{} : Names{name};
        };
        for (const Word& word : automatarium_reads(text_of(transition, "read"), options, {}))
            automaton.moves.push_back({state("from"), word, symbol("pop"), state("to"), symbol("push")});
        if (automaton.moves.size() > limits::rules) enforce_limits(automaton);
    }
    require_terminals(terminals_of(automaton), options);
    return automaton;
}

/// A slip in one of our keys leaves the others; a file that mostly has keys of its own is another tool's.
void refuse_other_tools(const Json& json) {
    if (!json.is_object()) return;
    Names strange;
    for (const auto& item : json.items()) {
        if (!contains(Names{"start", "rules", "marks", "stack", "final", "accept", "flips", "moves"}, item.key()))
            strange.push_back(item.key());
    }
    if (strange.size() < 2 && (strange.empty() || json.size() > 1 || json[strange[0]].is_object())) return;
    throw InputError("foreign-json"_message.with("keys", strange));
}

std::string compact(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace

void check_json(const std::string& text) {
    Checker checker(text);
    Json::sax_parse(text, &checker, nlohmann::detail::input_format_t::json, true, true);
}

Reading read_json(const std::string& text, const ReadOptions& options) {
    check_json(text);
    const Json json = Json::parse(text, nullptr, true, true);
    Reading reading;
    if (is_from_automatarium(json)) {
        if (type_of_project(json) == "FSA")
            return reading_of_drawn(automatarium_project_in(json, options), {}, {}, options);
        apply_automatarium_conventions(automatarium_project_in(json, options), options, reading);
        return reading;
    }
    refuse_other_tools(json);
    if (json.is_object() && json.contains("moves")) {
        reading.value = automaton_in(json, options);
        note_dead_ends(reading);
    } else {
        reading.value = grammar_in(json, options);
        if (json.contains("marks")) reading.marks = count_in(json["marks"], member("marks"));
    }
    return reading;
}

std::string write_json(const Grammar& grammar, std::optional<int> marks) {
    // JSON tells nonterminals by their being keys, so none may be spelled like a terminal.
    const Names terminals = terminals_of(grammar);
    FreshNames fresh(grammar);
    std::map<std::string, std::string> key;
    for (const std::string& name : grammar.nonterminals)
        key[name] = contains(terminals, name) ? fresh.like(name) : name;
    std::map<std::string, std::vector<Names>> bodies;
    for (const Rule& rule : grammar.rules) {
        bodies[rule.head].push_back(mapped(
            rule.body, [&](const Symbol& symbol) { return symbol.is_terminal ? symbol.name : key[symbol.name]; }));
    }
    const Names lines = mapped(grammar.nonterminals, [&](const std::string& name) {
        return "  " + compact(key[name]) + ": " + compact(bodies[name]);
    });
    return "{\"start\": " + compact(key[grammar.start]) + (marks ? ", \"marks\": " + std::to_string(*marks) : "") +
           ", \"rules\": {\n" + join(lines, ",\n") + "\n}}\n";
}

std::string write_json(const Automaton& automaton) {
    Json json{{"start", automaton.start},
              {"stack", automaton.bottom ? Json(*automaton.bottom) : Json()},
              {"final", automaton.finals},
              {"accept", keyword(automaton.acceptance)},
              {"flips", automaton.flips}};
    const Names moves = mapped(automaton.moves, [](const Move& move) {
        return "  " + compact(move.is_flip ? Json{{"from", move.from}, {"to", move.to}, {"flip", true}}
                                           : Json{{"from", move.from},
                                                  {"read", move.read},
                                                  {"pop", move.pop},
                                                  {"to", move.to},
                                                  {"push", move.push}});
    });
    const std::string head = compact(json);
    return head.substr(0, head.size() - 1) + ",\"moves\":[\n" + join(moves, ",\n") + "\n]}\n";
}

}  // namespace cfgrade
