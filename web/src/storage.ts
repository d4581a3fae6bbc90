// What the page keeps in the browser. The prefix has the version of this format.
const prefix = "cfgrade-1:";

export function remembered(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(prefix + key) ?? "null");
  } catch {
    return null;
  }
}

/** Returns whether the browser took it. */
export function remember(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(prefix + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function forget(key: string): void {
  if (remembered(key) !== null) localStorage.removeItem(prefix + key);
}

export interface Draft {
  text: string;
  /** When it was typed, in milliseconds. */
  at: number;
}

/** Where the editors' texts outlive the page. */
export interface Drafts {
  load(name: string): Draft | null;
  /** Returns whether the text is safe. */
  save(name: string, text: string, at?: number): boolean;
  remove(name: string): void;
  /** Calls `follow` when another tab may have changed a text. */
  watch(follow: () => void, signal: AbortSignal): void;
}

function isDraft(value: unknown): value is Draft {
  const draft = value as Partial<Draft> | null;
  return typeof draft?.text === "string" && typeof draft.at === "number";
}

/** `owner` keeps apart the students who share a browser. */
export function browserDrafts(owner: string): Drafts {
  const start = `draft:${owner}:`;
  return {
    load(name) {
      const draft = remembered(start + name);
      return isDraft(draft) ? draft : null;
    },
    save: (name, text, at = Date.now()) => remember(start + name, { text, at }),
    remove: (name) => forget(start + name),
    watch(follow, signal) {
      const onStorage = ({ key }: StorageEvent): void => {
        if (key?.startsWith(prefix + start)) follow();
      };
      window.addEventListener("storage", onStorage, { signal });
      // A page that the browser has kept for its Back button was told nothing meanwhile.
      window.addEventListener("pageshow", ({ persisted }) => persisted && follow(), { signal });
    },
  };
}
