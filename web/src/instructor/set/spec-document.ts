// A spec's YAML, for the form to read and change. Comments, order and unknown keys stay, and every scalar is text, so a
// word such as 0011 is never taken for a number.
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  Scalar,
  visit,
  YAMLMap,
  YAMLSeq,
} from "yaml";
import type { ReadySpec } from "../protocol";

export type Path = (string | number)[];
export type Value = string | Value[] | { [key: string]: Value };

/** These stay beside `problems`. */
const sheetKeys = ["format", "generator", "description", "salt", "variants", "locale", "feedback"];
/** A ready spec's own do not count where it is one problem. */
const versionKeys = ["format", "generator"];
/** The sheet and each problem have their own. */
const headingKeys = ["title", "description", "salt"];

/** The engine takes these for no value, unless they are in quotes. */
const isNull = (text: string): boolean => /^(~|null|Null|NULL)$/.test(text);

/** Leaves the choice of quotes to the library only where the engine's reader is known to agree with it. */
function quoteIfNeeded(scalar: Scalar): void {
  // The engine ends a line at each of these.
  const text = String(scalar.value).replace(/\r\n|[\v\f\r\u0085\u2028\u2029]/g, "\n");
  const isHarmless = /^[\p{L}\p{N}$(][^\t?]*$/u.test(text) && !isNull(text) && !/:$|[^\P{Cc}\n]/u.test(text);
  scalar.value = text;
  scalar.type = isHarmless ? undefined : Scalar.QUOTE_DOUBLE;
}

/**
 * Puts a copy in the place of each alias, so that the form sees its value, and a change in one place is made in no other.
 * Throws for an alias that has no anchor, holds itself, or is used without bound.
 */
function writeOutAliases(document: Document): void {
  JSON.stringify(document.toJS());
  const dropAnchors = (root: Document | Node): void =>
    visit(root, {
      Value(_, node) {
        delete node.anchor;
      },
    });
  visit(document, {
    Alias(_, alias) {
      const copy = alias.resolve(document)?.clone() as Node;
      dropAnchors(copy);
      return Object.assign(copy, { comment: alias.comment, commentBefore: alias.commentBefore });
    },
  });
  dropAnchors(document);
}

export class SpecDocument {
  private constructor(private readonly document: Document) {}

  /** Null unless the text is YAML with keys. */
  static of(text: string): SpecDocument | null {
    const document = parseDocument(text, { schema: "failsafe" });
    if (document.errors.length > 0 || !isMap(document.contents)) return null;
    try {
      writeOutAliases(document);
    } catch {
      return null;
    }
    return new SpecDocument(document);
  }

  toString(): string {
    return this.document.toString({ lineWidth: 0, flowCollectionPadding: false });
  }

  has(path: Path): boolean {
    return this.document.hasIn(path);
  }

  /** "" if there is no text there. */
  text(path: Path): string {
    const node = this.document.getIn(path, true);
    if (!isScalar(node) || typeof node.value !== "string") return "";
    return node.type === Scalar.PLAIN && isNull(node.value) ? "" : node.value;
  }

  value(path: Path): Value | undefined {
    const node = this.document.getIn(path, true);
    return isNode(node) ? (node.toJSON() as Value) : undefined;
  }

  /** The paths of a list's items. */
  items(path: Path): Path[] {
    const list = this.document.getIn(path);
    return isSeq(list) ? list.items.map((_, i) => [...path, i]) : [];
  }

  /** One text stands for a list of one. */
  texts(path: Path): string[] {
    return this.text(path) ? [this.text(path)] : this.items(path).map((item) => this.text(item));
  }

  /** Where each problem's keys are. */
  problems(): Path[] {
    return this.has(["problems"]) ? this.items(["problems"]) : [[]];
  }

  /** Nothing removes the key. */
  set(path: Path, value: string | string[]): void {
    if (value.length === 0) {
      this.remove(path);
      return;
    }
    for (let depth = 1; depth < path.length; ++depth) this.ensureKeys(path.slice(0, depth));
    const old = this.document.getIn(path, true);
    if (isScalar(old) && typeof value === "string") {
      // Its comment stays, and its quotes are chosen anew.
      old.value = value;
      quoteIfNeeded(old);
    } else {
      this.put(path, this.nodeOf(value));
    }
  }

  /** Makes sure that there is a place for keys, though it may have none. */
  ensureKeys(path: Path): void {
    const node = this.document.getIn(path);
    if (!isMap(node) && !isSeq(node)) this.put(path, this.document.createNode({}, { flow: true }));
  }

  remove(path: Path): void {
    if (this.has(path)) this.document.deleteIn(path);
  }

  /** Removes these keys, and returns those that were there. */
  takeOut(path: Path, keys: string[]): Record<string, Value> {
    const taken: Record<string, Value> = {};
    for (const key of keys) {
      const value = this.value([...path, key]);
      if (value) taken[key] = value;
      this.remove([...path, key]);
    }
    return taken;
  }

  putIn(path: Path, values: Record<string, Value>): void {
    for (const [key, value] of Object.entries(values)) this.put([...path, key], this.nodeOf(value));
  }

  insertBefore(item: Path, value: Value): void {
    const list = this.document.getIn(item.slice(0, -1));
    if (isSeq(list)) list.items.splice(Number(item.at(-1)), 0, this.nodeOf(value));
  }

  append(path: Path, item: Value): void {
    if (!isSeq(this.document.getIn(path))) this.put(path, new YAMLSeq(this.document.schema));
    this.document.addIn(path, this.nodeOf(item));
  }

  /** A single problem becomes the first of a list. It takes the title along if that is a ready spec's. */
  addProblem(problem: Record<string, Value>, ready: ReadySpec[]): void {
    if (!this.has(["problems"])) {
      const root = this.document.contents as YAMLMap;
      const isOwnTitle = !ready.some(({ text }) => SpecDocument.of(text)?.text(["title"]) === this.text(["title"]));
      const stays = ({ key }: { key: unknown }): boolean =>
        sheetKeys.includes(String(key)) || (String(key) === "title" && isOwnTitle);
      const first = new YAMLMap(this.document.schema);
      first.items = root.items.filter((pair) => !stays(pair));
      root.items = root.items.filter(stays);
      this.put(["problems"], this.document.createNode([first]));
    }
    this.append(["problems"], problem);
    const added = this.document.getIn(this.problems().at(-1) ?? []);
    // A grammar has lines.
    if (isMap(added)) added.flow = "from" in problem;
  }

  /** Puts the keys of a ready spec in the place of `from`. The problem's own keys still come first. */
  writeOut(path: Path, ready: ReadySpec): void {
    const [own, source] = [this.document.getIn(path), SpecDocument.of(ready.text)?.document.contents];
    if (!isMap(own) || !isMap(source)) return;
    own.delete("from");
    own.flow = false;
    const givesItsOwn = own.has("grammar") || own.has("automaton");
    for (const pair of source.items) {
      const key = String(pair.key);
      const mine = own.get(key);
      // A setting beside `problems` outranks the ready spec's, and would not outrank the problem's.
      const isOutranked = !headingKeys.includes(key) && this.has([key]);
      if (key === "generate" && isMap(mine) && isMap(pair.value)) {
        for (const inner of pair.value.items) if (!mine.has(String(inner.key))) mine.add(inner);
      } else if (!versionKeys.includes(key) && !own.has(key) && !isOutranked && !(key === "generate" && givesItsOwn)) {
        own.add(pair);
      }
    }
  }

  private nodeOf(value: Value): Node {
    const node = this.document.createNode(value, { flow: true, aliasDuplicateObjects: false });
    visit(node, { Scalar: (_, scalar) => quoteIfNeeded(scalar) });
    return node;
  }

  /** A new key goes before the long lists, where it is seen. */
  private put(path: Path, node: unknown): void {
    const parent = path.length > 1 ? this.document.getIn(path.slice(0, -1)) : this.document.contents;
    if (!isMap(parent) || this.has(path)) {
      this.document.setIn(path, node);
      return;
    }
    const place = parent.items.findIndex(({ key }) => ["steps", "problems"].includes(String(key)));
    parent.items.splice(place < 0 ? parent.items.length : place, 0, this.document.createPair(path.at(-1), node));
  }
}
