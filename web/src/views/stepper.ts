// The way through one word: a derivation with its growing tree, or a run with its stack.
import { button, element, fill, markup, scroller, shape } from "../dom";
import { say } from "../phrases";
import type { Derivation, Run, Walk } from "../protocol";

interface Film {
  stage: HTMLElement;
  frames: { by: string }[];
  show(frame: number): void;
}

function labelled(label: string, content: HTMLElement): HTMLElement {
  return element("div", { class: "labelled" }, element("span", { class: "aside" }, label), content);
}

function cells(symbols: string[], classOf: (place: number) => string): HTMLElement[] {
  if (symbols.length === 0) return [element("span", { class: "none" }, "ε")];
  return symbols.map((symbol, place) => element("span", { class: classOf(place) }, symbol));
}

function derivationFilm({ tree, frames }: Derivation): Film {
  const form = element("div", { class: "cells" });
  const parts = tree.nodes.map((node) => {
    const parent = node.parent === null ? undefined : tree.nodes[node.parent];
    const branch = parent && shape("line", { x1: parent.x, y1: parent.y + 6, x2: node.x, y2: node.y - 15 });
    const label = shape("text", { x: node.x, y: node.y, "font-weight": node.isTerminal && "bold" }, node.text);
    return { node, group: shape("g", {}, branch, shape("circle", { cx: node.x, cy: node.y - 5, r: 12 }), label) };
  });
  const { width, height } = tree;
  const frame = { role: "img", "aria-label": say("tree"), class: "tree", width, height };
  const picture = shape("svg", { ...frame, viewBox: `0 0 ${width} ${height}` }, ...parts.map(({ group }) => group));
  return {
    stage: element("div", {}, labelled(say("form"), form), scroller(picture)),
    frames,
    show(number) {
      const now = frames[number];
      if (!now) return;
      fill(form, ...cells(now.form, (place) => (place >= now.newFrom && place < now.newTo ? "lit" : "")));
      for (const { node, group } of parts) {
        group.classList.toggle("later", node.appears > number);
        group.classList.toggle("lit", node.rewritten === number);
      }
    },
  };
}

function runFilm({ picture, frames }: Run, { word, isAccepted }: Walk): Film {
  const row = (): HTMLElement => element("div", { class: "cells" });
  const [state, input, stack] = [row(), row(), row()];
  const parts = [labelled(say("state"), state), labelled(say("input"), input), labelled(say("stack"), stack)];
  const stage = element("div", {}, ...parts, markup(picture));
  return {
    stage,
    frames,
    show(number) {
      const now = frames[number];
      if (!now) return;
      const next = word.length - now.unread;
      const atNext = !isAccepted && number === frames.length - 1 ? "stuck" : "lit";
      fill(state, ...cells([now.state], () => "lit"));
      fill(input, ...cells(word, (place) => (place < next ? "read" : place === next ? atNext : "")));
      fill(stack, ...cells(now.stack, (place) => (place === 0 ? "lit" : "")));
      for (const circle of stage.querySelectorAll("circle")) {
        const isLit = circle.getAttribute("cx") === String(now.x);
        circle.classList.toggle("lit", isLit);
        const frame = circle.closest(".scroller");
        if (isLit && frame)
          frame.scrollLeft +=
            circle.getBoundingClientRect().x - frame.getBoundingClientRect().x - frame.clientWidth / 2;
      }
    },
  };
}

function player(film: Film, first: number): HTMLElement {
  const last = film.frames.length - 1;
  const slider = element("input", { type: "range", min: 0, max: last, "aria-label": say("position") });
  const caption = element("p", { class: "caption", "aria-live": "polite" });
  const show = (wanted: number): void => {
    const frame = Math.max(0, Math.min(last, wanted));
    const by = film.frames[frame]?.by;
    slider.value = String(frame);
    fill(caption, say("frame", { frame, last }), by && ": ", by && element("code", {}, by));
    film.show(frame);
  };
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  show(first);
  const back = button(say("back"), () => show(slider.valueAsNumber - 1));
  const next = button(say("next"), () => show(slider.valueAsNumber + 1));
  return element("div", {}, element("div", { class: "row" }, back, next, slider), caption, film.stage);
}

/** A rejected word opens where it got stuck. */
export function stepper(typed: string, walk: Walk): HTMLElement {
  const film = walk.derivation ? derivationFilm(walk.derivation) : walk.run && runFilm(walk.run, walk);
  const verdict = walk.isAccepted ? say("is-accepted", { word: typed }) : say("is-rejected", { word: typed });
  return element(
    "div",
    { class: "stepper" },
    element("p", {}, element("strong", { class: walk.isAccepted ? "good" : "bad" }, verdict)),
    ...walk.reasons.map((reason) => element("p", {}, reason)),
    film && player(film, walk.isAccepted ? 0 : film.frames.length - 1),
  );
}
