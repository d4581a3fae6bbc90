// The benchmark's baseline: cfgrade_baseline A B N compares two grammars by listing their words up to length N.
#include <iostream>

#include "classroom/files.hpp"
#include "model/notation/grammar_reader.hpp"
#include "tests/support/enumerator.hpp"

int main(int argc, char** argv) {
    try {
        if (argc != 4) throw std::runtime_error("usage: cfgrade_baseline A B LENGTH");
        const auto words = [&](const char* path) {
            return cfgrade::enumerate(cfgrade::parse_grammar(cfgrade::read_bytes(path)), std::stoul(argv[3]));
        };
        return words(argv[1]) == words(argv[2]) ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << "\n";
        return 2;
    }
}
