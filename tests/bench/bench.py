"""The benchmark: bench.py PROGRAM BASELINE LARGE_CASES prints the tables of docs/performance.md. It asserts no time.

With `automata` or `regular` as a fourth argument, it prints only those tables."""

import json
import os
import pathlib
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

PROGRAM, BASELINE, LARGE_CASES = (os.path.abspath(path) for path in sys.argv[1:4])
EXERCISES = pathlib.Path(__file__).resolve().parents[2] / "exercises"
ANSWER_COLUMNS = "Answers | Count | Proved or refuted | Median ms | 99th percentile ms | Peak MiB | Median ÷ baseline's"
REGULAR_SPECS = "write-finite-automaton", "write-regex", "regex-to-automaton", "automaton-to-regex", "subset-construction", "minimisation", "product"
CLASSICS = {
    "brackets": ("S -> aSbS | ε", "S -> SS | aSb | ε"),
    "expressions": ("E -> E+T | T; T -> T*F | F; F -> (E) | i", "E -> E+E | E*E | (E) | i"),
    "equal counts": ("S -> aSbS | bSaS | ε", "S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB"),
    "palindromes": ("S -> aSa | bSb | a | b | ε", "S -> aA | bB | a | b | ε; A -> Sa; B -> Sb"),
}
# Right answers that were written without a look at the reference, by kind.
FREE_FORM = {
    "counting": [
        ("S -> aBS | bAS | ε; A -> a | bAA; B -> b | aBB", "S -> SaSb | SbSa | ε"),
        ("S -> aSbS | bSaS | cS | ε", "S -> SS | aSb | bSa | c | ε"),
        ("S -> SS | aSaSb | aSbSa | bSaSa | ε", "S -> SaSaSbS | SaSbSaS | SbSaSaS | ε"),
        ("S -> EaE; E -> aEbE | bEaE | ε", "start: A; A -> a | aS | bAA; S -> aB | bA; B -> b | bS | aBB"),
        ("S -> aSbS | bSaS | ε", "stack: ε\naccept: empty-stack\nδ(p,a,ε) = (p,A), δ(p,b,ε) = (p,B), δ(p,a,B) = (p,ε), δ(p,b,A) = (p,ε)"),
        ("S -> aSbS | bSaS | ε", "S -> aSb | bSa | aSbSbSa | bSaSaSb | ε"),
    ],
    "frames": [
        ("Q -> caSb; S -> aBS | bAS | ε; A -> a | bAA; B -> b | aBB", "Q -> cR; R -> aSb; S -> SaSb | SbSa | ε"),
        ("Q -> cS; S -> EaE | EaS; E -> aEbE | bEaE | ε", "Q -> cS; S -> a | aS | bSS | SbS | SSb"),
    ],
    "unions": [
        ("S -> aSb | bY | Ya; Y -> aY | bY | ε", "S -> XbaX | T | U; X -> aX | bX | ε; T -> aTb | Tb | b; U -> aUb | aU | a"),
        ("S -> PcP; P -> aPa | bPb | a | b | ε", "S -> EcE | EcO | OcE | OcO; E -> aEa | bEb | ε; O -> aOa | bOb | a | b"),
        ("S -> AC | DB; A -> aAb | ε; B -> bBc | ε; C -> cC | ε; D -> aD | ε", "S -> X | Y; X -> Xc | A; Y -> aY | B; A -> aAb | ε; B -> bBc | ε"),
        ("S -> AA; A -> aAb | aA | Ab | c", "S -> AA; A -> B | C; B -> aBb | aB | c; C -> aCb | Cb | c"),
    ],
    "both ends": [
        ("S -> aSa | bSb | a | b | ε", "S -> E | O; E -> aEa | bEb | ε; O -> aOa | bOb | a | b"),
        ("S -> aSa | bSb | aTb | bTa; T -> aT | bT | ε", "S -> XSX | aTb | bTa; T -> XTX | X | ε; X -> a | b"),
        ("S -> aaSb | aS | ε", "S -> aS | A; A -> aaAb | ε"),
    ],
}


