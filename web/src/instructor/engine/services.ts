// What the instructor's engine asks of JavaScript, in the order of `Service` in web/engine/libraries/host.hpp.
import { deflateRaw, Inflate } from "pako";
import { type Service, textServices } from "../../engine/host";
import type { Progress } from "../../protocol";
import type { Disk } from "./disk";

const nothing = new Uint8Array();

/** At most `most` bytes, so that a small entry cannot fill the memory. A damaged one gives none. */
function inflated(packed: Uint8Array, most: number): Uint8Array {
  // Deflate packs no better than 1032 to 1, so each piece brings at most 4 MiB.
  const piece = 4096;
  const inflater = new Inflate({ raw: true, chunkSize: 16 * 1024 });
  const chunks: Uint8Array[] = [];
  let size = 0;
  inflater.onData = (chunk): void => {
    chunks.push(chunk);
    size += chunk.length;
  };
  for (let at = 0; at < packed.length && size < most && !inflater.ended; at += piece)
    inflater.push(packed.subarray(at, at + piece));
  if (size < most && (inflater.err !== 0 || !inflater.ended)) return nothing;
  const whole = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) whole.set(chunk, (at += chunk.length) - chunk.length);
  return whole.subarray(0, most);
}

export function classServices(disk: Disk, tell: (progress: Progress) => void): Service[] {
  const decoder = new TextDecoder();
  const silently =
    (act: (...parameters: Parameters<Service>) => void): Service =>
    (...parameters) => {
      act(...parameters);
      return nothing;
    };
  return [
    ...textServices,
    (path) => disk.kind(path),
    (path) => String(disk.size(path)),
    (path) => disk.names(path).join("/"),
    (path, _, from, count) => disk.read(path, from, count),
    silently((path, bytes) => disk.write(path, bytes.slice())),
    silently((path, bytes) => disk.write(path, bytes.slice(), true)),
    silently((path, to) => disk.move(path, decoder.decode(to))),
    silently((path, to) => disk.link(path, decoder.decode(to))),
    silently((path) => disk.makeFolders(path)),
    silently((path) => disk.remove(path)),
    // With this hash, pako makes the very bytes of zlib.
    (_, bytes) => deflateRaw(bytes, { legacyHash: true }),
    (_, bytes, __, most) => inflated(bytes, most),
    silently((_, __, done, total) => tell({ done, total })),
  ];
}
