import { say } from "./phrases";

/** The subjects of specs with their headings, in the order of a course. */
export function subjectNames(): [string, string][] {
  return Object.entries({
    regular: say("subject-regular"),
    grammars: say("subject-grammars"),
    forms: say("subject-forms"),
    automata: say("kind-automata"),
    parsing: say("subject-parsing"),
    reversals: say("subject-reversals"),
    exams: say("kind-exams"),
  });
}

/** What a spec has students do. Those without a heading come first in their subject. */
export function kindNames(): [string, string][] {
  return Object.entries({
    automata: "",
    exams: "",
    parsing: say("kind-parsing"),
    transforming: say("kind-transforming"),
    writing: say("kind-writing"),
    converting: say("kind-converting"),
    deciding: say("kind-deciding"),
  });
}