def seconds(*command: object) -> float:
    """From the start of the process to its end. Its output is left in the file `out`."""
    words = [str(word) for word in command]
    output = [(os.POSIX_SPAWN_OPEN, 1, "out", os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o644)]
    began = time.perf_counter()
    status = os.waitstatus_to_exitcode(os.waitpid(os.posix_spawn(words[0], words, os.environ, file_actions=output), 0)[1])
    if status not in (0, 1):
        sys.exit(f"{words} ended with status {status}")
    return time.perf_counter() - began


def measured(*command: object) -> tuple[float, float]:
    """Seconds and MiB. A child of this script would inherit its peak memory, so GNU time goes between."""
    elapsed = seconds("/usr/bin/time", "-q", "-f", "%M", "-o", "peak", *command)
    return elapsed, int(pathlib.Path("peak").read_text()) / 1024


def write(name: str, text: str) -> str:
    pathlib.Path(name).write_text(text)
    return name


def table(header: str, rows: list[str]) -> None:
    print("", f"| {header} |", "|" + " --- |" * (header.count("|") + 1), *(f"| {row} |" for row in rows), sep="\n", flush=True)


def reach(command: list[str], grow: float) -> int:
    """The greatest length, up to the program's limit of 1000, that the command confirms within a second."""
    best, length = 0, 6
    while best < 1000 and seconds(*command, length) < 1:
        best, length = length, min(1000, max(length + 1, int(length * grow)))
    return best


def with_slip(answer: str, chance: random.Random) -> str:
    """In the last section, drops an alternative or a symbol of one; or drops a move, or makes it push nothing."""
    lines = answer.splitlines()
    first = max(i for i, line in enumerate(lines) if line.endswith(":"))
    if moves := [i for i in range(first, len(lines)) if lines[i].startswith("δ(")]:
        at = chance.choice(moves)
        lines[at] = lines[at].rpartition(", ")[0] + ", ε)" if chance.random() < 0.5 and not lines[at].endswith("ε)") else ""
        return "\n".join(lines) + "\n"
    at = chance.choice([i for i in range(first, len(lines)) if "->" in lines[i]])
    head, bodies = lines[at].split("->")
    alternatives = [body.split() for body in bodies.split("|")]
    chosen = chance.choice(alternatives)
    if len(alternatives) > 1 and (len(chosen) == 1 or chance.random() < 0.6):
        alternatives.remove(chosen)
    else:
        chosen.pop(chance.randrange(len(chosen)))
    lines[at] = head + "-> " + " | ".join(" ".join(body) or "ε" for body in alternatives)
    return "\n".join(lines) + "\n"


def generate(spec: object, count: int, *options: str) -> tuple[float, float]:
    return measured(PROGRAM, "generate", spec, "--seed", 1, "--count", count, "--out", "class", "--force", *options)


def solutions() -> list[pathlib.Path]:
    return sorted(pathlib.Path("class/solutions").glob("*/answer.txt"))


def as_grammar(file: object) -> str:
    return subprocess.run([PROGRAM, "convert", str(file), "--to", "grammar"], capture_output=True, text=True, check=True).stdout


def free_form(kind: str, pairs: list[tuple[str, str]]) -> str:
    times, proved = [], 0
    for first, second in pairs:
        ours = seconds(PROGRAM, "equiv", write("first", first), write("second", second))
        proved += pathlib.Path("out").read_text().startswith("proved")
        times.append((ours, ours / seconds(BASELINE, "first", write("rules", as_grammar("second")), 8)))
    return f"{kind} | {proved} of {len(pairs)} | {1000 * max(times)[0]:.0f} | {max(times)[1]:.1f}"


