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
