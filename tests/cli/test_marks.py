"""A sweep over every ready spec: slips keep points, one more does not add any, and guessing does not pay. Run it to see the figures."""

import collections
import concurrent.futures
import json
import math
import os
import random
import re
import statistics
import subprocess
import unittest

from support import PROGRAM, READY_CLASSES, READY_SPECS, ROOT, ProgramTest

# A typo in these is another answer, or is for a person to judge.
WITHOUT_SLIPS = ("decide", "true-false", "multiple-choice", "manual")
CELLS_OF_STATES = dict.fromkeys(["finite-automaton", "subset-construction"], r"(?<=\S)  +\S+") | {"epsilon-closures": r"(?m)(?<==).*"}
Step = collections.namedtuple("Step", "exercise id task settings given before answer")


def steps_in(folder):
    for student in sorted((folder / "students").iterdir()):
        exercise = student / "exercise.yaml"
        solution = (folder / "solutions" / student.name / "answer.txt").read_text(encoding="utf-8")
        for found in re.finditer(r'^ *- \{id: "(\w+)"(.*)', text := exercise.read_text(encoding="utf-8"), re.M):
            section = re.search(rf"^{found[1]}:\n(.*?)(?=^(?:[A-Z]\d+|\d+[a-z]):$|\Z)", solution, re.M | re.S)
            task = re.search(r"task: ([\w-]+)", found[2])
            given = re.findall(r"grammar: \|\n((?: +\S+ -> .*\n)+)", text[: found.start()])
            rules = [(head, body.replace("ε", "").split()) for head, bodies in re.findall(r"(\S+) -> (.*)", given[-1] if given else "") for body in bodies.split("|")]
            yield Step(exercise, found[1], task[1] if task else "grammar", found[2], rules, solution[: section.start()], section[1])


def graded(step, answer):
    """The earlier steps are answered rightly."""
    done = subprocess.run([PROGRAM, "grade", step.exercise, "-", "--format", "json"], input=f"{step.before}{step.id}:\n{answer}", capture_output=True, encoding="utf-8")
    return next(each for each in json.loads(done.stdout)["steps"] if each["id"] == step.id)


def slips_in(step, rng, count):
    """Mistyped symbols in different rules, moves, rows or cells. None if there are not three of those."""
    text = step.answer
    if step.task == "membership":
        places = list(re.finditer(r"\b(yes|no)$", text, re.M))
        return [(each, "no" if each[0] == "yes" else "yes") for each in rng.sample(places, count)]
    piece = {"grammar": r"(?<=->| \|) [^|\n]+", "automaton": r"(?m)^δ.*", "evaluate": r"\S+"}.get(step.task, r"(?m)(?<==).*" if " = " in text else r"(?m)^.+")
    symbol = re.compile(r"[A-Z]|\b[a-d]\b" if step.task == "automaton" else r"(?<![\w'])(?:[A-Z]\w*'*|[a-d]|\[\w+,\w+,\w+\])(?![\w'])")
    if step.task in CELLS_OF_STATES:
        piece, symbol = CELLS_OF_STATES[step.task], re.compile(r"(?<![\w(,])\(\w+,\w+\)|\b(?:[a-z]\d+|[p-z]|[A-Z])\b(?![^(]*\)$)")
    pieces = [list(symbol.finditer(text, *each.span())) for each in re.finditer(piece, text)]
    pieces = [each for each in pieces if each]
    if len(pieces) < 3:
        return []
    symbols = sorted({each[0] for row in pieces for each in row})
    places = [rng.choice(row) for row in rng.sample(pieces, count)]
    return [(each, rng.choice([x for x in symbols if x[0].islower() == each[0][0].islower() and x != each[0]] or [each[0]])) for each in places]


def with_slips(step, chosen):
    text = step.answer
    for place, other in sorted(chosen, key=lambda each: -each[0].start()):
        text = text[: place.start()] + other + text[place.end() :]
    return text


def has_a_word(answer):
    rules = [(head, body.split()) for head, bodies in re.findall(r"(\S+) +-> (.*)", answer) for body in bodies.split("|")]
    barren = {head for head, _ in rules}
    while found := {head for head, body in rules if head in barren and barren.isdisjoint(body)}:
        barren -= found
    return rules[0][0] not in barren


