// The files that the engine works on, in memory. A large one stays a Blob, of which only the wanted parts are fetched.

export type Content = Uint8Array | Blob;
/** Files by their paths below it, with / between folders. */
export type Folder = Map<string, Content>;

interface FileNode {
  content: Content;
  isProgram: boolean;
}
type FolderNode = Map<string, FileNode | FolderNode>;

/** Only workers have it. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** Each fetch from a Blob is slow, and a zip is read in many small pieces. */
const leastFetch = 256 * 1024;

export const sizeOf = (content: Content): number => (content instanceof Blob ? content.size : content.length);

export function blobOf(content: Content | undefined): Blob {
  if (!content) throw new Error("the engine left no such file");
  return content instanceof Blob ? content : new Blob([content as Uint8Array<ArrayBuffer>]);
}

/** In a page that was opened from a file, WebKit's workers cannot. */
export function canReadBlobs(): boolean {
  try {
    return new FileReaderSync().readAsArrayBuffer(new Blob(["?"])).byteLength === 1;
  } catch {
    return false;
  }
}

const partsOf = (path: string): string[] => path.split("/").filter((part) => part !== "" && part !== ".");

export class Disk {
  private readonly root: FolderNode = new Map();
  private fetched: { blob: Blob; from: number; bytes: Uint8Array } | undefined;

  constructor(private readonly usesBlobs: boolean) {}

  kind(path: string): "" | "file" | "folder" {
    const node = this.find(partsOf(path));
    if (!node) return "";
    return node instanceof Map ? "folder" : "file";
  }

  names(path: string): string[] {
    const node = this.find(partsOf(path));
    return node instanceof Map ? [...node.keys()] : [];
  }

  size(path: string): number {
    return sizeOf(this.file(path).content);
  }

  /** Shorter at the end of the file. */
  read(path: string, from: number, count: number): Uint8Array {
    const { content } = this.file(path);
    if (!(content instanceof Blob)) return content.subarray(from, from + count);
    const to = Math.min(from + count, content.size);
    let part = this.fetched;
    if (part?.blob !== content || from < part.from || to > part.from + part.bytes.length) {
      const slice = content.slice(from, Math.max(to, from + leastFetch));
      part = this.fetched = {
        blob: content,
        from,
        bytes: new Uint8Array(new FileReaderSync().readAsArrayBuffer(slice)),
      };
    }
    return part.bytes.subarray(from - part.from, to - part.from);
  }

  write(path: string, content: Content, isProgram = false): void {
    // A Blob is passed to the page and back without a copy, and the browser may move it to the disk.
    const isLarge = sizeOf(content) > leastFetch && this.usesBlobs;
    this.put(path, { content: isLarge ? blobOf(content) : content, isProgram });
  }

  link(from: string, to: string): void {
    this.put(to, this.file(from));
  }

  move(from: string, to: string): void {
    const node = this.find(partsOf(from));
    if (!node) throw new Error(`there is no ${from}`);
    this.remove(from);
    this.put(to, node);
  }

  remove(path: string): void {
    const parts = partsOf(path);
    const parent = this.find(parts.slice(0, -1));
    if (parent instanceof Map) parent.delete(parts.at(-1) ?? "");
  }

  makeFolders(path: string): void {
    this.madeFolder(partsOf(path));
  }

  /** In place of what is at `path`. */
  mount(path: string, folder: Folder): void {
    this.put(path, new Map());
    for (const [name, content] of folder) this.write(`${path}/${name}`, content);
  }

  /** All the files below `path`, and which of them are programs. */
  collect(path: string): { files: Folder; programs: string[] } {
    const found = { files: new Map<string, Content>(), programs: [] as string[] };
    const visit = (folder: FolderNode, prefix: string): void => {
      for (const [name, node] of folder) {
        if (node instanceof Map) {
          visit(node, `${prefix}${name}/`);
          continue;
        }
        found.files.set(prefix + name, node.content);
        if (node.isProgram) found.programs.push(prefix + name);
      }
    };
    const top = this.find(partsOf(path));
    if (top instanceof Map) visit(top, "");
    return found;
  }

  private find(parts: string[]): FileNode | FolderNode | undefined {
    let node: FileNode | FolderNode | undefined = this.root;
    for (const part of parts) node = node instanceof Map ? node.get(part) : undefined;
    return node;
  }

  private file(path: string): FileNode {
    const node = this.find(partsOf(path));
    if (!node || node instanceof Map) throw new Error(`${path} is not a file`);
    return node;
  }

  private madeFolder(parts: string[]): FolderNode {
    let folder = this.root;
    for (const part of parts) {
      const next = folder.get(part) ?? (new Map() as FolderNode);
      if (!(next instanceof Map)) throw new Error(`${part} is both a file and a folder`);
      folder.set(part, next);
      folder = next;
    }
    return folder;
  }

  private put(path: string, node: FileNode | FolderNode): void {
    const parts = partsOf(path);
    this.madeFolder(parts.slice(0, -1)).set(parts.at(-1) ?? "", node);
  }
}
