// A new class on several workers. Each draws for a portion of the students, learns what the others have drawn, and
// writes its students' files. The first then puts the class together.
import type { Progress } from "../../protocol";
import type { ClassRequests, Enrolment, Given } from "../protocol";

type Ask = "drawPortion" | "writePortion" | "finishClass";

/** One request to one engine. */
export type Worker = <Name extends Ask>(
  ask: Name,
  parameters: ClassRequests[Name][0],
  tell?: (progress: Progress) => void,
) => Promise<ClassRequests[Name][1]>;

export type ClassOrder = { spec: string; seed: string } & Enrolment & Given;

export async function generateOn(
  workers: [Worker, ...Worker[]],
  order: ClassOrder,
  tell: (progress: Progress) => void,
): Promise<ClassRequests["finishClass"][1]> {
  const portions = workers.length;
  const reports = new Map<number, Progress>();
  const tellOf = (portion: number) => (progress: Progress) => {
    reports.set(portion, progress);
    const sum = (part: keyof Progress): number => [...reports.values()].reduce((all, each) => all + each[part], 0);
    if (reports.size === portions) tell({ done: sum("done"), total: sum("total") });
  };
  const drawn = await Promise.all(
    workers.map((ask, portion) => ask("drawPortion", { ...order, portion, portions }, tellOf(portion))),
  );
  const attempts = drawn.map((each) => each.attempts);
  const written = await Promise.all(workers.map((ask, portion) => ask("writePortion", { attempts }, tellOf(portion))));
  // A portion is every nth student.
  const students = written[0]?.students.flatMap((_, round) => written.flatMap((each) => each.students[round] ?? []));
  const loose = new Map(written.flatMap(({ files }) => [...files]));
  return workers[0]("finishClass", { students: students ?? [], mount: { loose } });
}
