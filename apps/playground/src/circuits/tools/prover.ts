import {
  button,
  type Child,
  element,
  filePicker,
  fill,
  labelled,
  paragraph,
} from "../../page/dom.js";
import type { Design, Run } from "../design.js";
import { copyOf, type Designs } from "../designs.js";
import { Tool } from "./tool.js";

export class Prover extends Tool {
  private readonly other = element("select");
  private readonly start = button("Prove", () => this.prove(this.other.value));

  constructor(
    designs: Designs,
    onAdded: () => unknown,
    private readonly onCounterexample: (run: Run) => void,
  ) {
    super("Prove", designs);
    const proveAgainst = async ([file]: readonly File[]): Promise<void> => {
      if (!file) return;
      const { id } = await designs.add({ name: file.name, file: await copyOf(file) });
      await onAdded();
      await this.prove(id);
    };
    fill(
      this.controls,
      labelled("Against", this.other),
      this.start,
      filePicker("Another file…", proveAgainst),
    );
  }

  override update(): void {
    const { all, shown, settings } = this.designs;
    const others = all.filter((design) => design !== shown);
    const likely = [settings.proof?.otherId, shown.originId, others.at(-1)?.id];
    const chosen = likely.find((id) => others.some((other) => other.id === id));
    fill(
      this.other,
      ...others.map(({ id, name }) =>
        element("option", { value: id, selected: id === chosen }, name),
      ),
    );
    this.other.disabled = this.start.disabled = others.length === 0;
    super.update();
  }

  protected resultFor(design: Design): Child[] {
    const { all, settings } = this.designs;
    const { proof } = settings;
    // A verdict holds only while both circuits are open, and are read as they were.
    const versions = [design, all.find(({ id }) => id === proof?.otherId)].map(
      (one) => one?.version,
    );
    if (!proof?.verdict || `${proof.versions}` !== `${versions}`) return [];
    const { isEqual, message, notes, counterexample } = proof.verdict;
    return [
      paragraph(isEqual ? "good" : "bad", message),
      counterexample &&
        button("Simulate the counterexample", () => this.onCounterexample(counterexample)),
      ...notes.map((note) => paragraph("note", note)),
    ];
  }

  private prove(otherId: string): Promise<void> {
    const other = this.designs.all.find(({ id }) => id === otherId) as Design;
    return this.use(async (design) => {
      const proof = { otherId, versions: [design.version, other.version] };
      this.designs.change({ proof }, design.id);
      this.other.value = otherId;
      const verdict = await this.background.run("prove", [design, other], "Proving");
      this.designs.change({ proof: { ...proof, verdict } }, design.id);
    });
  }
}
