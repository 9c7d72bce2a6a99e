import { describe } from "./describe.js";

/** A place in a text. Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Every code that Harpstring throws. A later release may add more. */
export type ErrorCode =
  | "INVALID_ARGUMENT"
  | "OUT_OF_RANGE"
  | "TOO_LARGE"
  | "OUT_OF_MEMORY"
  | "INVALID_MATRIX"
  | "INVALID_PERMUTATION"
  | "INVALID_DIAGRAM"
  | "INVALID_CIRCUIT"
  | "SHAPE_MISMATCH"
  | "OVERFLOW"
  | "TYPE_MISMATCH"
  | "LABEL_CLASH"
  | "WIRE_REUSED"
  | "WIRE_UNUSED"
  | "SYNTAX_ERROR"
  | "UNKNOWN_NAME"
  | "DUPLICATE_NAME"
  | "UNKNOWN_FORMAT"
  | "UNSUPPORTED_VERSION"
  | "UNSUPPORTED"
  | "TRUNCATED"
  | "DAMAGED"
  | "UNDRIVEN_NET"
  | "MULTIPLY_DRIVEN_NET"
  | "COMBINATIONAL_LOOP"
  | "RECURSIVE_MODEL"
  | "UNKNOWN_GATE"
  | "INEXPRESSIBLE"
  | "CYCLIC"
  | "NOT_MONOGAMOUS"
  | "NOT_TERM_GRAPH"
  | "MISSING_IMPORT"
  | "CYCLIC_IMPORT";

/**
 * What every Harpstring package throws for bad input. Branch on `code`, which is stable; the
 * message may improve. In a `catch`, test with `isHarpstringError`.
 */
export class HarpstringError extends Error {
  override readonly name = "HarpstringError";
  /** An `ErrorCode`, unless your own program made the error with a code of its own. */
  readonly code: ErrorCode | (string & {});
  readonly line?: number;
  readonly column?: number;

  constructor(code: ErrorCode | (string & {}), message: string, position?: Position) {
    super(position ? `line ${position.line}, column ${position.column}: ${message}` : message);
    this.code = code;
    this.line = position?.line;
    this.column = position?.column;
  }
}

/**
 * Whether Harpstring threw `value`. It narrows `code` to `ErrorCode`, so a misspelt code does not
 * compile. Unlike `instanceof`, it works when `import` and `require` each load their own copy. O(1).
 */
export function isHarpstringError(
  value: unknown,
): value is HarpstringError & { readonly code: ErrorCode } {
  return (value as Error | null | undefined)?.name === "HarpstringError";
}

/** "Expected …, but got …", with advice on what to pass instead if there is any. */
export function wrongArgument(expected: string, value: unknown, advice = ""): HarpstringError {
  return new HarpstringError(
    "INVALID_ARGUMENT",
    `Expected ${expected}, but got ${describe(value)}${advice && `; ${advice}`}.`,
  );
}
