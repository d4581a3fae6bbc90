// Sheets and reports that the engine wrote, and students' files, inside a screen.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { toBase64 } from "../../bytes";
import type { Html } from "../../data";
import { Aside, Button, Row } from "../../ui/controls";
import { Markup } from "../../ui/markup";
import { Remark } from "../../ui/remarks";
import { blobOf, type Content } from "../engine/disk";
import { phrase } from "../phrases";
import type { FileText } from "../protocol";
import { save } from "../sources";
import { FileName } from "./controls";
import { useLoaded } from "./loading";

/** Its headings go below the screen's, and its links, which would leave the screen, become text. */
function embed(body: HTMLElement): void {
  for (const heading of body.querySelectorAll("h1, h2, h3")) {
    const lower = document.createElement(heading.tagName === "H1" ? "h4" : "h5");
    lower.append(...heading.childNodes);
    heading.replaceWith(lower);
  }
  for (const link of body.querySelectorAll("a")) link.replaceWith(...link.childNodes);
}

/** Without its copy of the answer, which stands beside it. */
function embedReport(body: HTMLElement): void {
  embed(body);
  body.querySelector(".source")?.closest("section")?.remove();
}

export const Sheet = ({ html }: { html: Html }): VNode => <Markup class="sheet" html={html} adapt={embed} />;
export const Report = ({ html }: { html: Html }): VNode => <Markup class="report" html={html} adapt={embedReport} />;

const mostLines = 1000;
const longestLine = 2000;

function NumberedLines({ text }: { text: string }): VNode {
  const lines = text.replace(/\n$/, "").split("\n");
  return (
    <>
      <ol class="lines">
        {lines.slice(0, mostLines).map((line) => (
          <li>{line.length > longestLine ? `${line.slice(0, longestLine)}…` : line}</li>
        ))}
      </ol>
      {lines.length > mostLines && <Aside>{phrase("moreLines", { count: lines.length - mostLines })}</Aside>}
    </>
  );
}

/** Null for anything but a picture. SVG is a document, and so none. */
async function pictureAddress(file: Content | undefined): Promise<string | null> {
  const bytes = new Uint8Array(await blobOf(file).arrayBuffer());
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const signatures = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s };
  const type = Object.entries(signatures).find(([, signature]) => signature.test(start))?.[0];
  return type ? `data:image/${type};base64,${toBase64(bytes)}` : null;
}

function NoText({ file, trouble }: { file: Content | undefined; trouble: string }): VNode | null {
  const picture = useLoaded(() => pictureAddress(file), [file]);
  const [isEnlarged, setEnlarged] = useState(false);
  if (!picture) return null;
  if (!("value" in picture) || !picture.value)
    return <Remark tone="plain">{phrase("noText", { cause: trouble })}</Remark>;
  return (
    <>
      <Row>
        <Button act={() => setEnlarged(!isEnlarged)} aria-pressed={isEnlarged} aria-keyshortcuts="e">
          {phrase("enlarge")}
        </Button>
      </Row>
      <img src={picture.value} alt={phrase("picture")} class={isEnlarged ? "enlarged" : ""} />
    </>
  );
}

/** A double click must not run a student's script, which in Chrome could read what this page has stored. */
function harmlessName(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return /\.(txt|md|tex|typ|jff|pdf|docx?|odt|rtf|png|jpe?g|gif|webp|heic|tiff?|bmp|zip|rar|7z|pages)$/i.test(name)
    ? name
    : `${name}.txt`;
}

/** A student's file as the reader sees it, or as a picture. Anything else can be saved and opened elsewhere. */
export function FileView({ name, text, trouble, file }: FileText & { name: string; file: Content | undefined }): VNode {
  return (
    <div>
      <Row>
        <FileName name={name} />
        <Button class="link" act={() => save(harmlessName(name), file)}>
          {phrase("saveFile")}
        </Button>
      </Row>
      {trouble ? <NoText file={file} trouble={trouble} /> : <NumberedLines text={text} />}
    </div>
  );
}
