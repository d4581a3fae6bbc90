// Dijkstra's shunting yard, which writes the postfix order that a Regex has. Powers, classes and names are written out.
#include "model/notation/regular/regex_parser.hpp"

#include "model/answer/spellings.hpp"
#include "model/limits.hpp"
#include "model/notation/regular/letters.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr Chars raised_digits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

class RegexParser {
public:
    using Kind = Regex::Kind;

    RegexParser(const LocatedText& text, const Names& letters, bool are_declared, RegexStyle style,
                const RegexDefinitions& definitions)
        : text_(text),
          style_(style),
          definitions_(definitions),
          letters_({.terminals = are_declared ? std::optional(letters) : std::nullopt}),
          parsed_{{letters, {}}} {}

    ParsedRegex parse() {
        while ((at_ = text_.skip_blanks(at_)) < text_.size()) {
            if (!(has_an_operand_ && (read_postfix() || read_infix() || read_closer()))) read_operand();
        }
        if (!has_an_operand_) fail("regex-lacks-a-part"_message);
        reduce(Kind::alternation);
        if (!pending_.empty()) throw InputError("regex-bracket-open"_message, pending_.back().at);
        return std::move(parsed_);
    }

private:
    /// An operator that awaits its second operand, or a bracket.
    struct Pending {
        Kind kind;
        Position at;
        char32_t closer = 0;
    };

    [[noreturn]] void fail(const Message& message) const { throw InputError(message, text_.place(at_)); }
    [[nodiscard]] bool is_a_terminal(std::size_t at) const { return letters_.alphabet().match(text_.from(at)) > 0; }

    void add(Kind kind, Position at, int letter = no_letter) {
        Regex::Nodes& nodes = parsed_.regex.nodes;
        if (nodes.size() >= limits::regex_size) fail("regex-too-large"_message.with("limit", limits::regex_size));
        nodes.push_back({kind, letter, at});
        if (nodes.back().operands() == 0) begins_.push_back(nodes.size() - 1);
        if (nodes.back().operands() == 2) begins_.pop_back();
    }

    void add(const Regex::Nodes& nodes) {
        for (const Regex::Node& node : nodes) add(node.kind, node.at, node.letter);
    }

    void add_letters(const Names& names) {
        Names& letters = parsed_.regex.letters;
        for (std::size_t i = 0; i < names.size(); ++i) {
            add_once(letters, names[i]);
            if (letters.size() > limits::terminals)
                fail(
                    "automaton-limit-terminals"_message.with("count", letters.size()).with("limit", limits::terminals));
            add(Kind::letter, text_.place(at_),
                static_cast<int>(std::find(letters.begin(), letters.end(), names[i]) - letters.begin()));
            if (i > 0) add(Kind::alternation, text_.place(at_));
        }
        if (names.empty()) add(Kind::nothing, text_.place(at_));
    }

    /// Concatenation binds tighter, and comes first among the kinds.
    void reduce(Kind weakest) {
        for (; !pending_.empty() && pending_.back().closer == 0 && pending_.back().kind <= weakest; pending_.pop_back())
            add(pending_.back().kind, pending_.back().at);
    }

    void push_infix(Kind kind) {
        reduce(kind);
        pending_.push_back({kind, text_.place(at_)});
        has_an_operand_ = false;
    }

    /// `most` is nothing for no bound.
    void repeat(std::size_t least, std::optional<std::size_t> most) {
        const Position at = text_.place(at_);
        const Regex::Nodes part = subrange(parsed_.regex.nodes, begins_.back());
        parsed_.regex.nodes.resize(begins_.back());
        begins_.pop_back();
        const std::size_t copies = most.value_or(least + 1);
        for (std::size_t copy = 0; copy < copies; ++copy) {
            add(part);
            if (copy >= least) add(most ? Kind::option : Kind::star, at);
            if (copy > 0) add(Kind::concatenation, at);
        }
        if (copies == 0) add(Kind::empty_word, at);
    }

    /// Whether an operand begins at `at`, after any blanks.
    [[nodiscard]] bool begins_an_operand(std::size_t at) const {
        at = text_.skip_blanks(at);
        return at < text_.size() && !is_one_of(text_[at], U")]}|∪+*?·^⁺") &&
               (!is_one_of(text_[at], U",.") || is_a_terminal(at));
    }

    bool read_postfix() {
        const bool is_raised = text_[at_] == U'^';
        const std::size_t begin = is_raised ? text_.skip_blanks(at_ + 1) : at_;
        const bool is_grouped = is_raised && is_one_of(text_[begin], U"{(");
        const std::size_t sign = begin + (is_grouped ? 1 : 0);
        const char32_t c = text_[sign];
        if (c == U'+' && !is_raised && begins_an_operand(at_ + 1)) {
            if (!parsed_.open_plus) parsed_.open_plus = text_.place(at_);
            if (style_.plus == Plus::alternation) return false;
        } else if (c == U'+' && !is_raised) {
            parsed_.has_a_plain_repetition = true;
        }
        if (is_one_of(c, U"*⋆★+⁺?") && (!is_grouped || is_one_of(text_[sign + 1], U"})"))) {
            add(c == U'?' ? Kind::option : is_one_of(c, U"+⁺") ? Kind::plus : Kind::star, text_.place(at_));
            at_ = sign + (is_grouped ? 2 : 1);
            return true;
        }
        if (is_raised || is_one_of(c, raised_digits)) return read_power(sign, is_grouped);
        return c == U'{' && read_count();
    }

