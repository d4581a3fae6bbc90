/** Calls `act` once the calls have paused. */
export function debounced(act: () => unknown, milliseconds: number): () => void {
  let timer: number | undefined;
  return () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(act, milliseconds);
  };
}

/** The views follow a store at the end of the present task, so only then can its change be scrolled to or focused. */
export function afterRendering(act: () => unknown): void {
  window.setTimeout(act);
}
