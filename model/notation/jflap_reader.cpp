// JFLAP has two layouts: the classic one, with a <type> and one-character symbols, and that of version 8, with nested
// structures and declared alphabets. Neither says how an automaton accepts, so that is a guess, and a doubt.
#include <cstdlib>

#include "model/answer/alphabet.hpp"
#include "model/answer/spellings.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automata/automaton_conventions.hpp"
#include "model/notation/automatarium.hpp"
#include "model/notation/jflap.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/regular/finite_reader.hpp"
#include "model/notation/regular/letters.hpp"
#include "model/notation/regular/regex_reader.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"
#include "model/text/xml.hpp"

namespace cfgrade {
namespace {

XmlNode structure(XmlNode parent, const char* type) {
    return parent.find_child_by_attribute("structure", "type", type);
}

Names symbols_in(XmlNode alphabet) {
    Names names;
    for (const XmlNode symbol : alphabet.children("symbol")) names.emplace_back(symbol.child_value());
    return subrange(names, 0, limits::nonterminals);
}

Message name_of_structure(const std::string& type) {
    if (type.starts_with("turing") || has_part(type, "tm")) return "structure-turing-machine"_message;

    return "structure-unknown"_message.with("type", type);
}

class JflapReader {
public:
    JflapReader(const std::string& text, const ReadOptions& options)
        : options_(options),
          declared_(options.terminals),
          is_from_automatarium_(has_part(text.substr(0, 400), "Automatarium")) {
        for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1))
            line_ends_.push_back(static_cast<std::ptrdiff_t>(at));
        if (has_part(text, "<!ENTITY")) throw InputError("xml-entities"_message);
        // A blank that is all of a field may be a symbol.
        const pugi::xml_parse_result parsed = document_.load_buffer(
            text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
        if (!parsed)
            throw InputError("bad-xml"_message.with("cause", std::string(parsed.description())), place(parsed.offset));
    }

    Reading read() {
        XmlNode root = document_.child("structure");
        if (root.empty())
            throw InputError("foreign-xml"_message.with("element", std::string(document_.document_element().name())));
        std::string type = trimmed(root.child("type").child_value());
        const bool is_classic = !type.empty();
        for (int depth = 0; !is_classic && depth < limits::nesting; ++depth) {
            type = attribute_of(root, "type");
            if (!type.empty() && type != "editor_panel" && type != "transition_graph") break;
            root = root.find_child([](XmlNode child) {
                return name_of(child) == "structure" && !has_part(attribute_of(child, "type"), "_map");
            });
        }
        if (type == "grammar") {
            read_grammar(root, is_classic);
        } else if (type == "pda" || type == "fa" || type == "fsa") {
            is_finite_ = type != "pda";
            read_automaton(root, is_classic);
        } else if (type == "re" || type == "regex") {
            read_expression(root);
        } else {
            throw InputError("jflap-other-structure"_message.with("kind", name_of_structure(type)));
        }
        if (!reading_.errors.empty()) throw InputError(reading_.errors);
        return std::move(reading_);
    }

private:
    [[nodiscard]] Position place(std::ptrdiff_t offset) const {
        return {
            static_cast<int>(std::lower_bound(line_ends_.begin(), line_ends_.end(), offset) - line_ends_.begin()) + 1,
            0};
    }
    [[nodiscard]] Position place(XmlNode node) const { return place(node.offset_debug()); }

