// As much of TeX's mathematics as a label needs, for SVG.
import { BLACKBOARD, CHARACTER_OF } from "./symbols.js";

/** Characters in one style. */
export interface Run {
  readonly text: string;
  readonly isItalic: boolean;
  /** Its size, and how far its baseline is raised, in ems of the label. */
  readonly scale: number;
  readonly rise: number;
  /** How far it starts to the right of where the last ended. A subscript goes back under a superscript. */
  readonly kern?: number;
}

type Setting = Omit<Run, "text" | "kern">;

/** If `hasMath`, what is between dollar signs is mathematics, and `\$` is a dollar sign. */
export function partsOf(line: string, hasMath: boolean): { text: string; isMath: boolean }[] {
  if (!hasMath) return [{ text: line, isMath: false }];
  return line
    .split(/(?<!\\)\$((?:\\.|[^\\$])+)\$/)
    .map((text, i) => ({ text: i % 2 ? text : text.replaceAll("\\$", "$"), isMath: i % 2 === 1 }));
}

export function runsOf(line: string, hasMath: boolean): Run[] {
  return partsOf(line, hasMath)
    .flatMap(({ text, isMath }) =>
      isMath ? mathRuns(text) : { text, isItalic: false, scale: 1, rise: 0 },
    )
    .filter(({ text }) => text !== "");
}

const ACCENTS = new Map(
  Object.entries({
    hat: "\u0302",
    widehat: "\u0302",
    tilde: "\u0303",
    bar: "\u0304",
    dot: "\u0307",
    vec: "\u20d7",
  }),
);
const OVERLINE = "\u0305";
const UPRIGHT = /^(text.*|mbox|operatorname|math(rm|sf|tt|bf|bb))$/;
const SILENT = /^(left|right|[bB]igg?|displaystyle|math(it|cal|scr|frak)|!)$/;
const SPACED = /[=<>≤≥≠≡≈≅→←↦⇒∈⊢+×⊗⊕∘]/;

/** A group in braces, or the one token after a script or a command. */
interface Group extends Setting {
  readonly isBraced: boolean;
  /** The command whose argument it is. */
  readonly command: string;
  /** What is printed when its brace closes. */
  readonly closing?: string;
}

/** The commands that are set on one line, where an argument needs brackets unless it is one symbol or number. */
const INLINE = ["frac", "denominator", "sqrt"];
const ATOM =
  /^\{\s*(\\sqrt\s*)?(\{\w+\}|\d+(\.\d+)?|\\[A-Za-z]+|[^{}\\])\s*([_^](\{[^{}]*\}|\\[A-Za-z]+|.)\s*)*\}/u;

function mathRuns(given: string): Run[] {
  // `\left.` is a delimiter that does not show, and a root's degree goes before its sign.
  const tex = given
    .replace(/\\(left|right)\s*\./g, "")
    .replace(/\\[dt]frac\b/g, "\\frac")
    .replace(/\\sqrt\s*\[([^\]]*)\]/g, "^{$1}\\sqrt ");
  const runs: Run[] = [];
  const groups: Group[] = [{ isItalic: true, scale: 1, rise: 0, isBraced: true, command: "" }];
  const top = (): Group => groups[groups.length - 1];
  const open = (change: Partial<Group>): number =>
    groups.push({ ...top(), isBraced: false, command: "", closing: undefined, ...change });
  const put = (text: string, isItalic = false): void => {
    const { scale, rise } = top();
    const last = runs.at(-1);
    const joins =
      last &&
      last.scale === scale &&
      last.rise === rise &&
      (last.isItalic === isItalic || /^\p{M}/u.test(text));
    if (joins) runs[runs.length - 1] = { ...last, text: last.text + text };
    else runs.push({ text, isItalic, scale, rise });
  };
  /** Ends the groups that were waiting for one token. */
  const finishArguments = (): void => {
    while (!top().isBraced) {
      const { command } = groups.pop() as Group;
      if (ACCENTS.has(command)) put(ACCENTS.get(command) as string);
      if (command !== "frac") continue;
      put("/");
      open({ command: "denominator" });
      return;
    }
  };

  for (const { 0: token, 1: command, index } of tex.matchAll(/\\([A-Za-z]+|.)|./gu)) {
    const { scale, rise, isItalic } = top();
    if (token === "{") {
      const within = top().isBraced ? "" : top().command;
      const isBracketed = INLINE.includes(within) && !ATOM.test(tex.slice(index));
      if (isBracketed) put("(");
      open({ isBraced: true, command: within, closing: isBracketed ? ")" : undefined });
    } else if (command === "sqrt") {
      put("√");
      open({ command });
    } else if (token === "^" || token === "_")
      open({
        scale: Math.max(0.75 * scale, 0.55),
        rise: rise + scale * (token === "^" ? 0.42 : -0.26),
      });
    else if (
      command &&
      (UPRIGHT.test(command) || ACCENTS.has(command) || /^(frac|overline)$/.test(command))
    )
      open({ command, isItalic: isItalic && !UPRIGHT.test(command) });
    else if (
      token === " "
        ? top().command.startsWith("text") && top().isBraced
        : !SILENT.test(command ?? "")
    ) {
      if (token === "}") {
        const closed = groups.findLastIndex(({ isBraced }) => isBraced);
        const { closing } = groups[closed];
        groups.length = Math.max(1, closed);
        if (closing) put(closing);
      } else {
        const text = printed(token, command, top().command);
        const isLetter = /^[A-Za-zα-ωϕϵϑ]$/.test(text);
        put(
          scale === 1 && runs.length > 0 && SPACED.test(text) ? `\u2009${text}\u2009` : text,
          isItalic && isLetter,
        );
        if (groups.some((group) => group.command === "overline")) put(OVERLINE);
      }
      finishArguments();
    }
  }
  return runs.map((run, i) => {
    const [before, last] = [runs[i - 2], runs[i - 1]];
    if (areStacked(last, run)) return { ...run, kern: -widthOf(last) };
    return areStacked(before, last)
      ? { ...run, kern: Math.max(0, widthOf(before) - widthOf(last)) }
      : run;
  });
}

const areStacked = (a?: Run, b?: Run): boolean =>
  a !== undefined && b !== undefined && a.scale === b.scale && a.rise * b.rise < 0;
/** A guess, since no font is at hand. */
const widthOf = ({ text, scale }: Run): number => 0.5 * scale * [...text].length;

/** A command that is not known, such as `\sin`, prints its name. */
function printed(token: string, command: string | undefined, within: string): string {
  if (command)
    return (
      CHARACTER_OF.get(command) ??
      (/^([,;: ]|q?quad)$/.test(command) ? "\u2009" : command === "|" ? "‖" : command)
    );
  if (within === "mathbb") return BLACKBOARD[0][BLACKBOARD[1].indexOf(token)] ?? token;
  return { "-": "−", "'": "′", "~": "\u00a0" }[token] ?? token;
}