def single_answers(label: str, specs: list[object], count: int, with_tail_ratio: bool = False) -> list[str]:
    chance = random.Random(1)
    runs: dict[str, list[tuple[float, float, float, bool]]] = {"right": [], "one slip": []}
    for spec in specs:
        generate(spec, count, "--formats", "md")
        for solution in solutions():
            secret = solution.with_name("exercise.yaml")
            task = secret if secret.exists() else f"class/students/{solution.parent.name}/exercise.yaml"
            write("given", as_grammar(task))
            for kind, text in ("right", solution.read_text()), ("one slip", with_slip(solution.read_text(), chance)):
                command = PROGRAM, "grade", task, write("answer", text), "--format", "json"
                peak, elapsed = measured(*command)[1], seconds(*command)
                proved = json.loads(pathlib.Path("out").read_text())["steps"][-1]["language"]["verdict"] in ("proved", "different")
                last = text.split(":\n")[-1]
                rules = as_grammar(write("moves", last)) if "δ(" in last else "".join(line + "\n" for line in last.splitlines() if "->" in line or "|" in line)
                runs[kind].append((elapsed, peak, seconds(BASELINE, "given", write("rules", rules), 8), proved))
    rows = []
    for kind, results in runs.items():
        ours, theirs = sorted(run[0] for run in results), sorted(run[2] for run in results)
        median, high = len(ours) // 2, len(ours) * 99 // 100
        rows.append(f"{label}, {kind} | {len(ours)} | {sum(run[3] for run in results)} | {1000 * ours[median]:.1f} | {1000 * ours[high]:.0f} | "
                    f"{max(run[1] for run in results):.0f} | {ours[median] / theirs[median]:.2f}"
                    + (f" | {ours[high] / theirs[median]:.1f}" if with_tail_ratio else ""))
    return rows


def automata() -> None:
    names = "grammar-to-automaton", "acceptance", "extended-automaton", "write-automaton", "write-deterministic-automaton"
    specs: list[object] = [EXERCISES / f"{name}.yaml" for name in names]
    table(f"{ANSWER_COLUMNS} | 99th percentile ÷ baseline's median", single_answers("automata", specs, 60, with_tail_ratio=True))


def regular_answers() -> list[str]:
    """The solutions of ready specs, and the same with a slip, each beside an answer of one line."""
    small = write("small.yaml", "grammar: S -> a\nsteps: [{}]\n"), write("small.txt", "S -> a\n")
    chance = random.Random(1)
    runs: dict[str, list[tuple[float, float]]] = {"right": [], "one slip": []}
    for name in REGULAR_SPECS:
        shutil.rmtree("class", ignore_errors=True)
        generate(EXERCISES / f"{name}.yaml", 30, "--formats", "md")
        for solution in solutions():
            right = solution.read_text()
            # A row's last target becomes its first, or an expression loses a star.
            place = chance.choice(list(re.finditer(r"(?m)^(?!δ).*?\S  +(\S+) +(\S+)$", right)) or list(re.finditer(r"()(\*|.$)", right)))
            for kind, text in ("right", right), ("one slip", right[: place.start(2)] + place[1] + right[place.end(2) :]):
                files = f"class/students/{solution.parent.name}/exercise.yaml", write("answer", text)
                runs[kind].append((min(seconds(PROGRAM, "grade", *files) for _ in range(3)), min(seconds(PROGRAM, "grade", *small) for _ in range(3))))
    rows = []
    for kind, results in runs.items():
        ours, one_line = sorted(run[0] for run in results), statistics.median(run[1] for run in results)
        rows.append(f"{kind} | {len(ours)} | {1000 * statistics.median(ours):.1f} | {1000 * ours[len(ours) * 99 // 100]:.0f} | {statistics.median(ours) / one_line:.2f}")
    return rows


