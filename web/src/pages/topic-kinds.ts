import { say } from "../phrases";

/** The kinds of spec with their headings, in the order of a course. */
export function kindNames(): [string, string][] {
  return Object.entries({
    writing: say("kind-writing"),
    transforming: say("kind-transforming"),
    automata: say("kind-automata"),
    parsing: say("kind-parsing"),
    deciding: say("kind-deciding"),
    exams: say("kind-exams"),
  });
}
