// What the form does to a spec where one choice bears on others. Each edit leaves steps that suit what is given.
import type { ClassRequests, Task } from "../protocol";
import type { Path, SpecDocument, Value } from "./spec-document";

export const examples = {
  grammar: "S -> aSb | SS | ε\n",
  automaton:
    "start: p\nstack: Z\nfinal: f\nδ(p, a, Z) = (p, AZ)\nδ(p, a, A) = (p, AA)\nδ(p, b, A) = (q, ε)\nδ(q, b, A) = (q, ε)\nδ(q, ε, Z) = (f, Z)\n",
  "finite-automaton": "start: p\nfinal: r\nδ(p, a) = {p, q}\nδ(p, b) = p\nδ(q, b) = r\n",
  regex: "(a|b)*ab",
};
const exampleOfSecond = "(a|b)*aa(a|b)*";
const exampleToMinimise = "start: p\nfinal: r\nδ(p, a) = q\nδ(p, b) = s\nδ(q, a) = r\nδ(s, a) = r\nδ(r, b) = p\n";

/** The tasks in whose answers a step can be done, by what it needs. A step that is added for it has the first. */
const suppliers: Partial<Record<string, string[]>> = {
  grammar: ["grammar"],
  automaton: ["automaton"],
  "finite-automaton": ["finite-automaton", "subset-construction"],
  "any-automaton": ["automaton", "finite-automaton", "subset-construction"],
};
const operationsOnOne = ["complement", "reversal", "star"];
const operationsOnTwo = ["intersection", "union", "difference", "concatenation"];

/** They are those of a ready spec, and so are translated until the instructor writes others. */
const exampleProof = { text: "Prove that the union of two context-free languages is context-free." };
const exampleStatements = {
  right: ["Every regular language is context-free.", "The reversal of a context-free language is context-free."],
  wrong: [
    "The complement of every context-free language is context-free.",
    "Every subset of a context-free language is context-free.",
  ],
};

/** Where the example grammar will not do. */
const examplesForTasks = {
  "predictive-parse": "S -> aSbS | ε\n",
  "middle-reversal": "S -> aS | AA\nA -> bA | ®\n",
  substitution: "S -> aAb | c\nA -> aS | b\n",
};

/** All of these speak of what is given. */
const keysOfTheGiven = [
  "grammar",
  "automaton",
  "regex",
  "second",
  "generate",
  "language",
  "set",
  "meanings",
  "terminals",
  "marks",
];
const keysOfItsSteps = ["word", "words", "rule", "place", "solution", "explanation", "operation"];

/** What a problem had under a choice of "Students get". A step's keys go by its task and its place among those of that task. */
export interface Material {
  keys: Record<string, Value>;
  steps: Record<string, Record<string, Value>>;
}

/** By that choice. */
export type EarlierGivens = Partial<Record<string, Material>>;

export interface WordsWanted {
  path: Path;
  request: ClassRequests["exampleWords"][0];
  take: (found: { words: string[]; rule: number | null }) => string | string[];
}

/** The key under which the instructor's own material stands. */
export const keyOfOwn = (given: string): string => given.replace(/^own (finite-)?/, "");

export class ProblemEditor {
  constructor(
    private readonly spec: SpecDocument,
    readonly path: Path,
    private readonly tasks: Task[],
    /** What `setGiven` takes out goes here, and comes back with the same choice. */
    private readonly earlier: EarlierGivens = {},
  ) {}

  /** A value of `given`, that with "own " before it, or "nothing". */
  get given(): string {
    const has = (...keys: string[]): boolean => this.spec.has([...this.path, ...keys]);
    if (has("grammar")) return "own grammar";
    if (has("regex")) return "own regex";
    // Only the form goes by this. The engine reads the text for itself.
    const hasAStack = /stack|accept:|\([^(){},\n]*,[^(){},\n]*,[^(){},\n]*\) *(=|->|→)|,.*\//;
    if (has("automaton"))
      return hasAStack.test(this.spec.text([...this.path, "automaton"])) ? "own automaton" : "own finite-automaton";
    if (!has("generate") && this.steps.length > 0 && this.steps.every((step) => this.taskOf(step)?.standsAlone))
      return "nothing";
    const implied = has("generate", "languages") || has("generate", "bank") ? "language" : "grammar";
    return this.spec.text([...this.path, "generate", "given"]) || (has("generate", "automata") ? "automaton" : implied);
  }

