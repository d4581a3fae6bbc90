// A made-up course around a SCORM package, with scorm-again as its run-time. Like a real one, a page reads the server's
// data once, when it loads. It writes all of its own at each commit, which is the worst that a platform does. The
// browser's storage stands in for the server.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { root, scratch } from "./program";

export type Server = Record<string, string>;

const runtime = readFileSync(join(root, "web/node_modules/scorm-again/dist/scorm12.min.js"), "utf8");

// scorm-again is laxer than the standard, so the limits are checked here. The rule at LMSFinish is Moodle's.
const coursePage = (
  learner: string,
  start: Server,
) => `<link rel="icon" href="data:,"><script>${runtime}</script><script>
  const own = JSON.parse(localStorage.server ??= ${JSON.stringify(JSON.stringify(start)).replaceAll("<", "\\x3c")});
  window.API = new Scorm12API({ logLevel: 5 });
  API.loadFromFlattenedJSON({ ...own, "cmi.core.student_id": "${learner}", "cmi.core.lesson_mode": location.pathname.slice(1) || "normal" });
  window.calls = [];
  addEventListener("pageshow", ({ persisted }) => (window.isFromTheCache = persisted));
  for (const name of ["LMSInitialize", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
    const real = API[name].bind(API);
    API[name] = (key, value) => {
      const isOver = calls.some(([earlier]) => earlier === "LMSFinish");
      const isTooLong = value?.length > (key === "cmi.suspend_data" ? 4096 : 255) || /[\\n\\r]/.test(value);
      const answer = window.isDown || isOver || isTooLong ? "false" : real(key, value);
      calls.push([name, key, value, answer]);
      if (answer !== "true" || name === "LMSInitialize") return answer;
      if (name === "LMSFinish") Object.assign(own, { "cmi.core.lesson_status": own["cmi.core.lesson_status"] ?? "completed" }), localStorage.finished = "yes";
      if (name === "LMSSetValue") own[key] = value;
      else localStorage.server = JSON.stringify(own);
      return answer;
    };
  }</script><a href="elsewhere">Elsewhere</a><iframe src="index.html" style="width: min(700px, 95vw); height: 700px"></iframe>`;

export const packageFiles = (folder: string) => unzipSync(readFileSync(join(scratch, folder, "scorm.zip")));

export interface Launch {
  learner: string;
  /** What the server has, if this browser has not been to the course. */
  start?: Server;
  mode?: "browse" | "review";
  folder?: string;
}

/** Files are of different origins, so the pages are served from a made-up one, without any network. */
export async function launch(page: Page, { learner, start = {}, mode, folder = "out" }: Launch) {
  const bodies: Record<string, string> = {
    "/index.html": strFromU8(packageFiles(folder)["index.html"]!),
    "/elsewhere": '<link rel="icon" href="data:,">Away',
  };
  await page.route("**/*", (route) => {
    const body = bodies[new URL(route.request().url()).pathname] ?? coursePage(learner, start);
    return route.fulfill({ body, contentType: "text/html; charset=utf-8" });
  });
  await page.goto(`http://course.invalid/${mode ?? ""}`);
  return page.frameLocator("iframe");
}

export const calls = (page: Page) => page.evaluate<string[][]>("calls");
export const server = async (page: Page) => JSON.parse(await page.evaluate<string>("localStorage.server")) as Server;

export const serverHas = (page: Page, key: string, part: string) =>
  page.waitForFunction(`JSON.parse(localStorage.server)[${JSON.stringify(key)}]?.includes(${JSON.stringify(part)})`);

export async function leave(page: Page) {
  await page.getByRole("link", { name: "Elsewhere" }).click();
  await page.waitForURL("**/elsewhere");
}

/** The report of the interactions, as Moodle's text download has it. */
export function report(learners: [name: string, email: string, data: Server][]) {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#039;" };
  const responses = (data: Server) =>
    Object.keys(data)
      .filter((key) => key.endsWith(".student_response"))
      .map((key) => data[key]!.replace(/[&<>"']/g, (sign) => entities[sign]!));
  const count = Math.max(...learners.map(([, , data]) => responses(data).length));
  const header = [
    "Name",
    "Email address",
    "Attempt",
    "Score",
    ...Array.from({ length: count }, (_, i) => `Response ${i}`),
  ];
  const rows = learners.map(([name, email, data]) => [
    name,
    email,
    "1",
    data["cmi.core.score.raw"] ?? "0",
    ...responses(data),
  ]);
  return [header, ...rows].map((cells) => `${cells.map((cell) => `"${cell}"`).join("\t")}\n`).join("");
}
