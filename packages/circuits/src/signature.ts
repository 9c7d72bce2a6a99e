import { type Generator, generator } from "@harpstring/har";

/** x ↦ x, x */
export const COPY: Generator<1, 2> = /* @__PURE__ */ generator("COPY", 1, 2);
/** x, y ↦ x ⊕ y */
export const XOR: Generator<2, 1> = /* @__PURE__ */ generator("XOR", 2, 1);
/** x, y ↦ x ∧ y */
export const AND: Generator<2, 1> = /* @__PURE__ */ generator("AND", 2, 1);
/** x ↦ ¬x */
export const NOT: Generator<1, 1> = /* @__PURE__ */ generator("NOT", 1, 1);
/** Ends a wire. */
export const DISCARD: Generator<1, 0> = /* @__PURE__ */ generator("DISCARD", 1, 0);
/** The constant 0. */
export const ZERO: Generator<0, 1> = /* @__PURE__ */ generator("ZERO", 0, 1);
/** The constant 1. */
export const ONE: Generator<0, 1> = /* @__PURE__ */ generator("ONE", 0, 1);

/** The boolean signature, as `parseTerm` takes it. */
export const GATES: readonly Generator[] = /* @__PURE__ */ Object.freeze([
  COPY,
  XOR,
  AND,
  NOT,
  DISCARD,
  ZERO,
  ONE,
]);
