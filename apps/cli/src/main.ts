#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addCheck } from "./commands/check.js";
import { addCombine } from "./commands/combine.js";
import { addConvert } from "./commands/convert.js";
import { addDraw } from "./commands/draw.js";
import { addEqual } from "./commands/equal.js";
import { addOptimize } from "./commands/optimize.js";
import { addSatisfy } from "./commands/satisfy.js";
import { addSimplify } from "./commands/simplify.js";
import { addSimulate } from "./commands/simulate.js";
import { addStats } from "./commands/stats.js";
import { explain } from "./failure.js";
import { writeOutput } from "./output.js";
import { warn } from "./terminal.js";

const ERROR = 2;

// A reader that has had enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") warn(`cannot write the output: ${explain(error)}`);
  process.exit(error.code === "EPIPE" ? undefined : ERROR);
});
process.stderr.on("error", () => undefined);

const program = new Command("harpstring")
  .description(
    "Convert, compose, compare, simulate, simplify, optimise, draw and check string diagrams.",
  )
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    writeOut: writeOutput,
    outputError: (text) => warn(text.replace(/^error: /, "").trim()),
  })
  .addHelpText(
    "after",
    "\nExit status: 0 for success, 1 for a no from equal, satisfy or check, 2 for an error,\n3 if a time limit came before the answer.\n\nExample:\n  harpstring stats adder.aig",
  );
for (const add of [
  addStats,
  addConvert,
  addDraw,
  addCombine,
  addEqual,
  addSimulate,
  addSimplify,
  addOptimize,
  addSatisfy,
  addCheck,
])
  add(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) warn(explain(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : ERROR;
}
