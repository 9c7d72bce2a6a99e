/** A number in decimal, 0x hex or 0b binary; null for any other text. */
export function parseNumber(text: string): bigint | null {
  return /^(\d+|0x[\da-f]+|0b[01]+)$/i.test(text) ? BigInt(text) : null;
}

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
