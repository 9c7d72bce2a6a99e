// Making elements. Strings always become text nodes, so nothing from a file is ever read as HTML.
import { reporting } from "./notice.js";

export type Child = Node | string | false | null | undefined;
type Tags = HTMLElementTagNameMap;

export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Omit<Tags[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: readonly Child[]
): Tags[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/** Replaces an element's children. Those that are false, null or empty are left out. */
export function fill<Parent extends Element>(
  parent: Parent,
  ...children: readonly Child[]
): Parent {
  parent.replaceChildren(...children.flatMap((child) => child || []));
  return parent;
}

export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

export function row(...children: readonly Child[]): HTMLElement {
  return element("div", { className: "row" }, ...children);
}

export function section(heading: string, ...children: readonly Child[]): HTMLElement {
  return element("section", { ariaLabel: heading }, element("h2", {}, heading), ...children);
}

export function paragraph(className: string, ...children: readonly Child[]): HTMLElement {
  return element("p", { className }, ...children);
}

export function labelled(text: string, control: HTMLElement): HTMLLabelElement {
  return element("label", {}, element("span", {}, text), control);
}

/** If the action fails, the user is told why. `name` is for a button whose text is only a sign. */
export function button(text: string, action: () => unknown, name?: string): HTMLButtonElement {
  const properties = name === undefined ? {} : { ariaLabel: name, title: name };
  return element(
    "button",
    { type: "button", onclick: () => reporting(action), ...properties },
    text,
  );
}

export function checkbox(checked: boolean, onChange: (checked: boolean) => void): HTMLInputElement {
  const input = element("input", { type: "checkbox", checked });
  input.onchange = () => onChange(input.checked);
  return input;
}

/** `choices` gives the text for each value. */
export function chooser<Value extends string>(
  choices: Readonly<Record<Value, string>>,
  chosen: string | null | undefined,
  onChange?: (value: Value) => void,
): HTMLSelectElement & { value: Value } {
  const options = Object.entries<string>(choices).map(([value, text]) =>
    element("option", { value, selected: value === chosen }, text),
  );
  const select = element("select", {}, ...options) as HTMLSelectElement & { value: Value };
  select.onchange = () => onChange?.(select.value);
  return select;
}

export function filePicker(text: string, onPick: (files: File[]) => unknown): HTMLElement {
  const input = element("input", { type: "file", multiple: true, hidden: true });
  input.onchange = () => {
    const files = [...(input.files ?? [])];
    // Otherwise picking the same file again would be no change.
    input.value = "";
    void reporting(() => onPick(files));
  };
  return element(
    "span",
    {},
    button(text, () => input.click()),
    input,
  );
}

export function download(name: string, content: Blob): void {
  // With this type, the browser saves the content and never shows it as a page of ours.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
