import { counted } from "@harpstring/sparse/internal";

export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** `the net "a"`, or `3 nets, such as "a"`. */
export function someOf(noun: string, names: readonly (string | null)[]): string {
  const name = quoted(names.find((known) => known !== null) ?? "");
  if (names.length === 1) return `the ${noun} ${name}`;
  return `${counted(names.length, noun).replace(/(ch|x|us)s$/, "$1es")}, such as ${name}`;
}
