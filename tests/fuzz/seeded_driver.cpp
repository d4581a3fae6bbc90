// Drives the fuzz targets without libFuzzer: cfgrade_fuzz SEED RUNS [FILE...]. It replays the files, and
// then splices and damages a few samples.
#include <cstdint>
#include <iostream>
#include <map>

#include "classroom/files.hpp"
#include "model/diagnostic.hpp"
#include "model/grammar.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"
#include "tests/fuzz/targets.hpp"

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
        "7graph TD\nr((S)) --> x[a] & s(\"&lt;S&gt;\"):::c; s --- y{{(}}\ndigraph {\n0 [label=\"S\"] 0 -> {1 2} }\n"
        "\\begin{tikzpicture}\\node (r) at (-1,0) {$S$}; \\node (x) {a}; \\draw (r) edge (x.north);\\end{tikzpicture}",
        "4Name\tEmail\tAttempt\tScore\tResponse 0\nA\ta@b\t1\t50\tcfgrade1 0f k 1/2 |S -&gt; %c2|\tcfgrade1 0f k 2/2 "
        "|%b6¶§a|\n",
        R"(S<d><body><spreadsheet><table><table-row><table-cell><p>id<s/></p></table-cell></table-row>)"
        R"(<table-row><table-cell number-columns-repeated="3" value="7"><p>007</p></table-cell></table-row></table></spreadsheet></body></d>)",
        "4Title\nID;Name;Group\n007;\"A \"\"B\"\"\";1\n8,\t=1\n",
        "5Given:\nS -> S+a | (S)\n\nWe drop ~~S -> b~~ and A -> ε, so the result is\nS -> aA | id;   (base case)\nA -> "
        "+aA\n | eps\nS => aA => a\nNote: T = a",
        "6M = (Q, {a}, {Z}, δ, p, Z, ∅), accepts by empty stack\n1. δ(p, a, X) = (p, AX) for all X ∈ Γ \\ {A}\nstate | "
        "input | top | next | push\np | b | A | q | ε\nqZ -ε-> q\n(q, b, A, ε, q)",
        "7S        S => S+S (by S -> S+S)\n=> a+S   => S+a\nV[1,2] = {A}\n| {A} | {A} | {B} |\n$a  ab$  s\nreduce by S "
        "-> ab, r1, accept\n(p, ab, Z) |- (p, b, AZ)",
        "w<w:document><w:body><w:p><w:pPr><w:pStyle w:val='h'/></w:pPr><w:r><w:t>S</w:t><w:sym w:font='Symbol' "
        "w:char='F0AE'/><w:t>aA</w:t></w:r><w:r><w:rPr><w:vertAlign w:val='subscript'/></w:rPr><w:t>1</w:t></w:r></w:p>"
        "<w:tbl><w:tr><w:tc><w:p><m:oMath><m:sSub><m:e><m:t>A</m:t></m:e><m:sub><m:t>1</m:t></m:sub></m:sSub><m:t>→</"
        "m:t>"
        "<m:d><m:e><m:t>b</m:t></m:e></m:d></m:oMath></w:p></w:tc></w:tr></w:tbl></w:body></w:document>\f"
        "<styles><style styleId='h'><basedOn val='h'/><rPr><strike val='0'/></rPr></style></styles>",
        "o<d><automatic-styles><style family='text' name='t' parent-style-name='t'><text-properties "
        "text-position='sub'/></style></automatic-styles><body><p>S<s c='2'/>→ aA<span style-name='t'>1</span></p>"
        "<table-row><table-cell><p><frame><object href='./f'/></frame></p></table-cell></table-row></body></d>\f<s/>\f"
        "<math><msub><mi>A</mi><mn>1</mn></msub><mo>→</mo><mfenced><mi>b</mi><mi>c</mi></mfenced></math>",
        "s<w><sheets><sheet name='A' r:id='1'/></sheets></w>\f<r><l Id='1' Target='s.xml'/></r>\f<s><sheetData>"
        "<row r='1'><c r='A1' t='s'><v>0</v></c><c t='inlineStr'><is><t>Name</t></is></c></row><row><c "
        "s='0'><v>7</v></c>"
        "<c r='B2' t='s'><v>1</v></c></row></sheetData></s>\f<t><si><t>id</t></si><si><r><t>Bo</t></r></si></t>\f"
        "<y><numFmts><numFmt numFmtId='9' formatCode='000'/></numFmts><cellXfs><xf numFmtId='9'/></cellXfs></y>",
        "zab",
        "0δ  a  b  ε\n→ p  {p,q}  -  q\n* q  p  (p,q)  -\n(p,q)  p  p  -",
        "0regex: (a|b)*a[ab]^{2}(ε ∪ b?)+",
        "8M = ({p,q,r}, {a,b}, δ, p, {r})\nδ(p,a) = {q,r}, δ(q,b) = r\nr -a,b-> q; q -> p : ε\n(r, a, s)",
        "8| δ | a | b |\n|--|--|--|\n| ->{p} | {q,r} | ∅ |\n| *B = {q,r} | B | {p} |\nE(q) = {q,p}\n{p}, {q, s}, {r}",
        "8no, ab\nR = (ab)^+ + Σ*a?[a-b]\n(p, ab) |- (q, b) |- (r, ε)\n{p} -a-> {q} -b-> {r}\nq X\nr X X\ns X - X\n  p "
        "q r",
        "8digraph { r [shape=doublecircle]; i [shape=point]; i -> p -> r [label=\"a,b\"] }\n"
        "\\begin{tikzpicture}\\node[state,initial] (p) {$p$}; \\path (p) edge[loop] node {a} ();\\end{tikzpicture}"};
    return all;
}

