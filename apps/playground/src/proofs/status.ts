import { button, element, fill, paragraph } from "../page/dom.js";
import type { Report } from "./worker/report.js";

const MOST_LISTED = 200;

/** The verdict on the file, its faults, and each lemma with what it assumes. A click goes to the place. */
export class Status {
  readonly element = element("section", { className: "status", ariaLabel: "Lemmas", tabIndex: 0 });
  private readonly verdict = element("h2", { ariaLive: "polite" });
  private readonly list = element("ul");

  constructor(private readonly goTo: (offset: number) => void) {
    fill(this.element, this.verdict, this.list);
  }

  show({ verdict, isProved, marks, lemmas }: Report): void {
    const item = (badge: string, name: string, offset: number, remark: string): HTMLElement =>
      element(
        "li",
        {},
        element("span", { className: `badge ${badge}` }, badge),
        button(name, () => this.goTo(offset)),
        element("span", { className: "faint" }, remark),
      );
    // If there are too many to list, those that are not proved take the places first.
    const listed = new Set(
      lemmas
        .toSorted((a, b) => Number(a.status === "proved") - Number(b.status === "proved"))
        .slice(0, MOST_LISTED),
    );
    const items = [
      ...marks
        .filter(({ severity }) => severity === "error")
        .slice(0, MOST_LISTED)
        .map(({ line, from, message }) => item("error", `line ${line}`, from, message)),
      ...lemmas
        .filter((lemma) => listed.has(lemma))
        .map(({ status, name, offset, remark }) => item(status, name, offset, remark)),
    ];
    const more = lemmas.length - MOST_LISTED;
    this.verdict.className = isProved ? "good" : "";
    this.verdict.textContent = verdict;
    fill(this.list, ...items, more > 0 && element("li", {}, `and ${more} more lemmas`));
  }

  /** For a check that did not finish. */
  showStop(message: string, again: () => void): void {
    this.verdict.className = "";
    this.verdict.textContent = "Not checked";
    fill(this.list, element("li", {}, paragraph("", message), button("Check again", again)));
  }
}