  get isOwn(): boolean {
    return this.given.startsWith("own ");
  }

  get steps(): Path[] {
    return this.spec.items([...this.path, "steps"]);
  }

  /** Only a grammar that students see can be asked for its sets. */
  get showsAGrammar(): boolean {
    return this.shown().includes("grammar");
  }

  idOf(step: Path): string {
    return this.spec.text([...step, "id"]) || `${this.taskOf(step)?.standsAlone ? "Q" : "G"}${Number(step.at(-1)) + 1}`;
  }

  taskOf(step: Path): Task | undefined {
    return this.tasks.find(({ name }) => name === (this.spec.text([...step, "task"]) || "grammar"));
  }

  /** The earlier steps in whose answers this one can be done. */
  sourcesFor(step: Path): Path[] {
    const needs = this.taskOf(step)?.keys.includes("of") ? this.needsOf(step) : null;
    return this.stepsBefore(step).filter((each) => suppliers[needs ?? ""]?.includes(this.taskOf(each)?.name ?? ""));
  }

  /** What the step can do to the given language. */
  operationsFor(step: Path): string[] {
    const task = this.taskOf(step);
    if (!task?.keys.includes("operation")) return [];
    if (this.showsARegularLanguage) return [...operationsOnOne, ...operationsOnTwo];
    return task.name === "automaton" && this.shown().includes("automaton") ? ["intersection"] : [];
  }

  setOperation(step: Path, operation: string): void {
    this.spec.set([...step, "operation"], operation);
    this.leaveWorkToDo();
  }

  get needsASecond(): boolean {
    return this.steps.some(
      (step) =>
        this.needsOf(step) === "two-regular" || operationsOnTwo.includes(this.spec.text([...step, "operation"])),
    );
  }

  private get showsARegularLanguage(): boolean {
    return this.shown().some((given) => given === "finite-automaton" || given === "regex");
  }

  /** Whether it can be done in what is given, or in what `shown` stands for. */
  suits(step: Path, shown = this.shown()): boolean {
    const [task, needs] = [this.taskOf(step), this.needsOf(step)];
    const isItsSubject = (given: string): boolean =>
      task?.questions.length === 0 ||
      ((needs === "automaton") === (given === "automaton") &&
        (needs === "two-regular") === (given === "finite-automaton" || given === "regex"));
    return !task || shown.some((given) => task.givens.includes(given) && isItsSubject(given));
  }

  /** A task that is done in nothing that a step could ask for needs the right thing given. */
  canHave(step: Path, task: Task): boolean {
    const others = this.steps.filter((each) => each.at(-1) !== step.at(-1));
    const fits = (given: string): boolean =>
      this.shown().includes(given) || (!this.isOwn && this.allSuit(others, given));
    const needsMarks = task.givens.every((given) => given === "reversal-grammar");
    const isTheExample = this.spec.text([...this.path, "grammar"]) === examples.grammar;
    if (needsMarks && task.keys.includes("of")) return isTheExample || task.givens.some(fits);
    return task.keys.includes("of") || task.questions.length > 0 || task.givens.some(fits);
  }

