// Drives the fuzz targets without libFuzzer: cfgrade_fuzz SEED RUNS. It splices and damages a few samples.
#include <cstdint>
#include <iostream>

#include "model/grammar.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace {

/// The first character chooses the target: 2, 3, 4, 0, 1 are the cases 0 to 4.
const cfgrade::Names& samples() {
    static const cfgrade::Names all{
        "2G = ({S, A_1}, {a, '|'}, P, S)\nP = { 1) S → aA₁ | ε, // note\n A_{1} -> a'|'S }",
        "2<s> ::= \"a\" <s> [p,Z,q] | \"\" /* c */\n | (R) ;\n[p,Z,q] : 'b' ;",
        "2\\begin{align*}\nS &\\to \\texttt{'\\#'}\\,A^{\\prime} \\mid \\varepsilon \\\\\n\\end{align*}\n| A | b \\| c "
        "|\n|--|--|\n- **B** &rarr; `a`",
        "2start: p\nstack: Z0\nfinal: f\nδ(p, a, Z0) = {(p, AZ0), (f, ε)}\nΔ(p) = {q}\nflips: 1\np --a,A/AA--> "
        "q\n((q,b,A),(q,e))",
        "2M = ({s,f}, {a}, {S}, R, s, S, {f})\nR = {Ssa → SSs, Ss → f}\ns -> Sa | S -> f",
        R"(2{"start": "S", "rules": {"S": [["a", "S"], []], "A b": []}})",
        R"(2<structure><type>pda</type><state id="0"><initial/></state><transition><from>0</from><to>0</to><read>a</read><pop>Z</pop></transition></structure>)",
        "2<p>S &rarr; aS<sub>1</sub><br>S_1 -&gt; b</p>",
        "3## G1\nN_ε = {S}\nS < A\nS -> aSB | aB | SS\nB -> b\nG2: S => aSb => ab\ng3) V[1,1] = {}\nV[1,2] = {S}\n{S} "
        "| -\nG4:\n⊢ a b shift\nreduce S -> aSb\nG5\n2 3 3\n3",
        "4G1:\nstack: Z\nδ(p,a,Z) = (p,ε)\nΔ(p) = {p}\nflips: 1\nG2:\n(p, a, Z) |- (p, ε, ε)\nG3: ρ(a®a) = aa",
        "0format: 1\nterminals: [a, b]\ngrammar: |\n  S -> aS | b\nsteps:\n  - {id: G1, require: [gnf], weights: {gnf: "
        "2}}\n  - {task: cyk, word: ab}",
        "0language: x\nterminals: [a]\nkey: {length: 1, nodes: '1,0 0,1', members: [aa]}\nsteps: [{}]",
        "1Title\nID;Name;Group\n007;\"A \"\"B\"\"\";1\n8,\t=1\n"};
    return all;
}

std::string mutated(cfgrade::Random& random) {
    std::string input = random.pick(samples());
    for (std::size_t edits = 1 + random.below(4); edits > 0; --edits) {
        const std::string other = random.pick(samples());
        const std::size_t at = 1 + random.below(input.size()), removed = random.percent(50) ? random.below(6) : 0,
                          from = random.below(other.size());
        input.replace(at, removed,
                      random.percent(10) ? std::string(1, static_cast<char>(random.below(256)))
                                         : other.substr(from, random.below(random.percent(80) ? 3 : 30)));
    }
    return input;
}

}  // namespace

int main(int argc, char** argv) {
    cfgrade::Random random(argc > 1 ? std::strtoull(argv[1], nullptr, 10) : 1);
    const std::uint64_t runs = argc > 2 ? std::strtoull(argv[2], nullptr, 10) : 1'000;
    int failures = 0;
    for (std::uint64_t run = 0; run < runs && failures < 5; ++run) {
        const std::string input = mutated(random);
        try {
            LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(input.data()), input.size());
        } catch (const std::exception& error) {
            std::cout << "run " << run << " failed on\n" << input << "\nwith\n" << error.what() << "\n\n";
            ++failures;
        }
    }
    return failures == 0 ? 0 : 1;
}
