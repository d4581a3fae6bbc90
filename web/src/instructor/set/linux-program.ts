import { gunzipSync, strFromU8 } from "fflate";

/** Far more than the program or its tarball. */
const mostBytes = 128 * 1024 * 1024;
const tarBlock = 512;

const isAProgram = (bytes: Uint8Array): boolean => strFromU8(bytes.subarray(0, 4), true) === "\x7fELF";

function programInTar(tar: Uint8Array): Uint8Array | null {
  const text = (at: number, size: number): string => strFromU8(tar.subarray(at, at + size), true).split("\0")[0] ?? "";
  for (let at = 0; at + tarBlock <= tar.length;) {
    const size = Number.parseInt(text(at + 124, 12), 8);
    if (!(size >= 0)) break;
    const content = tar.subarray(at + tarBlock, at + tarBlock + size);
    if (/(^|\/)bin\/cfgrade$/.test(text(at, 100)) && content.length === size && isAProgram(content))
      return content.slice();
    at += tarBlock * (1 + Math.ceil(size / tarBlock));
  }
  return null;
}

/** From the file itself or from the tarball, which Safari may have unzipped. Null if it is neither. */
export async function linuxProgramIn(file: Blob): Promise<Uint8Array | null> {
  if (file.size > mostBytes) return null;
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isAProgram(bytes)) return bytes;
  try {
    return programInTar(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes);
  } catch {
    return null;
  }
}