  /** The words or rules that steps in the instructor's own material lack, with what to ask the engine for some. */
  wordsWanted(): WordsWanted[] {
    const given = ["grammar", "automaton", "regex", "plus", "terminals", "marks"].map((key) => [
      key,
      this.spec.value([...this.path, key]),
    ]);
    const exercise = JSON.stringify({ ...Object.fromEntries(given), steps: [{}] });
    return this.steps.flatMap((step) => {
      const task = this.taskOf(step);
      const key = task?.needsAWord ? "word" : task?.keys.find((each) => each === "words" || each === "rule");
      if (!this.isOwn || !task || !key || this.spec.has([...step, key])) return [];
      const take: WordsWanted["take"] = ({ words, rule }) => {
        if (key === "rule") return String(rule ?? 1);
        return key === "word" ? (words[0] ?? "") : words;
      };
      return { path: [...step, key], request: { exercise, task: task.name }, take };
    });
  }

  /** Whether a later step could be done in nothing else. */
  isNeeded(step: Path): boolean {
    const isItsOnlySource = (user: Path): boolean => {
      const [first, ...others] = this.sourcesFor(user);
      return others.length === 0 && first?.at(-1) === step.at(-1);
    };
    return this.steps.some((user) => isItsOnlySource(user) && !this.suits(user));
  }

  addStep(): void {
    const first =
      this.given === "nothing" ? { id: this.freeId("Q"), task: "manual", ...exampleProof } : { id: this.freeId("G") };
    this.spec.append([...this.path, "steps"], { ...first, points: "1" });
  }

  removeStep(step: Path): void {
    this.nameAllSteps();
    this.spec.remove(step);
    this.adaptSteps();
  }

  rename(step: Path, id: string): void {
    const users = this.steps.filter((each) => this.spec.text([...each, "of"]) === this.idOf(step));
    const isTheirSource = (user: Path): boolean => this.sourcesFor(user).some((each) => each.at(-1) === step.at(-1));
    const followers = users.filter(isTheirSource);
    this.spec.set([...step, "id"], id);
    for (const user of followers) this.spec.set([...user, "of"], this.idOf(step));
  }

  /** `key` is `require` or `ask`. A part that goes takes its weight along. */
  setPart(step: Path, key: string, name: string, isWanted: boolean): void {
    const others = this.spec.texts([...step, key]).filter((each) => each !== name);
    this.spec.set([...step, key], isWanted ? [...others, name] : others);
    if (!isWanted) this.setWeight(step, name, "");
  }

  setWeight(step: Path, part: string, weight: string): void {
    this.spec.set([...step, "weights", part], weight);
    if (JSON.stringify(this.spec.value([...step, "weights"])) === "{}") this.spec.remove([...step, "weights"]);
  }

  setTask(step: Path, task: Task): void {
    if (this.given === "nothing" && !task.standsAlone) this.spec.putIn(this.path, { generate: { given: "grammar" } });
    this.exchangeKeys(step, task);
    const ofTheGiven = task.questions.find(({ needs }) =>
      needs === "two-regular" ? this.showsARegularLanguage : this.shown().includes(needs),
    );
    this.spec.set([...step, "property"], (ofTheGiven ?? task.questions[0])?.name ?? "");
    const inItsForm = this.sourcesFor(step).findLast((each) =>
      this.spec.texts([...each, "require"]).includes(task.form),
    );
    if (inItsForm) this.spec.set([...step, "of"], this.idOf(inItsForm));
    else if (task.form && task.needs === "grammar" && this.isOwn && this.showsAGrammar)
      this.askFirstFor(step, "grammar");
    this.makeRoomFor(step);
    this.leaveWorkToDo();
  }

  setQuestion(step: Path, name: string): void {
    this.spec.set([...step, "property"], name);
    this.makeRoomFor(step);
    this.leaveWorkToDo();
  }

