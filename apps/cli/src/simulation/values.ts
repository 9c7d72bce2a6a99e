import { parseNumber } from "@harpstring/circuits/internal";

/** The values of NAME=NUMBER arguments. */
export function parseValues(assignments: readonly string[]): Record<string, bigint> {
  const values = new Map<string, bigint>();
  for (const assignment of assignments) {
    const [, name, text = ""] = /^(.+)=([^=]*)$/s.exec(assignment) ?? [];
    const value = parseNumber(text);
    if (value === null)
      throw new Error(`expected NAME=NUMBER, such as a=5 or key=0xff, but got "${assignment}".`);
    if (values.has(name)) throw new Error(`"${name}" is given twice.`);
    values.set(name, value);
  }
  return Object.fromEntries(values);
}
