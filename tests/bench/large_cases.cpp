// cfgrade_large_cases COUNT writes exercises and answers near the limits: large/0.yaml, large/0.txt and so on.
#include <cstdlib>

#include "classroom/files.hpp"
#include "tests/fuzz/large_answers.hpp"

int main(int argc, char** argv) {
    const std::uint64_t count = argc > 1 ? std::strtoull(argv[1], nullptr, 10) : 0;
    for (std::uint64_t number = 0; number < count; ++number) {
        const cfgrade::LargeCase large = cfgrade::large_case(number);
        cfgrade::write_file("large/" + std::to_string(number) + ".yaml", large.exercise);
        cfgrade::write_file("large/" + std::to_string(number) + ".txt", large.answer);
    }
}
