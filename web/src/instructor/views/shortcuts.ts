import type { TargetedKeyboardEvent } from "preact";

/** For a screen's `main`: a key stands for the control in it that has that `aria-keyshortcuts`. */
export function followShortcut(event: TargetedKeyboardEvent<HTMLElement>): void {
  const find = (selector: string): HTMLElement | null => event.currentTarget.querySelector<HTMLElement>(selector);
  const isTyping = (event.target as HTMLElement).closest("input, textarea, select, [contenteditable]");
  if (isTyping && event.key === "Escape") find("h1")?.focus({ preventScroll: true });
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  // Czech and Slovak keyboards have letters on the keys of the digits.
  const key = /^Digit(\d)$/.exec(event.code)?.[1] ?? event.key.toLowerCase();
  const target = /^\w$/.test(key) && find(`[aria-keyshortcuts="${key}"]`);
  if (!target) return;
  event.preventDefault();
  if (target instanceof HTMLInputElement) {
    target.focus();
    target.select();
  } else {
    target.click();
  }
}