    bool read_power(std::size_t begin, bool is_grouped) {
        std::size_t count = 0, end = begin;
        const bool is_raised = is_one_of(text_[begin], raised_digits);
        for (; is_raised ? is_one_of(text_[end], raised_digits) : is_digit(text_[end]); ++end) {
            if (end > begin && !is_grouped && !is_raised && is_a_terminal(end)) {
                parsed_.open_sign = text_.place(end);
                if (!style_.is_as_in_programs) break;
            }
            count = std::min(10 * count + (is_raised ? raised_digits.find(text_[end]) : text_[end] - U'0'),
                             limits::regex_size);
        }
        if (end == begin || (is_grouped && !is_one_of(text_[end], U"})"))) fail("regex-power-unclear"_message);
        repeat(count, count);
        at_ = end + (is_grouped ? 1 : 0);
        return true;
    }

    /// {3}, {2,} and {2,4}. Where digits are terminals, {0,1} is rather a set.
    bool read_count() {
        const std::size_t length = text_.from(at_).substr(0, 12).find(U'}');
        if (length == Chars::npos) return false;
        const Names bounds = mapped(split(to_utf8(text_.from(at_ + 1).substr(0, length - 1)), ','),
                                    [](const std::string& bound) { return trimmed(bound); });
        if (bounds.empty() || bounds.size() > 2 || !is_number(bounds[0]) ||
            !(is_number(bounds.back()) || bounds.back().empty()))
            return false;
        if (all_of(bounds, [&](const std::string& bound) {
                return !bound.empty() && letters_.alphabet().split(to_code_points(bound));
            })) {
            parsed_.open_sign = text_.place(at_);
            if (!style_.is_as_in_programs) return false;
        }
        const std::size_t least = std::stoull(bounds[0]) % (100 * limits::regex_size);
        if (!bounds.back().empty() && std::stod(bounds.back()) < std::stod(bounds[0]))
            fail("regex-power-unclear"_message);
        if (std::stod(bounds.back().empty() ? bounds[0] : bounds.back()) > limits::regex_size)
            fail("regex-too-large"_message.with("limit", limits::regex_size));
        repeat(least, bounds.back().empty() ? std::nullopt : std::optional<std::size_t>(std::stoull(bounds.back())));
        at_ += length + 1;
        return true;
    }

    bool read_infix() {
        const char32_t c = text_[at_];
        const bool is_free = !is_a_terminal(at_), is_in_a_set = c == U',' && innermost_closer() == U'}';
        const bool is_the_letter_u =
            is_free && (c == U'U' || (is_one_of(c, U"uv") && letters_.alphabet().is_declared())) && !definition_at();
        if (is_one_of(c, U"|+∪⋃∨") || is_in_a_set || is_the_letter_u) {
            parsed_.has_another_union |= c != U'+' && !is_in_a_set;
            push_infix(Kind::alternation);
        } else if (is_one_of(c, U"·⋅∙•∘") ||
                   (c == U'.' && is_free && begins_an_operand(at_ + 1) && !style_.is_as_in_programs)) {
            if (c == U'.') parsed_.open_sign = text_.place(at_);
            push_infix(Kind::concatenation);
        } else {
            return false;
        }
        ++at_;
        return true;
    }

    [[nodiscard]] char32_t innermost_closer() const {
        const auto bracket =
            std::find_if(pending_.rbegin(), pending_.rend(), [](const Pending& each) { return each.closer != 0; });
        return bracket == pending_.rend() ? 0 : bracket->closer;
    }

    bool read_closer() {
        if (!is_one_of(text_[at_], U")]}")) return false;
        reduce(Kind::alternation);
        if (pending_.empty() || pending_.back().closer != text_[at_]) fail("regex-bracket-not-opened"_message);
        pending_.pop_back();
        ++at_;
        return true;
    }

    /// The longest name that stands here; null if none does.
    [[nodiscard]] const RegexDefinitions::value_type* definition_at() const {
        const RegexDefinitions::value_type* longest = nullptr;
        for (const auto& definition : definitions_) {
            if (text_.from(at_).starts_with(definition.first)) longest = &definition;
        }
        return longest;
    }

