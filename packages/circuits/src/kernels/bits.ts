import type { Int } from "./types.js";

/** 1 if `count` is positive, else 0. */
export function isPositive(count: Int): Int {
  return ((0 - count) >> 31) & 1;
}

export function min(a: Int, b: Int): Int {
  return a < b ? a : b;
}

export function max(a: Int, b: Int): Int {
  return a < b ? b : a;
}
