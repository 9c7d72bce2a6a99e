import { checkbox, chooser, element, labelled } from "../page/dom.js";
import { recall, remember } from "../page/storage.js";
import type { Look } from "./worker/view.js";

const DIRECTIONS = { right: "right", down: "down", up: "up", left: "left" };

/** The controls for how pictures are drawn. */
export class LookControls {
  readonly elements: HTMLElement[];
  private readonly direction;
  private readonly dots;
  private readonly isWhole;

  constructor(onChange: () => void) {
    const change = (): void => {
      remember("direction", this.direction.value);
      remember("dots", this.dots.value);
      onChange();
    };
    this.direction = chooser(DIRECTIONS, recall("direction"), change);
    this.dots = element("input", {
      size: 8,
      placeholder: "m, e",
      value: recall("dots") ?? "",
      oninput: change,
    });
    this.isWhole = checkbox(false, change);
    this.elements = [
      labelled("Wires run", this.direction),
      labelled("As dots", this.dots),
      labelled("Whole proof", this.isWhole),
    ];
  }

  get look(): Look {
    const dots = this.dots.value.split(/[\s,]+/).filter(Boolean);
    return { direction: this.direction.value, dots, isWhole: this.isWhole.checked };
  }
}
