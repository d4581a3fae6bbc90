#include "model/transform/fresh_names.hpp"

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

FreshNames::FreshNames(const Names& taken) {
    for (const std::string& name : taken) claim(name);
}

FreshNames::FreshNames(const Grammar& grammar)
    : FreshNames(concatenated(grammar.nonterminals, terminals_of(grammar))) {}

bool FreshNames::claim(const std::string& name) { return taken_.insert(folded_name(name)).second; }

std::string FreshNames::like(const std::string& name) {
    std::string candidate = name;
    for (int primes = 0; primes <= 3; ++primes, candidate += '\'') {
        if (claim(candidate)) return candidate;
    }
    return numbered("Z");
}

std::string FreshNames::numbered(const std::string& stem) {
    for (;;) {
        std::string candidate = stem + std::to_string(++last_number_);
        if (claim(candidate)) return candidate;
    }
}

std::string folded_name(const std::string& name) {
    std::u32string folded;
    for (const char32_t c : to_code_points(name)) {
        if (folded.empty() || (c != U'_' && c != U'{' && c != U'}')) folded += without_subscript(c);
    }
    return to_utf8(folded);
}

}  // namespace cfgrade
