#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <variant>

#include "model/automaton.hpp"
#include "model/text/unicode.hpp"

/// What the program has to say, as data. Only reports and sheets make a sentence of it, with a phrase from phrases/.
namespace cfgrade {

class Message;

/// Values that share their representation with others, but are written differently.
namespace slot {
struct Word {
    cfgrade::Word letters;
    bool operator==(const Word&) const = default;
};
struct Set {
    Form members;
    bool operator==(const Set&) const = default;
};
struct Ordering {
    Names nonterminals;
    bool operator==(const Ordering&) const = default;
};
/// Text to be typed as it is.
struct Code {
    std::string text;
    bool operator==(const Code&) const = default;
};
/// An instructor's text, in which $…$ is mathematics.
struct Typeset {
    std::string text;
    bool operator==(const Typeset&) const = default;
};
/// Messages with a sign between them, where a list would have commas and an "and".
struct Series {
    std::vector<Message> items;
    std::string separator;
    bool operator==(const Series&) const;
};
using Lines = std::set<int>;
using Derivation = std::vector<Form>;
using Run = std::vector<Configuration>;
}  // namespace slot

/// A string is a name, or a piece of somebody's text. It is never a part of our own sentence.
using SlotValue = std::variant<std::string, double, Names, slot::Lines, slot::Word, slot::Set, slot::Ordering,
                               slot::Code, slot::Typeset, Form, slot::Derivation, Rule, std::vector<Rule>, Move,
                               Configuration, slot::Run, Message, std::vector<Message>, slot::Series>;

/// The key of a phrase, and the values of its slots: "unit-rule"_message.with("rule", rule). Copies are cheap.
class Message {
public:
    /// No message at all.
    Message() = default;
    // Messages are made in a thousand places. Inlined there, these and with() would add 4% to a page's engine.
    Message(const Message& other);
    Message(Message&& other) noexcept;
    Message& operator=(const Message& other);
    Message& operator=(Message&& other) noexcept;
    ~Message();

    /// For keys that end in a keyword, such as property-cnf.
    static Message of_family(std::string_view family, std::string_view member);

    /// From the key() of a message without slots.
    static Message stored_as(std::string key) { return Message(std::move(key)); }

    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] bool empty() const { return key_.empty(); }

    [[nodiscard]] Message with(const char* name, const SlotValue& value) const;
    template <class Content>
    [[nodiscard, gnu::noinline]] Message with(const char* name, const Content& value) const;

    /// With other numbers for all the lines that it names.
    [[nodiscard]] Message with_lines(const std::function<int(int)>& number_of) const;

    /// Null if there is no such slot.
    [[nodiscard]] const SlotValue* find(std::string_view name) const;

    bool operator==(const Message& other) const;

private:
    struct Slot;

    explicit Message(std::string key) : key_(std::move(key)) {}
    friend Message operator""_message(const char* key, std::size_t length);

    std::string key_;
    std::shared_ptr<const Slot> last_slot_;
};

Message operator""_message(const char* key, std::size_t length);

template <class Content>
Message Message::with(const char* name, const Content& value) const {
    if constexpr (std::integral<Content>) {
        return with(name, SlotValue(static_cast<double>(value)));
    } else if constexpr (std::convertible_to<Content, std::u32string_view>) {
        return with(name, SlotValue(to_utf8(value)));
    } else {
        return with(name, SlotValue(value));
    }
}

/// For what only the command line says, which is in English.
Message untranslated(std::string english);

/// `guess` is for a word that is close to one of `valid`, and `choices` for any other. Both get the slots word, nearest
/// and choices.
Message unknown_choice(const Message& guess, const Message& choices, const std::string& word, const Names& valid);
/// For instructors: `unknown`, which gets the slot word, and then the nearest of `valid`.
Message with_a_guess(const Message& unknown, const std::string& word, const Names& valid);

/// Those that are not empty, one after the other.
Message joined(std::vector<Message> messages, std::string separator = " ");
/// "a, b or c"
Message alternatives(const Names& names);
/// A property or a task: its keyword on the command line, and its name in words on a page.
Message part_named(const std::string& keyword);

}  // namespace cfgrade
