import { strFromU8, strToU8 } from "fflate";

/** A character for each byte, which is how bytes reach the engine. */
export function byteString(bytes: Uint8Array): string {
  return strFromU8(bytes, true);
}

export function fromBase64(text: string): Uint8Array {
  return strToU8(atob(text), true);
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(byteString(bytes));
}

/** The browser's own is several times as fast as a script. In a page from a file, WebKit's workers cannot stream a Blob. */
export async function gunzipped(base64: string): Promise<Uint8Array> {
  const packed = new Response(fromBase64(base64) as Uint8Array<ArrayBuffer>).body;
  return new Uint8Array(await new Response(packed?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}
