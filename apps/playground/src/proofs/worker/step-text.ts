import type { ProofMove } from "@harpstring/rewrite";
import type { Edit } from "../editor.js";
import { type Token, tokensOf } from "../tokens.js";

/** The text of a step, `= term by tactic`, and the edits that change it. Comments after it are left alone. */
export class StepText {
  private readonly tokens: readonly Token[];
  /** The place of `by` among the tokens, or −1. */
  private readonly by: number;

  constructor(
    private readonly text: string,
    move: ProofMove,
  ) {
    this.tokens = [...tokensOf(text, move.start, move.end)];
    this.by = this.tokens.findIndex((token) => token.text === "by");
  }

  /** False for `apply`, which has no term. */
  get isEquation(): boolean {
    return this.tokens[0]?.text === "=";
  }

  get namesTactic(): boolean {
    return this.by >= 0;
  }

  /** Whichever of the term and the tactic is null stays as it is written. */
  replacing(term: string | null, tactic: string | null): Edit {
    const { tokens, by, text } = this;
    const [from, to] = [tokens[0].to, tokens[tokens.length - 1].to];
    const endOfTerm = by < 0 ? to : tokens[by - 1].to;
    const first = term === null ? text.slice(from, endOfTerm) : ` ${term}`;
    return {
      from,
      to,
      insert: first + (tactic === null ? text.slice(endOfTerm, to) : ` by ${tactic}`),
    };
  }
}
