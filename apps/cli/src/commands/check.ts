import type { Lemma, ProofReport, ProofStep, Theory } from "@harpstring/rewrite";
import { counted } from "@harpstring/sparse/internal";
import type { Command } from "commander";
import { readBytes } from "../files.js";
import { exampleText, withJson } from "../options.js";
import { report } from "../terminal.js";
import { describeError, theoryOf } from "../theory.js";

export function addCheck(program: Command): void {
  withJson(program.command("check <file>"))
    .description("check the proofs of a .chyp file: exit 0 if all is proved, 1 if not")
    .addHelpText("after", exampleText(["check frobenius.chyp --json"]))
    .action(async (file: string, options: { json?: boolean }) => {
      const theory = await theoryOf(file, await readBytes(file));
      const all = theory.report;
      const steps = all.steps.filter((step) => step.file === file);
      const failedImportedSteps = all.steps.filter((step) => step.file !== file && !step.valid);
      const redefinitions = assumedDefinitions(theory);
      process.exitCode = all.proved ? 0 : 1;
      report(options.json, { ...all, steps, failedImportedSteps }, [
        ...describeFaults(file, all),
        ...all.lemmas.filter((lemma) => lemma.file === file).flatMap(describeAxioms),
        ...redefinitions.map(
          (name) => `${name} is an axiom, not a definition: its def is of a name that existed`,
        ),
        summarise(file, { ...all, steps }, redefinitions),
      ]);
    });
}

/** The axioms of any lemma that no `rule` or `frobenius` statement shows to be axioms. */
function assumedDefinitions({ axioms, algebras, report: { lemmas } }: Theory): string[] {
  const stated = new Set([...axioms.map(({ name }) => name), ...(algebras?.keys() ?? [])]);
  return [...new Set(lemmas.flatMap((lemma) => lemma.axioms))].filter((name) => !stated.has(name));
}

/** Each fault once: those of each import and then the file's own, in line order. */
function describeFaults(file: string, { errors, steps, lemmas }: ProofReport): string[] {
  const faults = [
    ...errors.map((error) => ({ ...error, text: [describeError(error)] })),
    ...steps.filter(({ valid }) => !valid).map((step) => ({ ...step, text: describeStep(step) })),
    ...lemmas
      .filter(({ status }) => status !== "proved")
      .map((lemma) => ({ ...lemma, text: describeLemma(lemma) })),
  ].filter(({ secondary }) => !secondary);
  const imports = new Set(faults.map((fault) => fault.file).filter((other) => other !== file));
  const files = [...imports, file];
  return faults
    .sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line)
    .flatMap(({ text }) => text);
}

function describeStep(step: ProofStep): string[] {
  const { file, line, name, reason, candidates = [], tactic, goal } = step;
  return [
    `${file}:${line}: this step of ${name} fails: ${reason}`,
    ...(goal ? describeGoal(goal) : candidates.map((term) => `    ${tactic} gives: ${term}`)),
  ];
}

function describeLemma({ file, line, name, reason, restsOn, goal }: Lemma): string[] {
  return [
    `${file}:${line}: ${name} ${reason ? `is unproved: ${reason}` : `rests on the unproved ${restsOn.join(", ")}`}`,
    ...describeGoal(goal),
  ];
}

function describeGoal(goal: string | undefined): string[] {
  return goal ? [`    the goal that is left: ${goal}`] : [];
}

function describeAxioms({ name, status, axioms }: Lemma): string[] {
  return status === "proved" && axioms.length > 0 ? [`${name} assumes ${axioms.join(", ")}`] : [];
}

function summarise(file: string, all: ProofReport, redefinitions: readonly string[]): string {
  const { steps, lemmas, errors, proved } = all;
  const own = lemmas.filter((lemma) => lemma.file === file);
  const assuming = redefinitions.length > 0 ? `, assuming ${redefinitions.join(", ")}` : "";
  if (proved && own.every(({ trivial }) => trivial)) {
    const notes = [
      ...(own.length > 0 ? [`no step in ${own.map(({ name }) => name).join(", ")}`] : []),
      ...(lemmas.some(({ trivial }) => !trivial) ? [`its imports hold${assuming}`] : []),
    ];
    return `${file}: nothing to prove${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`;
  }
  const counts = [
    `${steps.filter(({ valid }) => valid).length} of ${counted(steps.length, "step")} valid`,
    `${own.filter(({ status }) => status === "proved").length} of ${counted(own.length, "lemma")} proved`,
    counted(errors.filter(({ secondary }) => !secondary).length, "error"),
  ];
  return `${file}: ${proved ? `all proved${assuming}` : "not all proved"} (${counts.join(", ")})`;
}
