import type { Html } from "./data";

export type Child = Node | string | false | null | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

function filled<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/** A string among the children is always text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function shape(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function button(label: string, act: () => unknown, attributes: Attributes = {}): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", () => void act());
  return made;
}

/** For symbols, which a phone must neither correct nor capitalise. */
export const verbatimInput = { autocapitalize: "off", autocomplete: "off", autocorrect: "off", spellcheck: "false" };

const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) overflows.unobserve(target);
    if (target.scrollWidth > target.clientWidth + 1) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

/** Scrolls sideways if its content is too wide, and is then a stop for the keyboard. */
export function scroller(...children: Child[]): HTMLElement {
  const made = element("div", { class: "scroller" }, ...children);
  overflows.observe(made);
  return made;
}

/** Of a whole document, the body. */
export function markup(html: Html): DocumentFragment {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  for (const wide of body.querySelectorAll("svg, table")) {
    const frame = scroller();
    wide.replaceWith(frame);
    frame.append(wide);
    // A picture shrinks to fit for as long as it stays legible.
    if (wide instanceof SVGElement) wide.style.minWidth = `${0.7 * Number(wide.getAttribute("width"))}px`;
  }
  const fragment = document.createDocumentFragment();
  fragment.append(...body.childNodes);
  return fragment;
}

export function disclosure(title: string, ...children: Child[]): HTMLDetailsElement {
  return element("details", {}, element("summary", {}, title), ...children);
}

export function embedded(id: string): string {
  return document.getElementById(id)?.textContent ?? "";
}

/** Calls `act` once the calls have paused. */
export function debounced(act: () => unknown, milliseconds: number): () => void {
  let timer: number | undefined;
  return () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(act, milliseconds);
  };
}
