// Answers as the responses of interactions, which a teacher can download. classroom/hand_ins/scorm_report.cpp reads
// them back, and describes the format.
import { strToU8 } from "fflate";

/** With its head, a part stays within the 255 characters of a response. */
const partLength = 210;
const mostParts = 100;

/** What a platform might trim, refuse or escape in its own way, and the format's own signs. */
const needsACode = /[%&¶§]|[^\P{C}\n]|[^\S \n]|[\u{10000}-\u{10ffff}]/gu;

const coded = (sign: string): string =>
  [...strToU8(sign)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");

function partsOf(answers: string[]): string[] {
  const whole = answers.map((answer) => answer.replace(needsACode, coded).replaceAll("\n", "¶")).join("§");
  return whole.match(new RegExp(`.{1,${partLength}}`, "g")) ?? [""];
}

/** The best answer comes first. If even that is too long, the responses say that parts are missing. */
export function responsesFor(sheet: string, answers: string[]): { responses: string[]; isWhole: boolean } {
  const all = partsOf(answers);
  const parts = all.length <= mostParts ? all : partsOf(answers.slice(0, 1));
  const isWhole = parts.length <= mostParts;
  // A platform sends on only the responses that have changed in this tab, so each sending changes them all.
  const stamp = Date.now().toString(36);
  const response = (part: string, i: number): string => `cfgrade1 ${sheet} ${stamp} ${i + 1}/${parts.length} |${part}|`;
  return { responses: parts.slice(0, isWhole ? mostParts : 1).map(response), isWhole: isWhole && parts === all };
}
