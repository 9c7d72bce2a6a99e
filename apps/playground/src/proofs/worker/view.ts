// The pictures for a place in a file.
import { type DrawOptions, equation, sideBySide } from "@harpstring/draw";
import { type OutlineEntry, type ProofMove, stylesOf } from "@harpstring/rewrite";
import { fromHar, printTerm } from "@harpstring/syntax";
import {
  type Exported,
  type ExportFormat,
  forExport,
  forPage,
  MOST_NODES_SHOWN,
} from "../../work/pictures.js";
import type { Tell } from "../../work/protocol.js";
import type { Edit } from "../editor.js";
import { type Checked, check, type Workspace } from "./checked.js";
import { newStepAt } from "./new-step.js";
import { rewritesFor, rulesBefore } from "./rewrites.js";
import { sceneAt } from "./scene.js";
import { StepText } from "./step-text.js";

export interface Look {
  readonly direction: DrawOptions["direction"];
  /** The names of the generators to draw as dots. */
  readonly dots: readonly string[];
  readonly isWhole: boolean;
}

export interface Place extends Workspace {
  readonly cursor: number;
  readonly look: Look;
}

export interface Choice {
  readonly tactic: string;
  readonly term: string;
  /** Null if it is too large to see at that size. */
  readonly svg: string | null;
  readonly match: readonly number[];
  readonly reachesGoal: boolean;
  readonly edit: Edit;
}

/** With neither `svg` nor `message`, an error leaves nothing to draw, and the last picture can stay. */
export interface View {
  readonly caption: string;
  readonly svg?: string;
  readonly message?: string;
  readonly remark?: string;
  /** The picture of the rule that the step uses. */
  readonly rule?: string;
  readonly choices?: readonly Choice[];
  /** What adds a hole after the step. */
  readonly newStep?: Edit;
}

const MOST_CHOICES = 36;
const MOST_NODES_IN_A_CARD = 200;
/** In a narrower frame, a figure is scaled down rather than wrapped further. */
const LEAST_WIDTH = 460;

export async function viewAt(place: Place & { readonly width: number }, tell: Tell): Promise<View> {
  const checked = check(place, tell);
  const { caption, figure, entry, move } = sceneAt(checked, place.cursor, place.look.isWhole);
  if (!entry)
    return { caption, message: "Declare a generator to see it here, as in: gen f : 2 -> 1" };
  if (entry.keyword === "import") return { caption, message: "An import has no picture." };
  if (!figure) return { caption: `${caption}: nothing to draw yet` };

  const options = optionsFor(checked, place.look);
  const svg = await forPage(figure, { ...options, width: Math.max(LEAST_WIDTH, place.width) });
  const message = `This has over ${MOST_NODES_SHOWN} nodes, which is too many to show here. The command draws more.`;
  const view = { caption, ...(svg ? { svg } : { message }) };
  const newStep = newStepAt(checked, entry, move);
  const goal = checked.lemmaOf(entry)?.goal;
  const isAtEnd = !move || move.start === entry.moves.at(-1)?.start;
  const remark = goal && isAtEnd ? `The goal that is left: ${goal}` : undefined;
  return {
    ...view,
    newStep,
    remark,
    ...(svg && move && (await aboutStep(checked, entry, move, options))),
  };
}

export function exportAt(
  place: Place & { readonly format: ExportFormat },
  tell: Tell,
): Promise<Exported> {
  const checked = check(place, tell);
  const { figure, entry } = sceneAt(checked, place.cursor, place.look.isWhole);
  if (!figure) throw new Error("There is no picture at the cursor.");
  return forExport(place.format, entry?.name ?? "picture", figure, optionsFor(checked, place.look));
}

function optionsFor({ theory }: Checked, { direction, dots }: Look): DrawOptions {
  const styles = new Map(Object.entries(stylesOf(theory)));
  for (const name of dots) styles.set(name, { ...styles.get(name), shape: "dot" });
  return { direction, styles: Object.fromEntries(styles) };
}

async function aboutStep(
  checked: Checked,
  entry: OutlineEntry,
  move: ProofMove,
  options: DrawOptions,
): Promise<Partial<View>> {
  const step = new StepText(checked.text, move);
  const used = rulesBefore(checked, entry).find(({ name }) => name === move.tactic);
  const rule = (used && (await forPage(equation(used), options))) ?? undefined;
  if (move.valid) return { rule };

  const isHole = move.hole !== undefined;
  // After an error in its term, the step may not have been read to its end.
  const found = isHole || move.after ? rewritesFor(checked, entry, move, !step.namesTactic) : [];
  const choices: Choice[] = [];
  for (const { result, tactic, match, reachesGoal, isAsWritten } of found.slice(0, MOST_CHOICES)) {
    const term = printTerm(fromHar(result));
    const svg =
      result.size > MOST_NODES_IN_A_CARD ? null : await forPage(sideBySide([result]), options);
    const edit = step.replacing(
      isAsWritten ? null : term,
      step.namesTactic && tactic === move.tactic ? null : tactic,
    );
    choices.push({ tactic, term, svg, match, reachesGoal, edit });
  }
  const more = found.length > MOST_CHOICES ? " To see others, name a rule, as in: ? by assoc" : "";
  const failure = `This step fails: ${checked.failures.get(move)?.reason}.`;
  const remark = isHole
    ? choices.length > 0
      ? `Choose a rewrite, to write the step.${more}`
      : step.namesTactic
        ? `${move.tactic || "This tactic"} gives nothing here. Without "by", every rule is tried.`
        : "No rule applies here."
    : `${failure}${choices.length > 0 ? " These would hold:" : ""}`;
  return { rule, choices, remark };
}