    /// One symbol a character, except for the longer ones in `known`.
    Names symbols(XmlNode field, const Alphabet& known) {
        Names found;
        const std::u32string text = to_code_points(field.child_value());
        if (text.size() > limits::rule_length * limits::name_length)
            throw InputError("jflap-string-too-long"_message, place(field));
        if (text.size() > 2 && spellings::is_empty_word(text) && !known.split(text) && !declared_.split(text)) {
            reading_.note(place(field), "read-as-empty-word"_message.with("text", text));
            return {};
        }
        for (Chars rest = text; !rest.empty();) {
            const std::size_t length = std::max({known.match(rest), declared_.match(rest), std::size_t{1}});
            const Chars symbol = rest.substr(0, length);
            rest.remove_prefix(length);
            if (declared_.has(symbol) || length > 1 || !is_one_of(symbol[0], U" \t\r\nλε\u00A0")) {
                found.push_back(to_utf8(symbol));
            } else if (symbol[0] == U' ') {
                reading_.note(place(field), "jflap-blank"_message);
            } else if (is_letter(symbol[0])) {
                reading_.note(place(field), "jflap-typed-epsilon"_message.with("sign", symbol));
            }
        }
        return found;
    }

    void check_terminal(const std::string& name, XmlNode node) {
        if (!declared_.is_declared() || declared_.has(to_code_points(name))) return;
        reading_.error(place(node),
                       name == "|"
                           ? "jflap-bar"_message
                           : "not-a-terminal"_message.with("text", name).with("terminals", declared_.listing()));
    }

    void read_grammar(XmlNode root, bool is_classic) {
        const Names variables = symbols_in(structure(root, "variable_alph"));
        const NameSet declared_variables(variables.begin(), variables.end());
        const Alphabet known(concatenated(variables, symbols_in(structure(root, "terminal_alph"))));
        const auto is_variable = [&](const std::string& name) {
            const std::u32string chars = to_code_points(name);
            return variables.empty() ? chars.size() == 1 && is_capital(chars[0]) && !declared_.has(chars)
                                     : declared_variables.contains(name);
        };
        std::vector<Rule> rules;
        for (const XmlNode production :
             (is_classic ? root : structure(root, "production_set")).children("production")) {
            const Names left = symbols(production.child(is_classic ? "left" : "lhs"), known),
                        right = symbols(production.child(is_classic ? "right" : "rhs"), known);
            if (left.empty() && right.empty()) continue;
            if (left.size() != 1 || !is_variable(left[0])) {
                reading_.error(place(production),
                               "jflap-left-side"_message.with("rule", join(left, "") + " → " + join(right, "")));
                continue;
            }
            rules.push_back({left[0],
                             mapped(right,
                                    [&](const std::string& name) {
                                        return Symbol{name, !is_variable(name)};
                                    }),
                             place(production)});
            for (const Symbol& symbol : rules.back().body) {
                if (symbol.is_terminal) check_terminal(symbol.name, production);
                if (symbol.name == "|" && !declared_.is_declared())
                    reading_.note(place(production), "jflap-bar-as-terminal"_message);
            }
        }
        if (!reading_.errors.empty()) return;
        if (rules.empty()) throw InputError("jflap-no-rules"_message);
        const std::string stated = trimmed(structure(root, "start_var").child("value").child_value());
        if (!is_classic && stated.empty()) throw InputError("jflap-no-start"_message);
        Grammar grammar = make_grammar(is_classic ? rules[0].head : stated, rules);
        enforce_limits(grammar);
        NameSet heads;
        for (const Rule& rule : rules) heads.insert(rule.head);
        for (const std::string& name : grammar.nonterminals) {
            if (!heads.contains(name)) reading_.note({}, "jflap-variable-without-rule"_message.with("name", name));
        }
        reading_.value = grammar;
        if (is_classic && grammar.start != "S" && heads.contains("S")) {
            reading_.doubt({rules[0].at, "guess-jflap-start"_message.with("name", grammar.start),
                            "with-start-symbol"_message.with("name", "S"), "move-start-up"_message, Doubt::Kind::open,
                            make_grammar("S", rules)});
        }
    }

    /// JFLAP's + is always a union, and its ! is the empty word.
    void read_expression(XmlNode root) {
        const XmlNode node = root.find_node([](XmlNode each) { return name_of(each) == "expression"; });
        Line line{{}};
        line.add(to_code_points(replace_all(trimmed(node.child_value()), "!", declared_.uses(U'!') ? "!" : "ε")),
                 place(node));
        ReadOptions options = options_;
        options.plus = Plus::alternation;
        options.is_given = true;
        reading_ = read_regex({line}, options);
        reading_.lines = {};
    }

