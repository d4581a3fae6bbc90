#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "model/diagnostic.hpp"
#include "model/exercise.hpp"
#include "model/value.hpp"

namespace cfgrade {

struct ReadOptions {
    /// The exercise's terminals. Without them, every character that is nothing else is a terminal.
    std::optional<Names> terminals = {};
    /// An answer keeps the brackets of <names>, and is not charged for names that it only declares.
    bool is_answer = false;
    /// How an automaton accepts if it does not say.
    std::optional<Acceptance> acceptance = {};
    /// What an exercise gives has no working around it: every rule or move counts.
    bool is_given = false;
    /// Where an automaton has the top of its stack if neither a header nor its style says.
    AutomatonNotation::Top top = AutomatonNotation::Top::left;
    std::optional<Plus> plus = {};
    /// In a subset automaton {p,q} is one state, even if it has no moves.
    bool are_sets_states = false;
};

/// A set or an ordering written beside a grammar, such as N_ε = {S, A}.
struct Stated {
    Names names;
    Position at;
    bool is_in_a_sentence = false;
};

/// An answer as it was read, a line or a block of lines to a message.
using Echo = std::vector<Message>;

/// A guess that the reader had to make, and what it would have read by guessing otherwise.
struct Doubt {
    /// It says when the other reading makes a person decide.
    enum class Kind {
        open,             ///< if it scores more
        earlier_attempt,  ///< if it is right
        working,          ///< likewise, since working is expected to earn a part of the points; it gets no note
        counted_working,  ///< also if it scores less, since the guess may have let working earn points
        convention,       ///< never: courses differ, and the better reading counts
        unread,           ///< there is no other reading, so a person decides if the step loses points
    };

    Position at;
    Message guess;            ///< what was assumed
    Message other = {};       ///< the name of the other reading, such as "with T as the start symbol"
    Message settlement = {};  ///< which line would bring the other reading about
    Kind kind = Kind::open;
    Value value = {};
    Echo echo = {};              ///< a grammar or an automaton needs none
    bool needs_no_note = false;  ///< the guess is the obvious one, or has a note of its own

    [[nodiscard]] bool is_worth_a_note() const {
        return !needs_no_note && (kind == Kind::open || kind == Kind::earlier_attempt || kind == Kind::unread);
    }
};

/// Which lines of the source were used. Comments and empty lines are in neither set.
struct LineUse {
    std::set<int> taken;
    std::set<int> passed_over;
    std::set<int> explained;  ///< the reader knows what they are: headers, working or earlier attempts

    /// A line that holds both a part of the answer and something else is taken.
    void add(int line, bool is_taken);
    [[nodiscard]] Message summary() const;
};

/// What a reader made of its input. With errors, it has no value. It never depends on what is right.
struct Reading {
    Value value = {};
    Echo echo = {};                 ///< a grammar or an automaton needs none
    std::optional<int> marks = {};  ///< a stated bound on marks
    std::map<Ask, Stated> stated = {};
    std::vector<Diagnostic> notes = {};
    std::vector<Diagnostic> errors = {};
    std::vector<Doubt> doubts = {};  ///< the likeliest first
    LineUse lines = {};
    bool is_blank = false;            ///< the only error is that there is no rule or move
    AutomatonNotation notation = {};  ///< in which an automaton was typed

    void note(Position at, Message message);
    void error(Position at, Message message);
    void sort_by_line();
    [[nodiscard]] bool has_room_for_a_doubt() const;
    /// Keeps a doubt if it has a reading that is new, and there is room.
    void doubt(Doubt doubt);
    /// The same for a reading that was made by itself.
    void doubt(Doubt doubt, Reading other);
    /// For a guess that has no other reading to offer.
    void doubt_without_reading(Position at, Message guess);
    /// The notes, after the summary of the lines and before a sentence on each doubt that is worth one.
    [[nodiscard]] std::vector<Diagnostic> all_notes() const;
};

}  // namespace cfgrade
