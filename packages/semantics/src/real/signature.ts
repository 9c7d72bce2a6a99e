// Real arithmetic, on plain wires. Users see this file as `real`.
import { type Generator, type GeneratorWith, generator } from "@harpstring/har";
import { wrongArgument } from "@harpstring/sparse/internal";

/** A finite number, which is the generator's data. */
export function constant(value: number): GeneratorWith<number, 0, 1> {
  if (!Number.isFinite(value)) throw wrongArgument("a finite number for a constant", value);
  return generator("const", 0, 1, value);
}

/** x ↦ xᵏ, for a fixed k, which is the generator's data. */
export function power(k: number): GeneratorWith<number, 1, 1> {
  if (!Number.isFinite(k)) throw wrongArgument("a finite number for an exponent", k);
  return generator("power", 1, 1, k);
}

/** x ↦ x, x */
export const copy: Generator<1, 2> = /* @__PURE__ */ generator("copy", 1, 2);
/** Ends a wire. */
export const discard: Generator<1, 0> = /* @__PURE__ */ generator("discard", 1, 0);
/** x, y ↦ x + y */
export const add: Generator<2, 1> = /* @__PURE__ */ generator("add", 2, 1);
/** x, y ↦ x − y */
export const sub: Generator<2, 1> = /* @__PURE__ */ generator("sub", 2, 1);
/** x, y ↦ x × y */
export const mul: Generator<2, 1> = /* @__PURE__ */ generator("mul", 2, 1);
/** x, y ↦ x / y */
export const div: Generator<2, 1> = /* @__PURE__ */ generator("div", 2, 1);
/** x ↦ −x */
export const neg: Generator<1, 1> = /* @__PURE__ */ generator("neg", 1, 1);
/** x ↦ eˣ */
export const exp: Generator<1, 1> = /* @__PURE__ */ generator("exp", 1, 1);
/** x ↦ ln x */
export const log: Generator<1, 1> = /* @__PURE__ */ generator("log", 1, 1);
/** x ↦ √x */
export const sqrt: Generator<1, 1> = /* @__PURE__ */ generator("sqrt", 1, 1);
/** x ↦ sin x */
export const sin: Generator<1, 1> = /* @__PURE__ */ generator("sin", 1, 1);
/** x ↦ cos x */
export const cos: Generator<1, 1> = /* @__PURE__ */ generator("cos", 1, 1);
/** x ↦ tanh x */
export const tanh: Generator<1, 1> = /* @__PURE__ */ generator("tanh", 1, 1);
/** x ↦ 1 / (1 + e⁻ˣ) */
export const sigmoid: Generator<1, 1> = /* @__PURE__ */ generator("sigmoid", 1, 1);
/** x ↦ |x| */
export const abs: Generator<1, 1> = /* @__PURE__ */ generator("abs", 1, 1);
/** x ↦ −1, 0 or 1 */
export const sign: Generator<1, 1> = /* @__PURE__ */ generator("sign", 1, 1);
/** x ↦ max(x, 0) */
export const relu: Generator<1, 1> = /* @__PURE__ */ generator("relu", 1, 1);