  setGiven(given: string): void {
    const { spec, path, earlier } = this;
    const nameOf = (step: Path): string => {
      const task = this.taskOf(step);
      return `${task?.name ?? ""} ${this.stepsBefore(step).filter((each) => this.taskOf(each) === task).length}`;
    };
    // Asked sets stay for as long as a grammar is shown.
    const keysOf = (step: Path): Record<string, Value> => ({
      ...spec.takeOut(step, this.taskOf(step)?.standsAlone ? ["word"] : keysOfItsSteps),
      ...(spec.texts([...step, "ask"]).length > 0 && { ask: spec.texts([...step, "ask"]) }),
    });
    const before = this.given;
    const difficulty = spec.text([...path, "generate", "difficulty"]);
    earlier[before] = {
      keys: spec.takeOut(path, keysOfTheGiven),
      steps: Object.fromEntries(this.steps.map((step) => [nameOf(step), keysOf(step)])),
    };
    const own = /^own (.*)$/.exec(given)?.[1] as keyof typeof examples | undefined;
    const fresh = own
      ? { [keyOfOwn(given)]: examples[own] }
      : { generate: { given, ...(difficulty && { difficulty }) } };
    const byHand = this.tasks.find(({ isMarkedByHand }) => isMarkedByHand);
    if (given !== "nothing") spec.putIn(path, earlier[given]?.keys ?? fresh);
    else if (byHand)
      for (const step of this.steps) if (!this.taskOf(step)?.standsAlone) this.exchangeKeys(step, byHand);
    for (const step of this.steps) spec.putIn(step, earlier[given]?.steps[nameOf(step)] ?? {});
    this.adaptSteps();
    this.leaveWorkToDo();
  }

  private exchangeKeys(step: Path, task: Task): void {
    const { spec } = this;
    const before = this.taskOf(step);
    // The other keys have values that mean something only for one task.
    const shared = [...(task.needsAWord ? ["word"] : []), "of", "right", "wrong", "negative-points"];
    const kept = shared.filter((key) => task.keys.includes(key));
    for (const key of this.tasks.flatMap((each) => each.keys)) if (!kept.includes(key)) spec.remove([...step, key]);
    if (before?.standsAlone && before !== task) spec.takeOut(step, ["text", "solution", "rubric"]);
    spec.set([...step, "task"], task.name);
    if (task.isMarkedByHand && !spec.has([...step, "text"])) spec.putIn(step, exampleProof);
    if (!task.keys.includes("right")) return;
    spec.remove([...step, "solution"]);
    if (!spec.has([...step, "right"])) spec.putIn(step, exampleStatements);
  }

  /** After any change of what is given or of an earlier step. */
  private adaptSteps(): void {
    const { spec } = this;
    for (let place = 0; place < this.steps.length; ++place) {
      const step = [...this.path, "steps", place];
      if (!this.showsAGrammar) for (const ask of spec.texts([...step, "ask"])) this.setPart(step, "ask", ask, false);
      const sources = this.sourcesFor(step).map((each) => this.idOf(each));
      if (!sources.includes(spec.text([...step, "of"]))) spec.remove([...step, "of"]);
      if (spec.has([...step, "of"]) || this.suits(step)) continue;
      const needs = this.needsOf(step);
      if (needs === null || !suppliers[needs] || !this.taskOf(step)?.keys.includes("of")) {
        // No step can supply what it is done in.
        spec.takeOut(step, ["task", "property", "require", "weights", "max-states", ...keysOfItsSteps]);
      } else if (sources.length > 0) {
        spec.set([...step, "of"], sources.at(-1) ?? "");
      } else {
        this.askFirstFor(step, needs);
      }
    }
  }

  /** The values of `given` that it counts as. */
  private shown(): string[] {
    const text = (key: string): string => this.spec.text([...this.path, key]);
    if (!this.isOwn) return [this.given];
    if (text("language") || text("set")) return ["language"];
    if (this.given !== "own grammar") return [this.given.replace("own ", "")];
    return text("grammar").includes("®") ? ["grammar", "reversal-grammar"] : ["grammar"];
  }

  private stepsBefore(step: Path): Path[] {
    return this.steps.slice(0, Number(step.at(-1)));
  }

  private needsOf(step: Path): string | null {
    const task = this.taskOf(step);
    const question = task?.questions.find(({ name }) => name === this.spec.text([...step, "property"]));
    return question?.needs ?? task?.needs ?? null;
  }

