#pragma once

#include <map>
#include <optional>
#include <vector>

#include "model/exercise.hpp"

namespace cfgrade {

struct ReadOptions {
    /// The exercise's terminals. Without them, every character that is nothing else is a terminal.
    std::optional<Names> terminals = {};
    /// An answer keeps the brackets of <names>, and is not charged for names that it only declares.
    bool is_answer = false;
    /// How an automaton accepts if it does not say.
    std::optional<Acceptance> acceptance = {};
};

/// A set or an ordering written beside a grammar, such as N_ε = {S, A}.
struct Stated {
    Names names;
    Position at;
};

/// What a reader made of its input. With errors, it holds neither a grammar nor an automaton.
struct Reading {
    std::optional<Grammar> grammar;
    std::optional<Automaton> automaton;
    std::optional<int> marks;  ///< a stated bound on marks
    std::map<Ask, Stated> stated;
    std::vector<Diagnostic> notes;  ///< every guess, and every line that was passed over
    std::vector<Diagnostic> errors;
    bool is_blank = false;  ///< the only error is that there is no rule or move

    void note(Position at, std::string message) { remark(notes, at, std::move(message)); }
    void error(Position at, std::string message) { remark(errors, at, std::move(message)); }

private:
    static void remark(std::vector<Diagnostic>& list, Position at, std::string message) {
        const bool is_repeat = !list.empty() && list.back().at.line == at.line && list.back().message == message;
        if (!is_repeat && list.size() < 20'000) list.push_back({at, std::move(message)});
    }
};

}  // namespace cfgrade
