// Tells what the instructor has dropped, which may be several things at once.
import type { Effort } from "../activity";
import { blobOf, type Folder } from "../engine/disk";
import { askWith } from "../opening";
import type { Kind } from "../protocol";
import { filtered, mounted, type Source } from "../sources";
import { work } from "../work";

export type Sorted = Partial<Record<Kind, Source>>;

const topOf = (path: string): string => path.split("/")[0] ?? "";

function partOf(files: Folder, name: string): Source {
  if (files.has(name)) return { name, content: blobOf(files.get(name)) };
  const inside = [...filtered(files, (path) => topOf(path) === name)];
  return { name, content: new Map(inside.map(([path, each]) => [path.slice(name.length + 1), each])) };
}

/** Among many answers only a worksheet is told apart, since a student may hand in anything. */
export async function sortedOut(source: Source, effort: Effort): Promise<Sorted> {
  const { moodleColumns } = work.state.options;
  const { kind, parts } = await askWith(effort, "identify", { ...mounted("opened", source), moodleColumns });
  const files = source.content;
  if (files instanceof Blob || parts.length === 0) return { [kind]: source };
  const isAnswers = ({ kind: own }: { kind: Kind }): boolean => own === "download" || own === "other";
  const isSingle = (wanted: Kind): boolean => parts.filter((part) => part.kind === wanted).length === 1;
  const hasManyAnswers = parts.filter(isAnswers).length > 1;
  const apart = parts.filter(
    (part) => !isAnswers(part) && isSingle(part.kind) && (part.kind === "worksheet" || !hasManyAnswers),
  );
  if (apart.length === 0) return { download: source };
  const sorted: Sorted = Object.fromEntries(apart.map((part) => [part.kind, partOf(files, part.name)]));
  const [first, ...others] = parts.filter((part) => !apart.includes(part));
  if (!first) return sorted;
  if (others.length === 0 && first.kind === "download" && files.has(first.name))
    return { ...sorted, download: partOf(files, first.name) };
  const content = filtered(files, (path) => !apart.some(({ name }) => name === topOf(path)));
  return { ...sorted, download: { name: source.name, content } };
}
