import type { ProofError } from "./report.js";

/** The errors so far, and what is needed to tell a new fault from the effect of an earlier one. */
export class ErrorLog {
  readonly entries: ProofError[] = [];
  /** Generators that were declared again with another type, by full name. */
  readonly redeclared = new Set<string>();
  /** Lemmas with an error in them, by full name. */
  readonly faultyLemmas = new Set<string>();
  private readonly missingNames = new Set<string>();
  private readonly missingNamespaces = new Set<string>();
  private nameless = 0;
  /** A file that is imported into two namespaces gives each of its errors twice. */
  private readonly seen = new Set<string>();

  add(error: ProofError, secondary: boolean): void {
    const key = JSON.stringify(error);
    this.entries.push(secondary || this.seen.has(key) ? { ...error, secondary: true } : error);
    this.seen.add(key);
  }

  /** Notes that if this name turns out to be unknown, a fault that is already reported is why. */
  excuse(name: string): void {
    this.missingNames.add(name).add(`${name}_def`);
  }

  /** As `excuse`, for all the names that a failed import might have given. */
  excuseNamespace(prefix: string): void {
    this.missingNamespaces.add(prefix);
  }

  /** As `excuse`, for a statement whose name could not be read: the next unknown name is taken to be it. */
  excuseNext(): void {
    this.nameless++;
  }

  /** Whether an unknown name is excused. It is from now on, since the typo may be in its declaration. */
  noteUnknown(name: string): boolean {
    if (this.missingNames.has(name)) return true;
    for (const prefix of this.missingNamespaces) if (name.startsWith(prefix)) return true;
    this.excuse(name);
    if (this.nameless === 0) return false;
    this.nameless--;
    return true;
  }
}
