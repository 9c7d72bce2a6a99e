/** What a part of the program exports: named cases, whose results are recorded. */
export type Cases = Readonly<Record<string, () => unknown>>;

/** The stable fields of the error that `action` throws. */
export function failure(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return stableFields(error);
  }
  return "no error";
}

export function stableFields(error: unknown): unknown {
  if (!(error instanceof Error)) return "not an Error";
  const { name, code, line, column } = error as Error & Record<string, unknown>;
  return { name, code, line, column };
}

/** Which of `words` a message or a picture holds, as whole words. Its exact text may change. */
export const mentions = (text: string, ...words: string[]) =>
  words.filter((word) => new RegExp(`(?<![a-z])${word}(?![a-z])`).test(text));

export const bytesOf = (text: string) => new TextEncoder().encode(text);
