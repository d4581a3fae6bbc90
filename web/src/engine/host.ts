// What the engine asks of JavaScript, in the order of `Service` in web/engine/libraries/host.hpp.
import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type ParsedNode } from "yaml";

/** The order of YamlNode::Kind. */
const kinds = { null: 0, scalar: 1, list: 2, map: 3 };

interface Place {
  line: number;
  column: number;
}

interface FlatNode extends Place {
  kind: number;
  text: string;
  children: number[];
}

/** As model/libraries/yaml_parser.hpp has it. Every scalar stays text, so that 007 is no number. */
function yamlTree(text: string): FlatNode[] | (Place & { error: string }) {
  const lineCounter = new LineCounter();
  const parsed = parseDocument(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter });
  const placeOf = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { line, column: col };
  };
  // The engine has its own words for a second document.
  const error = parsed.errors.find(({ code }) => code !== "MULTIPLE_DOCS");
  if (error) return { error: error.message, ...placeOf(error.pos[0]) };

  const tree: FlatNode[] = [];
  const anchors = new Map<string, number>();
  const unknownAliases: number[] = [];
  const add = (node: ParsedNode | null): number => {
    if (isAlias(node)) {
      if (!anchors.has(node.source)) unknownAliases.push(node.range[0]);
      return anchors.get(node.source) ?? 0;
    }
    const flat: FlatNode = { kind: kinds.null, text: "", children: [], ...placeOf(node?.range[0] ?? 0) };
    const number = tree.push(flat) - 1;
    if (node?.anchor) anchors.set(node.anchor, number);
    if (isMap(node)) {
      flat.kind = kinds.map;
      flat.children = node.items.flatMap(({ key, value }) => [add(key), add(value)]);
    } else if (isSeq(node)) {
      flat.kind = kinds.list;
      flat.children = node.items.map(add);
    } else if (isScalar(node) && (node.type !== "PLAIN" || node.tag || !/^(|~|null|Null|NULL)$/.test(node.source))) {
      flat.kind = kinds.scalar;
      flat.text = node.source;
    }
    return number;
  };
  add(parsed.contents);
  return unknownAliases[0] === undefined ? tree : { error: "the anchor is not defined", ...placeOf(unknownAliases[0]) };
}

/** `bytes` are the engine's own memory, and so good only during the call. */
export type Service = (text: string, bytes: Uint8Array, from: number, count: number) => string | Uint8Array;

export const textServices: Service[] = [
  (text) => JSON.stringify(yamlTree(text)),
  (text) => text.normalize("NFC"),
  (text) => text.normalize("NFKD"),
];
