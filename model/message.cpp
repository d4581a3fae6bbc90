#include "model/message.hpp"

#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

/// The slots form a chain, so that messages can share them.
struct Message::Slot {
    std::string_view name;
    SlotValue value;
    std::shared_ptr<const Slot> earlier;
};

bool slot::Series::operator==(const Series&) const = default;

Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

Message operator""_message(const char* key, std::size_t length) { return Message({key, length}); }

Message Message::of_family(std::string_view family, std::string_view member) {
    return Message(std::string(family) + "-" + std::string(member));
}

Message Message::with(const char* name, const SlotValue& value) const {
    Message longer(key_);
    longer.last_slot_ = std::make_shared<const Slot>(Slot{name, value, last_slot_});
    return longer;
}

Message Message::with_lines(const std::function<int(int)>& number_of) const {
    if (!last_slot_) return *this;
    Message earlier(key_);
    earlier.last_slot_ = last_slot_->earlier;
    SlotValue value = last_slot_->value;
    if (auto* lines = std::get_if<slot::Lines>(&value)) {
        const std::vector<int> numbers = mapped(*lines, number_of);
        *lines = {numbers.begin(), numbers.end()};
    } else if (auto* line = std::get_if<double>(&value); line != nullptr && last_slot_->name == "line") {
        *line = number_of(static_cast<int>(*line));
    } else if (auto* inner = std::get_if<Message>(&value)) {
        *inner = inner->with_lines(number_of);
    }
    return earlier.with_lines(number_of).with(last_slot_->name.data(), value);
}

const SlotValue* Message::find(std::string_view name) const {
    for (const Slot* slot = last_slot_.get(); slot != nullptr; slot = slot->earlier.get()) {
        if (slot->name == name) return &slot->value;
    }
    return nullptr;
}

bool Message::operator==(const Message& other) const {
    if (key_ != other.key_) return false;
    const Slot *own = last_slot_.get(), *theirs = other.last_slot_.get();
    while (own != nullptr && theirs != nullptr && own->name == theirs->name && own->value == theirs->value) {
        own = own->earlier.get();
        theirs = theirs->earlier.get();
    }
    return own == nullptr && theirs == nullptr;
}

Message untranslated(std::string english) { return "untranslated"_message.with("text", SlotValue(std::move(english))); }

Message unknown_choice(const Message& guess, const Message& choices, const std::string& word, const Names& valid) {
    const NearestWord nearest = nearest_word(word, valid);
    return (nearest.is_close ? guess : choices).with("word", word).with("nearest", nearest.word).with("choices", valid);
}

Message with_a_guess(const Message& unknown, const std::string& word, const Names& valid) {
    if (valid.empty()) return unknown.with("word", word);
    return unknown_choice("did-you-mean"_message, "did-you-mean-or"_message, word, valid)
        .with("fault", unknown.with("word", word));
}

Message joined(std::vector<Message> messages, std::string separator) {
    std::erase(messages, Message{});
    if (messages.empty()) return {};
    return "untranslated"_message.with("text", slot::Series{std::move(messages), std::move(separator)});
}

Message alternatives(const Names& names) {
    if (names.size() < 2) return untranslated(join(names, ""));
    return "either"_message.with("others", join(subrange(names, 0, names.size() - 1), ", ")).with("last", names.back());
}

Message part_named(const std::string& keyword) {
    return "keyword"_message.with("keyword", keyword).with("words", Message::of_family("part", keyword));
}

}  // namespace cfgrade
