// What an attempt leaves in the course for the next launch.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { fromBase64, toBase64 } from "../bytes";
import type { Draft } from "../storage";

export interface Scored {
  /** The variant's tag. */
  sheet: string;
  answer: string;
  percent: number;
}

/** In cmi.suspend_data. Format 1 had only the texts. */
export interface Work {
  /** By the steps' fingerprints. */
  texts: Record<string, Draft>;
  best?: Scored;
}

/** In cmi.core.lesson_location, so that it is kept however long the work is. */
export interface Bookmark {
  /** What a learner entered whom the page did not know, and the tag of that variant. */
  id?: string;
  sheet?: string;
  /** A platform may turn the status "completed" into "passed" or "failed", and may also set those by itself. */
  isEnded?: boolean;
}

const mostSuspendData = 4096;

/** Null if it is too long, even without the best answer. */
export function packedWork({ texts, best }: Work): string | null {
  const packed = (work: Work): string => `2:${toBase64(deflateSync(strToU8(JSON.stringify(work)), { level: 9 }))}`;
  return [{ texts, best }, { texts }].map(packed).find(({ length }) => length <= mostSuspendData) ?? null;
}

export function workIn(data: string): Work {
  try {
    const stored: unknown = JSON.parse(strFromU8(inflateSync(fromBase64(data.slice(2)))));
    return data.startsWith("1:") ? { texts: stored as Work["texts"] } : (stored as Work);
  } catch {
    return { texts: {} };
  }
}

/** In signs that every platform leaves alone. */
export function packedBookmark({ id = "", sheet = "", isEnded = false }: Bookmark): string {
  return new URLSearchParams({ sheet, ended: isEnded ? "yes" : "", id }).toString().replaceAll("&", ";").slice(0, 255);
}

export function bookmarkIn(location: string): Bookmark {
  const fields = new URLSearchParams(location.replaceAll(";", "&"));
  return { id: fields.get("id") ?? "", sheet: fields.get("sheet") ?? "", isEnded: fields.get("ended") === "yes" };
}