    /// JFLAP takes the label "a,b" for one word, but whoever typed it meant two moves.
    std::vector<Word> reads_of_a_finite_move(XmlNode read, XmlNode node) {
        const std::u32string label = to_code_points(trimmed(read.child_value()));
        if (label.empty()) return {{}};
        const Names letters = LetterReader(options_).required_in(label, place(node));
        return mapped(letters, [](const std::string& letter) { return letter.empty() ? Word{} : Word{letter}; });
    }

    static std::string id_of(XmlNode node, bool is_classic) {
        return trimmed(is_classic ? attribute_of(node, "id") : node.child("id").child_value());
    }

    std::map<std::string, std::string> read_states(XmlNode parent, bool is_classic) {
        std::map<std::string, std::string> names;
        NameSet taken;
        for (const XmlNode state : parent.children("state")) {
            const std::string id = id_of(state, is_classic),
                              name =
                                  trimmed(is_classic ? attribute_of(state, "name") : state.child("name").child_value());
            std::string unique = name.empty() ? "q" + id : name;
            if (taken.size() >= limits::states)
                throw InputError("too-many-states"_message.with("limit", limits::states));
            while (!taken.insert(unique).second) unique += '\'';
            if (!names.emplace(id, unique).second)
                throw InputError("duplicate-state-id"_message.with("id", id), place(state));
        }
        return names;
    }

    void read_automaton(XmlNode root, bool is_classic) {
        XmlNode parts = root.child("automaton").empty() ? root : root.child("automaton");
        const auto names = read_states(is_classic ? parts : structure(root, "state_set"), is_classic);
        const auto state = [&](const std::string& id, XmlNode where) {
            if (!names.contains(id)) throw InputError("jflap-unknown-state"_message.with("id", id), place(where));
            return names.at(id);
        };
        Automaton automaton;
        automaton.bottom = is_classic ? "Z" : trimmed(structure(root, "BOS_symbol").child("value").child_value());
        if (automaton.bottom == "") automaton.bottom = "Z";
        long long highest_initial = -1;
        Names initials;
        for (const XmlNode node : (is_classic ? parts : structure(root, "final_states")).children("state")) {
            if (!is_classic || !node.child("final").empty())
                automaton.finals.push_back(state(id_of(node, is_classic), node));
            if (!node.child("initial").empty()) initials.push_back(state(id_of(node, is_classic), node));
            const long long number = std::strtoll(attribute_of(node, "id").c_str(), nullptr, 10);
            if (node.child("initial").empty() || number < highest_initial) continue;
            highest_initial = number;
            automaton.start = state(id_of(node, is_classic), node);
        }
        if (XmlNode id = structure(root, "start_state").find_node([](XmlNode node) { return name_of(node) == "id"; });
            !id.empty())
            automaton.start = state(trimmed(id.child_value()), id);
        if (automaton.start.empty()) throw InputError("jflap-no-initial-state"_message);

        const Alphabet input(symbols_in(structure(root, "input_alph"))),
            stack(symbols_in(structure(root, "stack_alph")));
        for (XmlNode node : (is_classic ? parts : structure(root, "transition_set")).children()) {
            if (is_classic ? name_of(node) != "transition" : node.child("from").empty()) continue;
            const auto end = [&](const char* tag) {
                return state(
                    trimmed(is_classic ? node.child(tag).child_value() : node.child(tag).child("id").child_value()),
                    node);
            };
            XmlNode read = node.child(is_classic ? "read" : "input");
            for (const Word& word : is_from_automatarium_
                                        ? automatarium_reads(read.child_value(), options_, place(node))
                                    : is_finite_ ? reads_of_a_finite_move(read, node)
                                                 : std::vector<Word>{symbols(read, input)}) {
                automaton.moves.push_back({end("from"), word, symbols(node.child("pop"), stack), end("to"),
                                           symbols(node.child("push"), stack), false, place(node)});
                for (const std::string& letter : word) check_terminal(letter, node);
            }
            if (automaton.moves.size() > limits::rules) enforce_limits(automaton);
        }
        if (is_finite_) {
            if (reading_.errors.empty())
                reading_ = reading_of_drawn(automaton, initials,
                                            mapped(names, [](const auto& entry) { return entry.second; }), options_);
            return;
        }
        if (is_from_automatarium_) {
            apply_automatarium_conventions(std::move(automaton), options_, reading_);
        } else {
            apply_jflap_conventions(std::move(automaton));
        }
        doubt_other_starts(initials);
    }