def equivalent_automata(letters: int, notation: str) -> str:
    """A total deterministic automaton of 500 states, and the same with other names and its moves in another order."""
    chance, states = random.Random(1), 500
    moves = [(state, letter, (state + 1) % states if letter == 0 else chance.randrange(states)) for state in range(states) for letter in range(letters)]
    finals = chance.sample(range(states), states // 2)
    for file in "first", "second":
        names = [0, *chance.sample(range(1, states), states - 1)]
        own = sorted((names[state], "abcdfghijklmnopqrstu"[letter], names[target]) for state, letter, target in moves)
        write(file, f"start: s0\nfinal: {', '.join(f's{names[each]}' for each in finals)}\n" + "".join(f"δ(s{a}, {x}) = s{b}\n" for a, x, b in own))
        if notation == "table":
            seconds(PROGRAM, "convert", file, "--as", "table")
            os.replace("out", file)
        ends = "".join(f"{names[each]}\n" for each in finals)
        write(f"{file}.att", "".join(f"{a}\t{b}\t{x}\t{x}\n" for a, x, b in own) + ends)
        write(f"{file}.txt", "".join(f"{a} {b} {ord(x)}\n" for a, x, b in own) + ends)
    foma = ["/usr/bin/foma", "-q", "-e", "read att first.att", "-e", "read att second.att", "-e", "test equivalent", "-s"]
    openfst = [["/usr/bin/fstcompile", "--acceptor", f"{file}.txt", f"{file}.fst"] for file in ("first", "second")] + [["/usr/bin/fstequivalent", "first.fst", "second.fst"]]
    times = []
    for commands, verdict in ([[PROGRAM, "equiv", "first", "second"]], "proved"), ([foma], "1 (1 = TRUE"), (openfst, ""):
        times.append(min(sum(seconds(*command) for command in commands) for _ in range(15)))
        if verdict not in pathlib.Path("out").read_text():
            sys.exit(f"{commands} did not find the automata equivalent")
    return f"{states * letters} | {notation} | {1000 * times[0]:.1f} | {times[0] / times[1]:.2f} | {times[0] / times[2]:.2f}"


def regular() -> None:
    table("Answers | Count | Median ms | 99th percentile ms | Median ÷ a one-line answer's", regular_answers())
    table("Moves in each | Written as | ms | ÷ foma's | ÷ OpenFst's", [equivalent_automata(letters, notation) for letters in (2, 20) for notation in ("moves", "table")])


def graded_class(answers: list[str]) -> tuple[float, float]:
    """Seconds and MiB for the class that was generated last."""
    with tempfile.TemporaryDirectory(dir=".") as folder:
        for solution, answer in zip(solutions(), answers):
            write(f"{folder}/{solution.parent.name}.txt", answer)
        return measured(PROGRAM, "grade-class", "class", folder, "--out", f"{folder}/out")


def whole_classes() -> list[str]:
    rows, peaks = [], []
    for count in 1000, 10_000:
        generating = generate(EXERCISES / "homework.yaml", count, *(["--formats", "md"] if count > 1000 else []))[0]
        chance = random.Random(1)
        elapsed, peak = graded_class([with_slip(path.read_text(), chance) if i % 3 == 0 else path.read_text() for i, path in enumerate(solutions())])
        peaks.append(peak)
        rows.append(f"{count} | {generating:.1f} | {elapsed:.1f} | {peak:.0f} | {peak / peaks[0]:.2f}")
    return rows


def classes_with_one_grammar() -> list[str]:
    """Each answer differs from the grammar only in a long word, so on short words it looks like everybody's variant."""
    rows, each = [], []
    for count in 100, 400, 1600:
        generate(write("one.yaml", "grammar: S -> aSb | ε\nsteps: [{}]\n"), count, "--formats", "md")
        elapsed = min(graded_class([f"S -> aSb | ε | {'a' * (20 + i % 5)}\n" for i in range(count)])[0] for _ in range(3))
        each.append(elapsed / count)
        rows.append(f"{count} | {elapsed:.2f} | {each[-1] / each[0]:.2f}")
    return rows


def reading(name: str, line: str, task: str) -> str:
    """The time to grade an answer that has `line` below it, at two sizes. A linear reader takes about four times as long."""
    answer = {"grammar": "S -> aSb | ε", "automaton": "δ(q, ε, S) = {(q, aSb), (q, ε)}, δ(q, a, a) = (q, ε), δ(q, b, b) = (q, ε)"}[task]
    exercise = write("reading.yaml", f"grammar: S -> aSb | ε\nsteps: [{{task: {task}}}]\n")
    small, large = (min(seconds(PROGRAM, "grade", exercise, write("answer", f"{answer}\n{line * (size // len(line))}\n")) for _ in range(7))
                    for size in (125_000, 500_000))
    return f"{name} | {task} | {1000 * large:.0f} | {large / small:.1f}"


def near_the_limits(count: int) -> list[str]:
    """Ranks the time and the memory of large cases. An exercise that is itself past a limit is refused, and not counted."""
    seconds(LARGE_CASES, count)
    small = write("small.yaml", "grammar: S -> aSb | ε\nsteps: [{}]\n"), write("small.txt", "S -> aSb | ab\n")
    small_time, small_peak = min(seconds(PROGRAM, "grade", *small) for _ in range(7)), measured(PROGRAM, "grade", *small)[1]
    commands = [(PROGRAM, "grade", f"large/{number}.yaml", f"large/{number}.txt") for number in range(count)]
    runs = [measured(*command) for command in commands if subprocess.run(command, capture_output=True).returncode != 2]
    times, peaks = sorted(run[0] for run in runs), sorted(run[1] for run in runs)
    ranks = {"median": len(runs) // 2, "99th percentile": len(runs) * 99 // 100, "worst": -1}
    return [f"{name} of {len(runs)} | {times[rank]:.2f} | {times[rank] / small_time:.0f} | {peaks[rank]:.0f} | {peaks[rank] / small_peak:.1f}"
            for name, rank in ranks.items()]


def main() -> None:
    rows = []
    for name, (first, second) in CLASSICS.items():
        files = [write("first", first), write("second", second)]
        ours, theirs = reach([PROGRAM, "equiv", *files, "--length"], 1.04), reach([BASELINE, *files], 1)
        ratio = seconds(BASELINE, *files, theirs) / seconds(PROGRAM, "equiv", *files, "--length", theirs)
        rows.append(f"{name} | {ours} | {theirs} | {ratio:.0f}×")
    table("Pair | Length in 1 s | Baseline's length | Speed at the baseline's length", rows)

    table("Kind | Proved | Longest ms | ÷ baseline's", [free_form(*kind) for kind in FREE_FORM.items()])

    usual: list[object] = [EXERCISES / f"{name}.yaml" for name in ("gnf", "cnf", "left-recursion", "gnf-from-cnf", "homework")]
    written: list[object] = [EXERCISES / f"write-{name}.yaml" for name in ("grammar", "ll1-grammar", "unambiguous-grammar", "reversal-grammar")]
    chance, names = random.Random(1), [f"N{i}" for i in range(30)]
    large: list[object] = []
    for number in range(10):
        rules = "".join(f"  {name} -> {chance.choice('abc')} | {name} {chance.choice('abc')} {chance.choice(names)} | {chance.choice('abc')} {names[(i + 1) % 30]} {chance.choice('abc')}\n" for i, name in enumerate(names))
        large.append(write(f"large{number}.yaml", f"grammar: |\n{rules}steps: [{{require: [gnf]}}]\n"))
    table(ANSWER_COLUMNS, single_answers("usual size", usual, 60) + single_answers("written freely", written, 60) + single_answers("ten times", large, 1))
    automata()
    regular()
    fillers = {"dots": ".", "open brackets": "(", "arrows": "S -> ", "remarks": "We replace S -> ab, as the notes say.\n"}
    table("Filler | Answer | ms for 500,000 characters | ÷ the time for a quarter", [reading(*filler, task) for filler in fillers.items() for task in ("grammar", "automaton")])
    table("Case | Seconds | ÷ a tiny answer's | Peak MiB | ÷ a tiny answer's", near_the_limits(400))
    table("Students | Generate s | Grade s | Grading's peak MiB | ÷ that of 1000", whole_classes())
    table("Students | Grade s | Time for each ÷ that among 100", classes_with_one_grammar())


with tempfile.TemporaryDirectory() as scratch:
    os.chdir(scratch)
    {"automata": automata, "regular": regular, "": main}["".join(sys.argv[4:])]()