/// With another value for an attribute, or another name for all the elements of one name.
std::string with_other_markup(std::string xml, cfgrade::Random& random) {
    if (random.percent(50)) {
        cfgrade::Names pieces = cfgrade::split(xml, '\'');
        const std::size_t place = random.below(pieces.size()) | 1;
        const cfgrade::Names odd{"",     "0",    "-1",   "99999999999999999999",
                                 "ZZZ9", "D800", "../x", pieces[random.below(pieces.size())]};
        if (place < pieces.size()) pieces[place] = random.pick(odd);
        return cfgrade::join(pieces, "'");
    }
    const cfgrade::Names tags = cfgrade::split(xml, '<');
    const auto any_name = [&] {
        const std::string& tag = random.pick(tags);
        const std::size_t begin = tag.starts_with('/') ? 1 : 0;
        return tag.substr(begin, tag.find_first_of(" />", begin) - begin);
    };
    const std::string old_name = any_name();
    const std::string new_name = any_name();
    for (const std::string before : {"<", "</"}) {
        for (const char* after : {" ", "/", ">"})
            xml = cfgrade::replace_all(xml, before + old_name + after, before + new_name + after);
    }
    return xml;
}

std::string mutated(cfgrade::Random& random) {
    std::string input = random.pick(samples());
    for (std::size_t edits = 1 + random.below(4); edits > 0; --edits) {
        // XML is seldom well-formed after a cut, so most of its changes keep the tags whole.
        if (cfgrade::has_part("wos", input.substr(0, 1)) && random.percent(80)) {
            input = with_other_markup(std::move(input), random);
            continue;
        }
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
    std::map<char, int> accepted;
    const cfgrade::Names files(argv + std::min(argc, 3), argv + argc);
    for (std::uint64_t run = 0; run < files.size() + runs && failures < 5; ++run) {
        const std::string input = run < files.size() ? cfgrade::read_bytes(files[run]) : mutated(random);
        try {
            cfgrade::run_fuzz_target(input.at(0), std::string_view(input).substr(1));
            ++accepted[input[0]];
        } catch (const cfgrade::InputError&) {
            // A refusal is a fine result.
        } catch (const std::exception& error) {
            std::cout << "run " << run << " failed on\n" << input << "\nwith\n" << error.what() << "\n\n";
            ++failures;
        }
    }
    // A target that refuses everything tests only its first lines.
    for (const char name : cfgrade::fuzz_targets) {
        std::cout << "target " << name << " took " << accepted[name] << " inputs to the end\n";
        failures += accepted[name] == 0 ? 1 : 0;
    }
    return failures == 0 ? 0 : 1;
}
