/** What drives a net. From `alias` on an op reads `left`, and from `and` on `right` too. */
export enum Op {
  undriven,
  /** These two drive no net. They name COPY and DISCARD in tables of a diagram's generators. */
  copy,
  discard,
  input,
  zero,
  one,
  /** Stands for a whole box, number `left`, and carries no value. */
  box,
  alias,
  /** An output of the box whose net is `left`. */
  port,
  not,
  and,
  xor,
}