def guesses(step):
    """By name, answers that take none of the work which the step is about."""
    rules, heads = step.given, list(dict.fromkeys(head for head, _ in step.given))
    letters = sorted({x for _, body in rules for x in body if x not in heads})
    word = (re.findall(r'word: "(.*?)"', step.settings) or [""])[0].split()
    if step.task == "cyk" and "of:" not in step.settings:
        for name, guess in ("the start", heads[0]), ("all", ", ".join(heads)):
            cell = lambda i, j: ", ".join(head for head, body in rules if body == [word[i]]) if i == j else guess  # noqa: B023
            yield name, "".join(f"V[{i + 1},{j + 1}] = {{{cell(i, j)}}}\n" for i in range(len(word)) for j in range(i, len(word))) + "yes\n"
    elif step.task == "first-follow" and "of:" not in step.settings:
        first = lambda name: ", ".join({(body or ["ε"])[0] for head, body in rules if head == name} - set(heads))
        for name, follow in ("the end", "$"), ("all", ", ".join([*letters, "$"])):
            yield name, "".join(f"FIRST({head}) = {{{first(head)}}}\nFOLLOW({head}) = {{{follow}}}\n" for head in heads)
    elif step.task == "ll1-table" and "of:" not in step.settings:
        evident = lambda name, x: [body for head, body in rules if head == name and body[:1] == [x]]
        any_rule = lambda name, x: evident(name, x) or [body for head, body in rules if head == name and (not body or body[0] in heads)]
        for name, bodies in ("the evident", evident), ("full", any_rule):
            yield name, "".join(f"M[{head}, {x}] = {head} -> {' '.join(body) or 'ε'}\n" for head in heads for x in [*letters, "$"] for body in bodies(head, x)[:1])
    elif step.task == "membership":
        for verdict in "yes", "no":
            yield verdict, re.sub(r"(yes|no)$", verdict, step.answer, flags=re.M)
    elif step.task == "shift-reduce":
        yield "shifts", "shift\n" * len(word) + "accept\n"
    elif step.task == "predictive-parse":
        yield "matches", "".join(f"match {x}\n" for x in word) + "accept\n"
    elif step.task == "evaluate":
        yield "no marks", " ".join(x for x in word if x != "®")
    elif step.task in ("derivation", "leftmost-derivation", "rightmost-derivation", "tree") and rules:
        yield "one step", f"{heads[0]} => {' '.join(word)}"


