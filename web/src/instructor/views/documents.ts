// Sheets and reports that the engine wrote, and students' files, inside a screen.
import { toBase64 } from "../../bytes";
import type { Html } from "../../data";
import { button, element, fill, markup } from "../../dom";
import { blobOf } from "../engine/disk";
import type { FileText, Left } from "../protocol";
import { save } from "../sources";
import { aside, row } from "./controls";

/** Its headings go below the screen's, and its links, which would leave the screen, become text. */
function embeddedMarkup(html: Html): DocumentFragment {
  const fragment = markup(html);
  for (const heading of fragment.querySelectorAll("h1, h2, h3"))
    heading.replaceWith(element(heading.tagName === "H1" ? "h4" : "h5", {}, ...heading.childNodes));
  for (const link of fragment.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  return fragment;
}

export function sheetView(html: Html): HTMLElement {
  return element("div", { class: "sheet" }, embeddedMarkup(html));
}

/** Without its copy of the answer, which stands beside it. */
export function reportView(html: Html): HTMLElement {
  const report = element("div", { class: "report" }, embeddedMarkup(html));
  report.querySelector(".source")?.closest("section")?.remove();
  return report;
}

const mostLines = 1000;
const longestLine = 2000;

function numberedLines(text: string): HTMLElement[] {
  const lines = text.replace(/\n$/, "").split("\n");
  const items = lines
    .slice(0, mostLines)
    .map((line) => element("li", {}, line.length > longestLine ? `${line.slice(0, longestLine)}…` : line));
  const rest = lines.length > mostLines ? [aside(`And ${lines.length - mostLines} more lines.`)] : [];
  return [element("ol", { class: "lines" }, ...items), ...rest];
}

/** Not SVG, which is a document. */
function pictureType(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const signatures = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s };
  return Object.entries(signatures).find(([, signature]) => signature.test(start))?.[0];
}

function pictureView(src: string): HTMLElement[] {
  const picture = element("img", { src, alt: "The picture that was handed in" });
  const enlarge = (): void => toggle.setAttribute("aria-pressed", String(picture.classList.toggle("enlarged")));
  const toggle = button("Enlarge it", enlarge, { "aria-pressed": "false", "aria-keyshortcuts": "e" });
  return [row(toggle), picture];
}

/** A double click must not run a student's script, which in Chrome could read what this page has stored. */
function harmlessName(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return /\.(txt|md|tex|typ|jff|pdf|docx?|odt|rtf|png|jpe?g|gif|webp|heic|tiff?|bmp|zip|rar|7z|pages)$/i.test(name)
    ? name
    : `${name}.txt`;
}

/** A student's file as the reader sees it, or as a picture. Anything else can be saved and opened elsewhere. */
export function fileView(name: string, { text, trouble }: FileText, { files }: Left): HTMLElement {
  const file = blobOf(files.get("file"));
  const content = element(
    "div",
    {},
    ...(trouble
      ? [element("p", { class: "remark plain" }, `There is no text to show: ${trouble}.`)]
      : numberedLines(text)),
  );
  const showAPicture = (bytes: Uint8Array): void => {
    const type = pictureType(bytes);
    if (type) fill(content, ...pictureView(`data:image/${type};base64,${toBase64(bytes)}`));
  };
  if (trouble) void file.arrayBuffer().then((buffer) => showAPicture(new Uint8Array(buffer)));
  const saveIt = button("Save this file", () => save(harmlessName(name), file), { class: "link" });
  return element("div", {}, row(element("bdi", { class: "file" }, name), saveIt), content);
}
