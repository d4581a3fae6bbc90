// What the engine has typeset, inside a view.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Html } from "../data";

const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) overflows.unobserve(target);
    if (target.scrollWidth > target.clientWidth + 1) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

function watchOverflow(frame: HTMLElement | null): void {
  if (frame) overflows.observe(frame);
}

/** Scrolls sideways if its content is too wide, and is then a stop for the keyboard. */
export function Scroller({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="scroller" ref={watchOverflow}>
      {children}
    </div>
  );
}

function bodyOf(html: Html): HTMLElement {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  for (const wide of body.querySelectorAll("svg, table")) {
    const frame = Object.assign(document.createElement("div"), { className: "scroller" });
    wide.replaceWith(frame);
    frame.append(wide);
    watchOverflow(frame);
    // A picture shrinks to fit for as long as it stays legible.
    if (wide instanceof SVGElement) wide.style.minWidth = `${0.7 * Number(wide.getAttribute("width"))}px`;
  }
  return body;
}

interface MarkupProps {
  /** Of a whole document, the body is shown. */
  html: Html;
  class?: string;
  isInline?: boolean;
  /** Changes it before it is shown. */
  adapt?: (body: HTMLElement) => void;
}

export function Markup({ html, class: name, isInline, adapt }: MarkupProps): VNode {
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const body = bodyOf(html);
    adapt?.(body);
    place.current?.replaceChildren(...body.childNodes);
  }, [html, adapt]);
  return isInline ? <span ref={place} class={name} /> : <div ref={place} class={name} />;
}
