"""A sweep over every ready spec: two slips keep points, and guessing does not pay. Run it to see the figures."""

import collections
import concurrent.futures
import json
import math
import random
import re
import statistics
import subprocess
import unittest

from support import PROGRAM, READY_CLASSES, READY_SPECS, ROOT, ProgramTest

Step = collections.namedtuple("Step", "exercise id task settings given before answer")


def steps_in(folder):
    for student in sorted((folder / "students").iterdir()):
        exercise = student / "exercise.yaml"
        solution = (folder / "solutions" / student.name / "answer.txt").read_text(encoding="utf-8")
        for found in re.finditer(r'^ *- \{id: "(\w+)"(.*)', text := exercise.read_text(encoding="utf-8"), re.M):
            section = re.search(rf"^{found[1]}:\n(.*?)(?=^[A-Z]\d+:$|\Z)", solution, re.M | re.S)
            task = re.search(r"task: ([\w-]+)", found[2])
            given = re.findall(r"grammar: \|\n((?: +\S+ -> .*\n)+)", text[: found.start()])
            rules = [(head, body.replace("ε", "").split()) for head, bodies in re.findall(r"(\S+) -> (.*)", given[-1] if given else "") for body in bodies.split("|")]
            yield Step(exercise, found[1], task[1] if task else "grammar", found[2], rules, solution[: section.start()], section[1])


def graded(step, answer):
    """The earlier steps are answered rightly."""
    done = subprocess.run([PROGRAM, "grade", step.exercise, "-", "--format", "json"], input=f"{step.before}{step.id}:\n{answer}", capture_output=True, encoding="utf-8")
    return next(each for each in json.loads(done.stdout)["steps"] if each["id"] == step.id)


def with_two_slips(step, rng):
    """Two symbols are mistyped, in different rules, moves, rows or cells. Nothing if there are not three of those."""
    text = step.answer
    if step.task == "membership":
        places = list(re.finditer(r"\b(yes|no)$", text, re.M))
        chosen = [(each, "no" if each[0] == "yes" else "yes") for each in rng.sample(places, 2)]
    else:
        piece = {"grammar": r"(?<=->| \|) [^|\n]+", "automaton": r"(?m)^δ.*", "evaluate": r"\S+"}.get(step.task, r"(?m)(?<==).*" if " = " in text else r"(?m)^.+")
        symbol = re.compile(r"[A-Z]|\b[a-d]\b" if step.task == "automaton" else r"(?<![\w'])(?:[A-Z]\w*'*|[a-d]|\[\w+,\w+,\w+\])(?![\w'])")
        pieces = [list(symbol.finditer(text, *each.span())) for each in re.finditer(piece, text)]
        pieces = [each for each in pieces if each]
        if len(pieces) < 3:
            return None
        symbols = sorted({each[0] for row in pieces for each in row})
        places = [rng.choice(row) for row in rng.sample(pieces, 2)]
        chosen = [(each, rng.choice([x for x in symbols if x[0].islower() == each[0][0].islower() and x != each[0]] or [each[0]])) for each in places]
    for place, other in sorted(chosen, key=lambda each: -each[0].start()):
        text = text[: place.start()] + other + text[place.end() :]
    return text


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
        rng, steps = random.Random(1), [step for step in self.steps() if step.task != "decide"]
        counts = collections.Counter(step.task for step in steps)
        trials = [(step.task, step, with_two_slips(step, rng)) for step in steps for _ in range(-(-40 // counts[step.task]))]
        kept = self.means([trial for trial in trials if trial[2]], lambda grade: grade["score"] > 0)
        self.assertGreaterEqual(len(kept), 12)
        self.assertEqual({task: share for task, share in kept.items() if share < 0.8}, {})

    def test_guessing_earns_at_most_a_fifth(self):
        steps = self.steps()
        for spec in READY_SPECS:
            if spec.stem in ("cyk", "first-follow", "ll1-table", "derivations"):
                self.cfgrade("generate", spec, "--seed", "sweep", "--count", 20, "--formats", "md", "--out", spec.stem)
                steps += steps_in(self.dir / spec.stem)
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


if __name__ == "__main__":
    unittest.main()
