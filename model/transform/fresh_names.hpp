#pragma once

#include <string>

#include "model/grammar.hpp"

namespace cfgrade {

/// Hands out names that no reader could take for a name in use: S_0 clashes with S0.
class FreshNames {
public:
    explicit FreshNames(const Names& taken);
    explicit FreshNames(const Grammar& grammar);

    /// `name` itself if it is free, and else with primes.
    std::string like(const std::string& name);
    /// `stem` with the first free number from 1.
    std::string numbered(const std::string& stem);

private:
    bool claim(const std::string& name);

    NameSet taken_;
    int last_number_ = 0;
};

/// One spelling for S₀, S_0, S_{0} and S0.
std::string folded_name(const std::string& name);

}  // namespace cfgrade