class Marks(ProgramTest):
    def steps(self):
        return [step for spec in READY_SPECS for step in steps_in(READY_CLASSES / spec.stem)]

    def means(self, trials, measure):
        values = collections.defaultdict(list)
        with concurrent.futures.ThreadPoolExecutor(2) as pool:
            for (name, _, _), grade in zip(trials, pool.map(lambda trial: graded(*trial[1:]), trials)):
                values[name].append(measure(grade))
        for name, each in sorted(values.items()):
            print(f"{name}: {statistics.mean(each):.0%} of {len(each)}")
        return {name: statistics.mean(each) for name, each in values.items()}

    def test_two_slips_keep_points(self):
        rng, steps = random.Random(1), [step for step in self.steps() if step.task not in WITHOUT_SLIPS]
        counts = collections.Counter(step.task for step in steps)
        trials = [(step.task, step, slips_in(step, rng, 2)) for step in steps for _ in range(-(-40 // counts[step.task]))]
        kept = self.means([(task, step, with_slips(step, slips)) for task, step, slips in trials if slips], lambda grade: grade["score"] > 0)
        self.assertGreaterEqual(len(kept), 12)
        self.assertEqual({task: share for task, share in kept.items() if share < 0.8}, {})

    def generated(self, name, count):
        self.cfgrade("generate", ROOT / f"exercises/{name}.yaml", "--seed", "sweep", "--count", count, "--formats", "md", "--out", name)
        return list(steps_in(self.dir / name))

    def test_three_slips_keep_points_in_a_small_grammar(self):
        rng = random.Random(1)
        trials = [("three slips", step, with_slips(step, slips)) for step in self.generated("write-grammar", 40) if (slips := slips_in(step, rng, 3))]
        self.assertGreaterEqual(self.means(trials, lambda grade: grade["score"] > 0)["three slips"], 0.8)

    def test_a_missing_move_keeps_points(self):
        steps = self.generated("grammar-to-automaton", 4) + self.generated("extended-automaton", 4)
        trials = [("a move less", step, step.answer.replace(move, "")) for step in steps for move in re.findall(r"δ.*\n", step.answer)]
        self.assertGreaterEqual(self.means(trials, lambda grade: grade["score"] > 0)["a move less"], 0.95)

    def test_one_more_slip_raises_no_score_unless_the_answer_is_better_for_it(self):
        def is_a_rise(step, before, after):
            one, both = graded(step, before), graded(step, after)
            faults = lambda grade: [finding["kind"] for finding in grade["findings"]]
            ends_a_fault = not set(faults(one)) <= set(faults(both))
            gives_a_word = step.task == "grammar" and has_a_word(after) and not has_a_word(before)
            explains_the_other = step.task in ("cyk", "first-follow") and len(faults(both)) == 1 and both["findings"] != one["findings"]
            return one["score"] < both["score"] and not (ends_a_fault or gives_a_word or explains_the_other)

        steps = [step for step in self.steps() if step.task not in WITHOUT_SLIPS]
        seeds = map(random.Random, range(int(os.environ.get("CFGRADE_SEEDS", "4"))))
        chosen = [(step, slips_in(step, rng, 2)) for rng in seeds for step in steps]
        pairs = [(step, with_slips(step, [slip]), with_slips(step, slips)) for step, slips in chosen for slip in slips]
        print(f"one more slip: {len(pairs)} pairs")
        with concurrent.futures.ThreadPoolExecutor(2) as pool:
            self.assertEqual([pair for pair, rises in zip(pairs, pool.map(is_a_rise, *zip(*pairs))) if rises], [])

    def test_a_copy_of_the_task_with_a_typo_earns_nothing(self):
        self.write("task.yaml", "grammar: S -> aA | C; A -> bBC | b; B -> cSB | c; C -> S | ca\nsteps: [{require: [no-cycles]}]\n")
        for typo in "BC":
            answer = self.write("answer.txt", f"S -> aA | C; A -> bBC | b; B -> cSB | c; C -> {typo} | ca\n")
            self.assertIn("G1: wrong, 0 of", self.cfgrade("grade", "task.yaml", answer, status=1).stdout)

    def test_guessing_earns_at_most_a_fifth(self):
        steps = self.steps()
        for name in "cyk", "derivations", "first-follow", "ll1-table":
            steps += self.generated(name, 20)
        trials = [(f"{step.task}, {name}", step, answer) for step in steps for name, answer in guesses(step)]
        leftmost = {step.exercise: step.answer for step in steps if step.task == "leftmost-derivation"}
        trials += [("rightmost-derivation, leftmost", step, leftmost[step.exercise]) for step in steps if step.task == "rightmost-derivation" and step.exercise in leftmost]
        earned = self.means(trials, lambda grade: grade["score"] / grade["max_score"])
        self.assertGreaterEqual(len(earned), 14)
        self.assertEqual({name: share for name, share in earned.items() if round(share, 3) > 0.2}, {})

    def test_always_saying_yes_earns_at_most_a_fifth(self):
        self.cfgrade("generate", ROOT / "exercises/decide-several.yaml", "--seed", "sweep", "--count", 64, "--formats", "md", "--out", "class")
        for student in (self.dir / "class/students").iterdir():
            self.write(f"answers/{student.name}.txt", "Q1: yes\nQ2: yes\nQ3: yes\nQ4: yes\n")
        self.cfgrade("grade-class", "class", "answers", "--out", "out")
        # A fair coin decides each question, so the mean follows from what each number of yeses earns.
        earned = {(self.solution(row["id"]).split().count("yes"), float(row["score"]) / 4) for row in self.table("out/gradebook.csv")}
        self.assertEqual(sorted(earned), [(0, 0), (1, 0), (2, 0), (3, 0.5), (4, 1)])
        self.assertLessEqual(sum(math.comb(4, yeses) * share for yeses, share in earned) / 16, 0.2)

    def test_a_yes_is_rare_where_a_wrong_one_costs_nothing(self):
        steps = [step for name in ("deterministic", "empty", "finite", "ll1", "unambiguous") for step in self.generated(f"decide-{name}", 60)]
        self.assertLessEqual(self.means([("decide, yes", step, "yes") for step in steps], lambda grade: grade["score"] / grade["max_score"])["decide, yes"], 0.2)

    def test_a_spec_that_pays_for_guessing_gets_a_warning(self):
        ask = lambda name: f"{{generate: {{nonterminals: 4}}, steps: [{{id: {name}, task: decide, property: finite, wrong-yes-cancels: true}}]}}"
        for spec, warning in {
            "problems: [{from: decide-finite}]": "always saying yes earns 50% of the points for Q1",
            "generator: 2\nproblems: [{from: decide-finite}]": None,
            f"generator: 2\nproblems: [{', '.join(map(ask, 'AB'))}]": "always saying yes earns 25% of the points for A, B",
            f"generator: 2\nproblems: [{', '.join(map(ask, 'ABCD'))}]": None,
            "generate: {grammars: [S -> a, S -> aS | a, S -> Sb | a]}\nsteps: [{task: decide, property: finite}]": "earns 33%",
            "generator: 2\ngenerate: {nonterminals: 2, terminals: [a, b, c]}\nsteps: [{id: T1, task: ll1-table}]": "get far in step T1, since too few variants",
            "generator: 2\nproblems: [{from: cnf-then-cyk}]": "get far in step T1, since the answer to G1",
            "generator: 2\nproblems: [{from: cyk}]": None,
        }.items():
            with self.subTest(spec):
                said = self.cfgrade("generate", self.write("spec.yaml", spec), "--seed", 1, "--count", 1, "--formats", "md", "--out", str(len(spec)), "--force").stderr
                self.assertRegex(said, warning or "^$")


if __name__ == "__main__":
    unittest.main()
