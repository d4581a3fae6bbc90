import type { Place } from "./protocol";

export interface AnswerFile {
  answer: string;
  /** By step. */
  places: Place[];
}

/** The editors' texts as the one file that is handed in. The page asks the engine about nothing but this file. */
export function answerFile(sections: { id: string; text: string }[]): AnswerFile {
  let heading = 1;
  const places: Place[] = [];
  const parts = sections.map(({ id, text }) => {
    const lines = text.trim() === "" ? [] : text.trimEnd().split("\n");
    places.push({ heading, lines: lines.length });
    heading += lines.length + 2;
    return [`${id}:`, ...lines, ""].join("\n");
  });
  return { answer: parts.join("\n"), places };
}
