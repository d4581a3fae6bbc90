// The page's own wording is in phrases/en.yaml, under the keys that begin with "page-".
let phrases: Record<string, string> = {};

export function usePhrases(all: Record<string, string>): void {
  phrases = all;
}

/** Fills {slot} and {slot|one|others}, as the engine does. */
export function say(key: string, slots: Record<string, string | number> = {}): string {
  return (phrases[key] ?? key).replace(/\{([a-z]+)(?:\|([^}]*))?\}/g, (whole, name: string, forms?: string) => {
    const value = slots[name];
    if (value === undefined) return whole;
    if (forms === undefined) return String(value);
    const choices = forms.split("|");
    const isFew = choices.length === 3 && [2, 3, 4].includes(Number(value));
    return choices.at(value === 1 ? 0 : isFew ? 1 : -1) ?? "";
  });
}