    /// [a-c], [ab] or [^a]. With operators inside, the brackets only group.
    bool read_class() {
        const std::size_t end = text_.chars.find(U']', at_);
        const bool excludes = text_[at_ + 1] == U'^';
        const LocatedText inside = text_.slice(at_ + (excludes ? 2 : 1), end);
        if (end == Chars::npos || inside.empty() || inside.has_one_of(U"|∪(*[·") ||
            (inside.has(U"+") && !letters_.alphabet().has(U"+")))
            return false;
        Names listed;
        for (std::size_t i = 0; i < inside.size(); ++i) {
            const bool is_a_range = inside[i + 1] == U'-' && i + 2 < inside.size();
            const Names some = letters_.range(inside[i], inside[is_a_range ? i + 2 : i]);
            if (is_one_of(inside[i], U" ,") && !letters_.alphabet().uses(inside[i])) continue;
            if (some.empty())
                throw InputError("not-a-terminal"_message.with("text", inside.from(i).substr(0, 1))
                                     .with("terminals", letters_.alphabet().listing()),
                                 inside.place(i));
            append(listed, without(some, listed));
            i += is_a_range ? 2 : 0;
        }
        add_letters(excludes ? without(parsed_.regex.letters, listed) : listed);
        at_ = end + 1;
        return true;
    }

    /// Of ε, eps or "epsilon"; 0 if none stands here.
    [[nodiscard]] std::size_t empty_word_length() const {
        std::size_t length = std::min<std::size_t>(7, text_.size() - at_);
        while (length > 0 && !spellings::is_empty_word(text_.from(at_).substr(0, length))) --length;
        if (letters_.alphabet().split(text_.from(at_).substr(0, length))) return 0;
        return length == 0 && text_.from(at_).starts_with(U"()") ? 2 : length;
    }

    void read_operand() {
        if (has_an_operand_) push_infix(Kind::concatenation);
        has_an_operand_ = true;
        const char32_t c = text_[at_];
        const Position place = text_.place(at_);
        const std::size_t quote = is_a_terminal(at_) ? 0 : quote_end(text_.chars, at_);
        if (const auto* definition = definition_at()) {
            add(definition->second);
            at_ += definition->first.size();
        } else if (const std::size_t length = text_.from(at_).starts_with(U"()") ? 2 : empty_word_length()) {
            add(Kind::empty_word, place);
            at_ += length;
        } else if (quote != 0) {
            read_quoted(quote);
        } else if (text_.from(at_).starts_with(U"{}") ||
                   (is_one_of(c, spellings::empty_set_signs) && !is_a_terminal(at_))) {
            add(Kind::nothing, place);
            at_ += c == U'{' ? 2 : 1;
        } else if (c == U'[' && read_class()) {
            return;
        } else if (is_one_of(c, U"([{")) {
            pending_.push_back({Kind::nothing, place, U")]}"[Chars(U"([{").find(c)]});
            has_an_operand_ = false;
            at_ += text_.from(at_).starts_with(U"(?:") ? 3 : 1;
        } else if (is_one_of(c, U")]}|∪+*?·^⁺")) {
            fail("regex-lacks-a-part"_message);
        } else {
            read_letter();
        }
    }

    void read_quoted(std::size_t end) {
        const std::u32string content = to_code_points(unquoted(text_.from(at_).substr(0, end - at_)));
        const std::optional<Word> word =
            letters_.alphabet().is_declared() ? letters_.alphabet().split(content) : Word{to_utf8(content)};
        if (!word)
            fail("not-a-terminal"_message.with("text", content).with("terminals", letters_.alphabet().listing()));
        for (std::size_t i = 0; i < word->size(); ++i) {
            add_letters({(*word)[i]});
            if (i > 0) add(Kind::concatenation, text_.place(at_));
        }
        at_ = end;
    }

    void read_letter() {
        const char32_t c = text_[at_];
        const Alphabet& alphabet = letters_.alphabet();
        const std::size_t length = alphabet.match(text_.from(at_));
        if (length == 0 && is_one_of(c, U"Σ∑.")) {
            parsed_.has_a_wildcard |= c == U'.';
            add_letters(Names(parsed_.regex.letters));
        } else if (length == 0 && alphabet.is_declared() && is_one_of(c, U"eE")) {
            add(Kind::empty_word, text_.place(at_));
        } else if (length == 0 && (alphabet.is_declared() || is_one_of(c, U"=:,>→"))) {
            fail("not-a-terminal"_message.with("text", text_.from(at_).substr(0, 1))
                     .with("terminals", alphabet.listing()));
        } else {
            add_letters({to_utf8(text_.from(at_).substr(0, std::max<std::size_t>(length, 1)))});
        }
        at_ += std::max<std::size_t>(length, 1);
    }

    const LocatedText& text_;
    RegexStyle style_;
    const RegexDefinitions& definitions_;
    LetterReader letters_;
    ParsedRegex parsed_;
    std::vector<Pending> pending_;
    std::vector<std::size_t> begins_;  ///< of the operands that no operator has joined yet
    std::size_t at_ = 0;
    bool has_an_operand_ = false;
};

}  // namespace

ParsedRegex parse_regex(const LocatedText& text, const Names& letters, bool are_declared, RegexStyle style,
                        const RegexDefinitions& definitions) {
    ParsedRegex parsed = RegexParser(text, letters, are_declared, style, definitions).parse();
    // Σ stands for all the letters, also for those that come after it.
    return are_declared ? parsed : RegexParser(text, sorted(parsed.regex.letters), false, style, definitions).parse();
}

}  // namespace cfgrade