    void apply_jflap_conventions(Automaton automaton) {
        automaton.moves = without_repeats(std::move(automaton.moves));
        automaton.acceptance =
            options_.acceptance.value_or(automaton.finals.empty() ? Acceptance::empty_stack : Acceptance::final_state);
        if (!options_.acceptance)
            reading_.note({}, "jflap-acceptance-assumed"_message.with(
                                  "way", Message::of_family("part", keyword(automaton.acceptance))));
        enforce_limits(automaton);
        reading_.value = automaton;
        note_dead_ends(reading_);
        doubt_other_bottom(automaton);
        const std::size_t known = reading_.doubts.size();
        doubt_conventions({.acceptance = !options_.acceptance, .top = true}, reading_);
        for (std::size_t i = known; i < reading_.doubts.size(); ++i) {
            Doubt& doubt = reading_.doubts[i];
            doubt.settlement = "jflap-cannot-say"_message.with("settlement", doubt.settlement);
        }
    }

    /// JFLAP's stack always starts as Z, whatever the student's textbook calls its bottom.
    void doubt_other_bottom(Automaton automaton) {
        std::string bottom = likely_bottom(automaton).value_or("Z");
        // It takes Z0 for the two symbols Z and 0.
        const Move* popper = first_where(automaton.moves, [](const Move& move) {
            return move.pop == Names{"Z", "0"} || move.pop == Names{"z", "0"};
        });
        if (popper != nullptr) {
            const Names parts = popper->pop;
            bottom = join(parts, "");
            for (Move& move : automaton.moves) {
                for (Names* field : {&move.pop, &move.push}) {
                    if (field->size() >= 2 && subrange(*field, field->size() - 2) == parts)
                        *field = spliced(*field, field->size() - 2, 2, {bottom});
                }
            }
        }
        const Move* move =
            first_where(automaton.moves, [&](const Move& candidate) { return contains(candidate.pop, bottom); });
        if (bottom == automaton.bottom || move == nullptr) return;
        const Message guess =
            "guess-jflap-bottom"_message.with("symbol", bottom).with("bottom", automaton.bottom.value_or("Z"));
        const Position at = move->at;
        automaton.bottom = bottom;
        reading_.doubt({at, guess, "with-bottom"_message.with("symbol", bottom),
                        "write-z"_message.with("symbol", bottom), Doubt::Kind::open, std::move(automaton)});
    }

    void doubt_other_starts(const Names& initials) {
        Automaton other = reading_.value.automaton();
        const Message guess = "guess-initial-state"_message.with("state", other.start);
        for (const std::string& state : subrange(initials, 0, limits::doubts)) {
            other.start = state;
            reading_.doubt({{},
                            guess,
                            "with-start-state"_message.with("state", state),
                            "mark-one-initial"_message.with("state", state),
                            Doubt::Kind::open,
                            other});
        }
    }

    const ReadOptions& options_;
    Alphabet declared_;
    bool is_from_automatarium_;
    bool is_finite_ = false;
    std::vector<std::ptrdiff_t> line_ends_;
    pugi::xml_document document_;
    Reading reading_;
};

}  // namespace

Reading read_jflap(const std::string& text, const ReadOptions& options) { return JflapReader(text, options).read(); }

}  // namespace cfgrade
