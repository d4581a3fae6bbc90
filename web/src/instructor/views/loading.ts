import { useLayoutEffect, useState } from "preact/hooks";

/** What `load` gives, and until then null. It is loaded again when one of `inputs` changes. */
export function useLoaded<T>(
  load: () => Promise<T> | null,
  inputs: unknown[],
): { value: T } | { error: unknown } | null {
  const [outcome, setOutcome] = useState<{ value: T } | { error: unknown } | null>(null);
  useLayoutEffect(() => {
    let isWanted = true;
    setOutcome(null);
    load()?.then(
      (value) => isWanted && setOutcome({ value }),
      (error: unknown) => isWanted && setOutcome({ error }),
    );
    return () => (isWanted = false);
  }, inputs);
  return outcome;
}
