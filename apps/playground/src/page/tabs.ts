import { button, element, fill } from "./dom.js";

export interface Tab {
  readonly id: string;
  readonly name: string;
}

/** A row of open files. Each has a button that shows it, and the shown one has a button that closes it. */
export class Tabs {
  readonly element: HTMLElement;

  constructor(
    label: string,
    private readonly onChoose: (id: string) => unknown,
    private readonly onClose: (id: string) => unknown,
  ) {
    this.element = element("nav", { className: "tabs", ariaLabel: label });
  }

  show(tabs: readonly Tab[], activeId: string): void {
    const hadFocus = this.element.contains(document.activeElement);
    const items = tabs.map(({ id, name }) => {
      const choose = button(name, () => this.onChoose(id));
      if (id !== activeId) return element("span", {}, choose);
      choose.ariaCurrent = "true";
      const close = button("×", () => this.onClose(id), `Close ${name}`);
      return element("span", { className: "active" }, choose, close);
    });
    const active = fill(this.element, ...items).querySelector<HTMLElement>(".active");
    if (active)
      this.element.scrollLeft = active.offsetLeft + active.offsetWidth - this.element.clientWidth;
    if (hadFocus) active?.querySelector("button")?.focus();
  }
}
