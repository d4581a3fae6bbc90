// The part of the address after # names a screen. Opening it makes its stores, and leaving it aborts their signal.
import { signal } from "@preact/signals";
import { type ComponentType, Fragment, render, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Cancelled, troubleText } from "../engine/client";
import { say } from "../phrases";
import { Alert } from "./remarks";

export interface Screen {
  view: VNode | null;
  /** A long list, to which one comes back at the place and the link where one left it. */
  keepsItsPlace?: boolean;
}

export function linkTo(fields: Record<string, string>): string {
  return `#${new URLSearchParams(fields).toString().replaceAll("+", "%20")}`;
}

/** A + in an id, as in an email, is no blank. */
const linkInTheAddress = (): URLSearchParams => new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));

export const currentLink = signal(linkInTheAddress());

export function useTitle(title: string): void {
  useLayoutEffect(() => {
    document.title = title;
  }, [title]);
}

interface RouteOptions {
  /** Stands above every screen. */
  Header?: ComponentType;
  describe?: (error: unknown) => string;
  /** The first screen's heading takes the focus too, so that keys work there. */
  alwaysFocuses?: boolean;
}

interface Visit extends Screen {
  hash: string;
  isFirst: boolean;
}

const visit = signal<Visit | null>(null);
const opening = signal<"no" | "quickly" | "slowly">("quickly");
/** By the address. */
const places = new Map<string, { top: number; link: string | null | undefined }>();

function arrive(root: HTMLElement, { hash, isFirst }: Visit): void {
  const place = places.get(hash);
  const followed = [...root.querySelectorAll<HTMLElement>("main a")].find(
    (link) => link.getAttribute("href") === place?.link,
  );
  const heading = isFirst ? null : root.querySelector<HTMLElement>("h1");
  (followed ?? root.querySelector<HTMLElement>("input[autofocus]") ?? heading)?.focus({ preventScroll: true });
  window.scrollTo(0, place?.top ?? 0);
}

function Page({ Header }: RouteOptions): VNode {
  const root = useRef<HTMLDivElement>(null);
  const shown = opening.value === "slowly" ? null : visit.value;
  useLayoutEffect(() => {
    if (root.current && shown) arrive(root.current, shown);
  }, [shown]);
  return (
    <div class="page" ref={root} inert={opening.value !== "no"}>
      {Header && visit.value && <Header />}
      {opening.value === "slowly" && <p class="waiting">{say("working")}</p>}
      <Fragment key={shown}>{shown?.view}</Fragment>
    </div>
  );
}

/** Shows the screen that the address asks for, now and whenever that changes. Returns how to open it anew. */
export function route(
  open: (link: URLSearchParams, signal: AbortSignal) => Screen | Promise<Screen>,
  options: RouteOptions = {},
): () => Promise<void> {
  let leaving: AbortController | undefined;
  const show = async (): Promise<void> => {
    const [left, { hash }] = [visit.value, location];
    if (left?.keepsItsPlace && opening.value === "no") places.set(left.hash, { top: window.scrollY, link: hash });
    const isFirst = !leaving && !options.alwaysFocuses;
    leaving?.abort();
    const { signal } = (leaving = new AbortController());
    currentLink.value = linkInTheAddress();
    if (opening.value === "no") opening.value = "quickly";
    const slow = window.setTimeout(() => signal.aborted || (opening.value = "slowly"), 250);
    let screen: Screen;
    try {
      screen = await open(currentLink.value, signal);
    } catch (error) {
      if (error instanceof Cancelled) return;
      screen = {
        view: (
          <main>
            <Alert text={(options.describe ?? troubleText)(error)} />
          </main>
        ),
      };
    }
    if (signal.aborted) return;
    window.clearTimeout(slow);
    visit.value = { ...screen, hash, isFirst };
    opening.value = "no";
  };
  history.scrollRestoration = "manual";
  window.addEventListener("hashchange", () => void show());
  // A browser would leave the page for a file that is dropped beside an editor.
  for (const type of ["dragover", "drop"] as const) {
    window.addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
  }
  render(<Page {...options} />, document.body.appendChild(document.createElement("div")));
  void show();
  return show;
}
