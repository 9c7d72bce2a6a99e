import { partsOf } from "./math.js";
import { BLACKBOARD, COMMAND_OF } from "./symbols.js";

/** Each character of the first text, raised or lowered, is that of the second. */
const SCRIPTS = [
  ["^", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿᵀ", "0123456789+-=()inT"],
  ["_", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓᵢⱼₖₘₙₜ", "0123456789+-=()aeoxijkmnt"],
];
/** Greek letters that look like Latin ones, for which TeX has no command. */
const LOOKALIKES = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"];
const SPECIALS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "-": "-{}",
  "−": "$-$",
  // In text, TeX would join two apostrophes into a closing quote.
  "'": "$'$",
  "′": "$'$",
  "″": "$''$",
  "‴": "$'''$",
  "\ufffd": "?",
  "\u00a0": "~",
  "–": "--{}",
  "—": "---{}",
  "‘": "`{}",
  "’": "'{}",
  "“": "``{}",
  "”": "''{}",
  "°": "$^\\circ$",
  "⟦": "$[\\![$",
  "⟧": "$]\\!]$",
  "⊸": "$-\\!\\circ$",
  "≔": "$:=$",
  ß: "\\ss{}",
  æ: "\\ae{}",
  Æ: "\\AE{}",
  œ: "\\oe{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  ł: "\\l{}",
  Ł: "\\L{}",
};

/** Combining accents, and the command for each. */
const ACCENTS = [
  "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
  "`'^~=u.\"rHvc",
];

function escapeCharacter(character: string): string {
  if ("#$%&_{}".includes(character)) return `\\${character}`;
  const script = SCRIPTS.find(([, given]) => given.includes(character));
  if (script) return `$${script[0]}${script[2][script[1].indexOf(character)]}$`;
  if (LOOKALIKES[0].includes(character)) return LOOKALIKES[1][LOOKALIKES[0].indexOf(character)];
  if (COMMAND_OF.has(character)) return `$\\${COMMAND_OF.get(character)}$`;
  if (Object.hasOwn(SPECIALS, character)) return SPECIALS[character];

  const [letter, accent, more] = character.normalize("NFD");
  if (/[A-Za-z]/.test(letter) && accent && !more && ACCENTS[0].includes(accent))
    return `\\${ACCENTS[1][ACCENTS[0].indexOf(accent)]}{${letter}}`;
  // \mathbb needs a package, so it is used only if the document has loaded one.
  const plain = character.normalize("NFKC");
  if (BLACKBOARD[0].includes(character) || /[𝔸-𝕐]/u.test(character))
    return `$\\ifdefined\\mathbb\\mathbb{${plain}}\\else\\mathbf{${plain}}\\fi$`;
  return /[𝒜-𝒵ℬℰℱℋℐℒℳℛ]/u.test(character) ? `$\\mathcal{${plain}}$` : character;
}

/** One line, which TeX prints as it is, but for any mathematics that was asked for. Symbols become commands, so that pdfLaTeX copes. */
export function toTex(line: string, hasMath: boolean): string {
  return partsOf(line.normalize("NFC"), hasMath)
    .map(({ text, isMath }) =>
      isMath
        ? `$${text.replace(/[^ -~]/gu, (c) => (COMMAND_OF.has(c) ? `\\${COMMAND_OF.get(c)} ` : `\\mbox{${escapeCharacter(c)}}`))}$`
        : Array.from(text, escapeCharacter).join(""),
    )
    .join("");
}

/** The characters in a TikZ picture of ours that pdfLaTeX cannot set. They need LuaLaTeX or XeLaTeX, and a font that has them. O(length). */
export function beyondPdfLatex(tikz: string): string[] {
  return [...new Set(tikz.replace(/(?<!\\)%.*/g, "").match(/[^\n -~]/gu))];
}
