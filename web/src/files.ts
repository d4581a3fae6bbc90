// Text into and out of the page.
import { byteString } from "./bytes";

/** Past the engine's limit, so that it refuses a larger file in its own words. */
const mostBytes = 2 * 1024 * 1024;

export async function bytesOf(file: File): Promise<string> {
  return byteString(new Uint8Array(await file.slice(0, mostBytes).arrayBuffer()));
}

export function download(name: string, content: string | Blob): void {
  const type = typeof content === "string" ? "text/plain;charset=utf-8" : "application/octet-stream";
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  window.setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Returns whether it worked. A frame, or a host without HTTPS, may have no clipboard. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
