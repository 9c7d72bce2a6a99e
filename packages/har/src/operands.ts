/**
 * The operands of a function that takes any number. As a callback of `reduce` it is called with
 * (total, item, index, list), and then only the first two are operands.
 */
export function operandsOf<T>(given: readonly T[]): readonly T[] {
  return typeof given[2] === "number" && given.length <= 4 ? given.slice(0, 2) : given;
}
