import type { ButtonHTMLAttributes, ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** For symbols, which a phone must neither correct nor capitalise. */
export const verbatim = { autocapitalize: "off", autocomplete: "off", autocorrect: "off", spellcheck: false } as const;

interface ButtonProps extends ButtonHTMLAttributes {
  act: () => unknown;
  /** When it appears. */
  takesFocus?: boolean;
}

export function Button({ act, takesFocus, ...attributes }: ButtonProps): VNode {
  const own = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (takesFocus) own.current?.focus();
  }, [takesFocus]);
  return <button type="button" ref={own} onClick={() => void act()} {...attributes} />;
}

interface FileButtonProps {
  label: string;
  kind?: "file" | "files" | "folder";
  take: (files: [File, ...File[]]) => unknown;
}

export function FileButton({ label, kind = "file", take }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [first, ...others] = currentTarget.files ?? [];
    if (first) take([first, ...others]);
    // Or else choosing the same file again would be no change.
    currentTarget.value = "";
  };
  const several = { multiple: kind === "files", webkitdirectory: kind === "folder" };
  return (
    <span>
      <Button act={() => input.current?.click()}>{label}</Button>
      <input type="file" hidden ref={input} onChange={onChange} {...several} />
    </span>
  );
}

interface DisclosureProps {
  title: string;
  /** It opens or closes when this changes, and is left to the user in between. */
  isOpen?: boolean;
  class?: string;
  onToggle?: (isOpen: boolean) => unknown;
  children: ComponentChildren;
}

export function Disclosure({ title, isOpen = false, class: name, onToggle, children }: DisclosureProps): VNode {
  return (
    <details class={name} open={isOpen} onToggle={({ currentTarget }) => void onToggle?.(currentTarget.open)}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

export function Row({ children }: { children: ComponentChildren }): VNode {
  return <div class="row">{children}</div>;
}

export function Aside({ children }: { children: ComponentChildren }): VNode {
  return <p class="aside">{children}</p>;
}

export function Card({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <section class="card">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function List({ items }: { items: string[] }): VNode | null {
  if (items.length === 0) return null;
  return (
    <ul>
      {items.map((item) => (
        <li>{item}</li>
      ))}
    </ul>
  );
}
