// The page of a class, on its own or in a course platform.
import { type Child, element } from "../dom";
import { say } from "../phrases";
import { ScormApi } from "../scorm/api";
import { ScormAttempt } from "../scorm/attempt";
import { browserDrafts } from "../storage";
import { ExerciseView } from "../views/exercise";
import { handIn } from "../views/hand-in";
import { data, entryScreen, isOneForAll, keyOf, openVariant } from "./class-data";
import { showCourse } from "./course";
import { linkTo, route } from "./router";

const noCourse = (): HTMLElement | false =>
  data.kind === "scorm" && element("p", { class: "remark half" }, say("course-missing"));

async function homeworkScreen(link: URLSearchParams, signal: AbortSignal): Promise<Child[]> {
  const id = link.get("student")?.trim() ?? "";
  const key = id && (await keyOf(id));
  const number = isOneForAll ? 0 : data.students[key];
  if (signal.aborted) return [];
  const variant = openVariant(number ?? 0);
  const enter = (student: string): string => (location.hash = linkTo({ student }));
  if (number === undefined)
    return entryScreen(say("welcome"), id, enter, noCourse() || element("p", { class: "aside" }, say("private")));
  const who = [element("span", {}, say("id", { id })), element("a", { href: "#" }, say("change-id"))];
  const view = new ExerciseView({
    variant,
    drafts: browserDrafts(isOneForAll ? "" : key),
    signal,
    subtitle: isOneForAll ? [] : who,
    onlyReads: data.onlyReads,
  });
  view.dom.prepend(noCourse() || "");
  view.footer.append(handIn(view, say("hand-in"), say("hand-in-advice")));
  return [view.dom];
}

openVariant(0);
const api = data.kind === "scorm" ? ScormApi.connect() : null;
if (api) showCourse(new ScormAttempt(api));
else route(homeworkScreen);
