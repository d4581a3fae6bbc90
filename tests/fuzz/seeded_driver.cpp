// Drives the fuzz targets without libFuzzer: cfgrade_fuzz SEED RUNS [FILE...]. It replays the files, and
// then splices and damages a few samples.
#include <cstdint>
#include <iostream>

#include "classroom/files.hpp"
#include "model/grammar.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace {

/// The first character chooses the target.
const cfgrade::Names& samples() {
    static const cfgrade::Names all{
        "0G = ({S, A_1}, {a, '|'}, P, S)\nP = { 1) S → aA₁ | ε, // note\n A_{1} -> a'|'S }",
        "0<s> ::= \"a\" <s> [p,Z,q] | \"\" /* c */\n | (R) ;\n[p,Z,q] : 'b' ;",
        "0\\begin{align*}\nS &\\to \\texttt{'\\#'}\\,A^{\\prime} \\mid \\varepsilon \\\\\n\\end{align*}\n| A | b \\| c "
        "|\n|--|--|\n- **B** &rarr; `a`",
        "0start: p\nstack: Z0\nfinal: f\nδ(p, a, Z0) = {(p, AZ0), (f, ε)}\nΔ(p) = {q}\nflips: 1\np --a,A/AA--> "
        "q\n((q,b,A),(q,e))",
        "0M = ({s,f}, {a}, {S}, R, s, S, {f})\nR = {Ssa → SSs, Ss → f}\ns -> Sa | S -> f",
        R"(0{"start": "S", "rules": {"S": [["a", "S"], []], "A b": []}})",
        R"(0<structure><type>pda</type><state id="0"><initial/></state><transition><from>0</from><to>0</to><read>a</read><pop>Z</pop></transition></structure>)",
        "0<p>S &rarr; aS<sub>1</sub><br>S_1 -&gt; b</p>",
        "1## G1\nN_ε = {S}\nS < A\nS -> aSB | aB | SS\nB -> b\nG2: S => aSb => ab\ng3) V[1,1] = {}\nV[1,2] = {S}\n{S} "
        "| -\nG4:\n⊢ a b shift\nreduce S -> aSb\nG5\n2 3 3\n3",
        "2G1:\nstack: Z\nδ(p,a,Z) = (p,ε)\nΔ(p) = {p}\nflips: 1\nG2:\n(p, a, Z) |- (p, ε, ε)\nG3: ρ(a®a) = aa",
        "3format: 1\nterminals: [a, b]\ngrammar: |\n  S -> aS | b\nsteps:\n  - {id: G1, require: [gnf], weights: {gnf: "
        "2}}\n  - {task: cyk, word: ab}",
        "3language: x\nterminals: [a]\nkey: {length: 1, nodes: '1,0 0,1', members: [aa]}\nsteps: [{}]",
        "3salt: x\nproblems:\n  - {from: cyk, points: 3, generate: {difficulty: easy}}\n  - {set: '$\\{a^n \\mid "
        "n\\}$', grammar: S -> aS | a, "
        "steps: [{solution: S -> a}, {task: tree, word: a, of: G1}]}\n  - generate: {grammars: [S -> a], bank: {x: "
        "{words: a}}}",
        "7S(( S[(S) , a] ))\n[.S a [.S $\\epsilon$ ] b ].S\nS\n|-- a\n`-- S\n    ε\nab: yes, 0 ∉ L\nno: a, ε\nS =>* "
        "aSb -> ab",
        "7FIRST(S) = FIRST(A) ∪ {a} = {a, (, ε}\n| X | FIRST | FOLLOW |\n|--|--|--|\n| A | ( | $ b |\nM[A, b] = A -> "
        "b; 4\n"
        "  a  b  $\nS  1  2/3\nS $  a b $  S -> aSb\n(ab, aSb#, 1) |- match a\nrules 1 and 2 conflict, d(p, a, Z)",
        "4Title\nID;Name;Group\n007;\"A \"\"B\"\"\";1\n8,\t=1\n",
        "5Given:\nS -> S+a | (S)\n\nWe drop ~~S -> b~~ and A -> ε, so the result is\nS -> aA | id;   (base case)\nA -> "
        "+aA\n | eps\nS => aA => a\nNote: T = a",
        "6M = (Q, {a}, {Z}, δ, p, Z, ∅), accepts by empty stack\n1. δ(p, a, X) = (p, AX) for all X ∈ Γ \\ {A}\nstate | "
        "input | top | next | push\np | b | A | q | ε\nqZ -ε-> q\n(q, b, A, ε, q)",
        "7S        S => S+S (by S -> S+S)\n=> a+S   => S+a\nV[1,2] = {A}\n| {A} | {A} | {B} |\n$a  ab$  s\nreduce by S "
        "-> ab, r1, accept\n(p, ab, Z) |- (p, b, AZ)"};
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
    const cfgrade::Names files(argv + std::min(argc, 3), argv + argc);
    for (std::uint64_t run = 0; run < files.size() + runs && failures < 5; ++run) {
        const std::string input = run < files.size() ? cfgrade::read_bytes(files[run]) : mutated(random);
        try {
            LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(input.data()), input.size());
        } catch (const std::exception& error) {
            std::cout << "run " << run << " failed on\n" << input << "\nwith\n" << error.what() << "\n\n";
            ++failures;
        }
    }
    return failures == 0 ? 0 : 1;
}
