import { runsOf } from "./math.js";

/** A label, with the room that it takes. */
export interface Text {
  /** Its lines are separated by "\n". */
  readonly text: string;
  /** Whether what is between dollar signs is TeX. */
  readonly hasMath: boolean;
  readonly fontSize: number;
  readonly width: number;
  readonly height: number;
}

export const FONT_SIZE = 13;
export const SMALL_FONT_SIZE = 11;
/** In ems. */
export const LINE_HEIGHT = 1.25;

/** No font is at hand, so these are upper bounds for common sans-serif faces, in ems. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[iljI.,:;'|! \u2009]/, 0.36],
  [/[ftr()[\]-]/, 0.44],
  [/[a-ln-vx-z\d_α-ω]/, 0.64],
  [/[A-LN-VX-Z]/, 0.78],
  [/\p{Extended_Pictographic}/u, 1.3],
];

function emsOf(text: string): number {
  let ems = 0;
  for (const character of text)
    ems += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 1.05;
  return ems;
}

/** One line, with none of the characters that XML forbids. */
export function printable(text: string): string {
  return String(text)
    .replace(/[\t\n\r\u2028\u2029]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** Null if there is nothing to show. */
export function measure(
  given: string | null | undefined,
  fontSize: number,
  hasMath = false,
): Text | null {
  if (given === undefined || given === null || given === "") return null;
  const lines = String(given).split(/\r?\n/).map(printable);
  const ems = lines.reduce(
    (most, line) =>
      Math.max(
        most,
        runsOf(line, hasMath).reduce((sum, run) => sum + run.scale * emsOf(run.text), 0),
      ),
    0,
  );
  const [width, height] = [ems, LINE_HEIGHT * lines.length].map((length) =>
    Math.ceil(fontSize * length),
  );
  return { text: lines.join("\n"), hasMath, fontSize, width, height };
}
