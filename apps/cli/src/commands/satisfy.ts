import { propertiesAsOutputs } from "@harpstring/circuits/internal";
import { suggestion } from "@harpstring/syntax/internal";
import type { Command } from "commander";
import { patternOf } from "../answers.js";
import { interruptible, STATUS_OF, whyStopped, withTimeLimit } from "../interrupt.js";
import { type LoadOptions, load } from "../load.js";
import { note, notesSoFar } from "../notes.js";
import { diagramCommand, withJson } from "../options.js";
import { report } from "../terminal.js";

export function addSatisfy(program: Command): void {
  const description = "find inputs that make an output 1: exit 0 if there are any, 1 if not";
  withJson(
    withTimeLimit(
      diagramCommand(program, "satisfy <file> <output>", description, [
        "satisfy alu.blif overflow",
        "satisfy miter.aig 0",
      ]),
    ),
  ).action(
    async (
      file: string,
      wanted: string,
      options: LoadOptions & { json?: boolean; timeLimit?: number },
    ) => {
      const circuit = propertiesAsOutputs((await load(file, options)).circuit);
      const result = await (await import("@harpstring/logic")).satisfy(
        circuit,
        placeOf(wanted, circuit.outputNames),
        interruptible(options),
      );
      const { verdict } = result;
      const say = (words: string, facts = {}): void => {
        const message = `${verdict}: ${words}`;
        report(options.json, { verdict, message, ...facts, notes: notesSoFar() }, [message]);
      };
      if (result.verdict === "satisfiable") {
        if (circuit.latches.length > 0) note("this state of the latches may be unreachable.");
        const { text, ...pattern } = patternOf(circuit, result.inputs);
        return say(text, pattern);
      }
      process.exitCode = result.verdict === "undecided" ? STATUS_OF[result.stopped] : 1;
      say(result.verdict === "undecided" ? whyStopped(result.stopped) : `${wanted} is always 0`);
    },
  );
}

/** An output by name, or else by its place. */
function placeOf(wanted: string, names: readonly (string | null)[]): number {
  if (names.includes(wanted)) return names.indexOf(wanted);
  if (/^\d+$/.test(wanted) && Number(wanted) < names.length) return Number(wanted);
  const known = names.filter((name) => name !== null);
  throw new Error(
    `there is no output ${JSON.stringify(wanted)}; the circuit has ${names.length}, numbered from 0.${suggestion(wanted, known)}`,
  );
}
