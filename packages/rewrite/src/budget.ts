import { HarpstringError } from "@harpstring/har";
import { describe } from "@harpstring/sparse/internal";

/** Counts the steps of a search against a bound. A step is one node tried or walked through. */
export class Budget {
  spent = 0;

  constructor(private readonly maxSearch: number) {}

  get exhausted(): boolean {
    return this.spent > this.maxSearch;
  }

  /** Counts steps, and throws if the total is past the bound. */
  spend(steps: number): void {
    this.spent += steps;
    if (this.exhausted) throw searchTooLarge(this.maxSearch);
  }
}

export function searchTooLarge(maxSearch: number): HarpstringError {
  return new HarpstringError(
    "TOO_LARGE",
    `The search for a match has too many places to try: it passed its bound of ${maxSearch} steps.`,
  );
}

/** The `maxSearch` of a caller's options, checked, if there is one. */
export function maxSearchOf(options?: { readonly maxSearch?: number } | null): number | undefined {
  const maxSearch = options?.maxSearch ?? undefined;
  if (maxSearch === undefined || (typeof maxSearch === "number" && maxSearch >= 0))
    return maxSearch;
  throw new HarpstringError(
    "INVALID_ARGUMENT",
    `Expected maxSearch to be a number, 0 or more, but got ${describe(maxSearch)}.`,
  );
}
