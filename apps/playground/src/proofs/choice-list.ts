import { element, fill, paragraph } from "../page/dom.js";
import { parseSvg } from "../page/svg.js";
import type { Viewer } from "../page/viewer.js";
import type { Edit } from "./editor.js";
import type { Choice, View } from "./worker/view.js";

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

/** What is under the picture: why a step fails, the rule that it uses, or the rewrites that could fill it. */
export class ChoiceList {
  readonly element = element("section", {
    className: "choices",
    ariaLabel: "Rewrites",
    hidden: true,
  });
  private cards: HTMLElement[] = [];

  constructor(
    private readonly viewer: Viewer,
    private readonly onChoose: (edit: Edit) => void,
    onLeave: () => void,
  ) {
    this.element.onkeydown = (event) => {
      const step = KEY_STEPS[event.key];
      if (event.key === "Escape") onLeave();
      if (step === undefined) return;
      event.preventDefault();
      this.cards[this.cards.indexOf(event.target as HTMLElement) + step]?.focus();
    };
  }

  show({ remark, rule, choices = [] }: Pick<View, "remark" | "rule" | "choices">): void {
    this.cards = choices.map((choice) => this.cardFor(choice));
    this.element.hidden = !remark && !rule && choices.length === 0;
    this.element.inert = false;
    fill(
      this.element,
      remark && paragraph("remark", remark),
      choices.length > 0
        ? element("div", { className: "cards" }, ...this.cards)
        : rule && element("div", { className: "rule picture" }, parseSvg(rule)),
    );
  }

  /** After an edit, the choices' offsets are out of date. */
  disable(): void {
    this.element.inert = true;
  }

  /** False if there is nothing to choose. */
  focus(): boolean {
    this.cards[0]?.focus();
    return this.cards.length > 0;
  }

  private cardFor({ tactic, term, svg, match, edit, reachesGoal }: Choice): HTMLElement {
    const goal = reachesGoal ? ", which reaches the goal" : "";
    const card = element(
      "button",
      { type: "button", className: "card", title: term, ariaLabel: `${term} by ${tactic}${goal}` },
      element("span", { className: "picture" }, svg === null ? term : parseSvg(svg)),
      element(
        "span",
        {},
        `by ${tactic}`,
        reachesGoal && element("span", { className: "badge proved" }, "goal"),
      ),
    );
    card.onclick = () => this.onChoose(edit);
    card.onfocus = card.onpointerenter = () => this.preview(match);
    card.onblur = card.onpointerleave = () => this.preview([]);
    return card;
  }

  /** Highlights where a choice would apply, in the term before the step. */
  private preview(match: readonly number[]): void {
    const groups = this.viewer.svg?.querySelectorAll<SVGElement>("[data-node]") ?? [];
    for (const { classList, dataset } of groups)
      classList.toggle(
        "previewed",
        (dataset.panel ?? "0") === "0" && match.includes(Number(dataset.node)),
      );
  }
}
