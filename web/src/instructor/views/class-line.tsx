import type { ComponentChildren, VNode } from "preact";
import { phrase } from "../phrases";
import type { AboutClass } from "../protocol";

export function ClassLine({ about, children }: { about: AboutClass; children?: ComponentChildren }): VNode {
  const size = about.students > 0 ? phrase("students", { count: about.students }) : phrase("oneForAll");
  return (
    <p>
      <strong>{about.title || phrase("untitled")}</strong>
      {`: ${size}. `}
      {children}
    </p>
  );
}
