// Files and folders that the instructor gives to the page, and those that it gives back.
import { download } from "../files";
import { blobOf, type Content, type Folder } from "./engine/disk";
import { phrase } from "./phrases";

export interface Source {
  name: string;
  content: Blob | Folder;
}

/** A small file is cheaper to keep and to pass on as bytes. */
const largestAsBytes = 256 * 1024;

/** A File only points to the disk, where it may be changed or deleted while the page still needs it. */
function copyOf(file: File): Promise<Blob> {
  return new Response(file.stream()).blob();
}

export async function fileSource(file: File): Promise<Source> {
  return { name: file.name, content: await copyOf(file) };
}

export async function folderSource(name: string, files: [string, File][]): Promise<Source> {
  const content: Folder = new Map();
  const copy = async ([path, file]: [string, File]): Promise<void> => {
    content.set(path, file.size > largestAsBytes ? await copyOf(file) : new Uint8Array(await file.arrayBuffer()));
  };
  const atOnce = 50;
  for (let i = 0; i < files.length; i += atOnce) await Promise.all(files.slice(i, i + atOnce).map(copy));
  return { name, content };
}

/** From an input for folders, whose files have the folder's name before their paths. */
export function pickedFolder(files: File[]): Promise<Source> {
  const name = files[0]?.webkitRelativePath.split("/")[0] ?? "folder";
  return folderSource(
    name,
    files.map((file) => [file.webkitRelativePath.slice(name.length + 1), file]),
  );
}

export function looseFiles(files: File[]): Promise<Source> {
  const [only] = files;
  if (only && files.length === 1) return fileSource(only);
  return folderSource(
    phrase("files", { count: files.length }),
    files.map((file) => [file.name, file]),
  );
}

async function filesIn(entry: FileSystemEntry, path: string): Promise<[string, File][]> {
  if (entry.isFile) return [[path, await new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle))]];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: [string, File][][] = [];
  // Each call gives some of the entries, and the last none.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (some.length === 0) return found.flat();
    found.push(...(await Promise.all(some.map((each) => filesIn(each, path ? `${path}/${each.name}` : each.name)))));
  }
}

/** It must be called during the event, after which the browser takes the items away. */
export async function dropped({ items, files }: DataTransfer): Promise<Source> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return looseFiles([...files]);
  const [only] = entries;
  if (only && entries.length === 1) return folderSource(only.name, await filesIn(only, ""));
  const all = (await Promise.all(entries.map((entry) => filesIn(entry, entry.name)))).flat();
  return folderSource(phrase("files", { count: all.length }), all);
}

/** Where a request finds the source, and what it must mount for that. */
export function mounted(place: string, { name, content }: Source): { path: string; mount: Record<string, Folder> } {
  const files: Folder = new Map(
    content instanceof Blob ? [[name, content]] : [...content].map(([path, each]) => [`${name}/${path}`, each]),
  );
  return { path: `${place}/${name}`, mount: { [place]: files } };
}

export function save(name: string, content: Content | undefined): void {
  download(name, blobOf(content));
}

export function filtered(folder: Folder, keep: (name: string) => boolean): Folder {
  return new Map([...folder].filter(([name]) => keep(name)));
}
