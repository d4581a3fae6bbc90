#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/language/ambiguity.hpp"
#include "model/grammar.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// One reason why a property fails.
struct Violation {
    Message message;
    Position at = {};
    std::vector<Rule> rules = {};  ///< the violation lasts as long as all of these do
    std::optional<Ambiguity> ambiguity = {};
};

struct Evidence {
    static constexpr std::size_t most_kept = 20;

    std::size_t count = 0;  ///< of all violations, also those not kept
    std::vector<Violation> violations = {};
    std::optional<int> checked_length = {};  ///< for an undecidable property: how far it is known to hold

    [[nodiscard]] bool holds() const { return count == 0; }

    /// `make` returns the Violation, and is called only if there is room for it.
    template <class Make>
    void add(Make make) {
        if (++count <= most_kept) violations.push_back(make());
    }
    void add_all(const Evidence& more) {
        count += more.count;
        for (const Violation& violation : more.violations) {
            if (violations.size() < most_kept) violations.push_back(violation);
        }
    }
};

}  // namespace cfgrade