  private allSuit(steps: Path[], given: string): boolean {
    const asksNoSets = (step: Path): boolean => given === "grammar" || this.spec.texts([...step, "ask"]).length === 0;
    return steps.every((step) => asksNoSets(step) && (this.spec.has([...step, "of"]) || this.suits(step, [given])));
  }

  /** Something else is drawn if all steps then suit it. The instructor's own material is never swapped. */
  private makeRoomFor(step: Path): void {
    const hasOwnLists = ["grammars", "automata", "bank"].some((key) => this.spec.has([...this.path, "generate", key]));
    const isSettled = this.isOwn || hasOwnLists || this.suits(step) || this.sourcesFor(step).length > 0;
    if (this.sourcesFor(step).length === 0) this.spec.remove([...step, "of"]);
    const given = isSettled ? undefined : this.taskOf(step)?.givens.find((each) => this.allSuit(this.steps, each));
    if (given) this.setGiven(given);
    else this.adaptSteps();
  }

  /** An automaton is no exercise if the given one will do, and the example grammar must suit its steps. */
  private leaveWorkToDo(): void {
    const { spec, path } = this;
    const withTask = (name: string): Path[] => this.steps.filter((step) => this.taskOf(step)?.name === name);
    for (const step of this.given === "automaton" ? withTask("automaton") : [])
      if (spec.texts([...step, "require"]).length === 0) spec.set([...step, "require"], ["empty-stack"]);
    const isIdle = (step: Path): boolean =>
      spec.texts([...step, "require"]).length === 0 &&
      !spec.has([...step, "operation"]) &&
      !spec.has([...step, "max-states"]);
    const minimises = this.steps.some(
      (step) => this.taskOf(step)?.form === "deterministic" && !spec.has([...step, "of"]),
    );
    for (const step of this.shown().includes("finite-automaton") ? withTask("finite-automaton").filter(isIdle) : [])
      spec.set([...step, "require"], [minimises ? "minimal" : "deterministic"]);
    for (const step of this.shown().includes("regex") ? withTask("regex").filter(isIdle) : [])
      spec.set([...step, "operation"], "reversal");
    if ([examples["finite-automaton"], exampleToMinimise].includes(spec.text([...path, "automaton"])))
      spec.set([...path, "automaton"], minimises ? exampleToMinimise : examples["finite-automaton"]);
    const second = spec.text([...path, "second"]);
    if (this.isOwn && this.needsASecond && !second) spec.set([...path, "second"], exampleOfSecond);
    if (!this.needsASecond && second === exampleOfSecond) spec.remove([...path, "second"]);
    const fitting = Object.entries(examplesForTasks).find(([task]) => withTask(task).length > 0)?.[1];
    if ([examples.grammar, ...Object.values(examplesForTasks)].includes(spec.text([...path, "grammar"])))
      spec.set([...path, "grammar"], fitting ?? examples.grammar);
  }

  /** Puts a step before `step` that asks for the grammar or the automaton in which that is done. */
  private askFirstFor(step: Path, needs: string): void {
    this.nameAllSteps();
    const [id, form] = [this.freeId(needs === "grammar" ? "G" : "M"), this.taskOf(step)?.form];
    this.spec.set([...step, "of"], id);
    this.spec.insertBefore(step, {
      id,
      task: suppliers[needs]?.[0] ?? needs,
      ...(form && { require: [form] }),
      points: "1",
    });
  }

  /** A step without an id is called by its place, which is about to change. */
  private nameAllSteps(): void {
    for (const step of this.steps) this.spec.set([...step, "id"], this.idOf(step));
  }

  private freeId(stem: string): string {
    const taken = this.steps.map((step) => this.idOf(step));
    let number = 1 + taken.filter((id) => id.startsWith(stem)).length;
    while (taken.includes(`${stem}${number}`)) ++number;
    return `${stem}${number}`;
  }
}
