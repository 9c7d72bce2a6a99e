// Usage: main.ts PROGRAM [INPUT…]
// Compiles a program, stores it, loads it again, lists it, and runs it.

import { readFileSync } from "node:fs";
import { compile } from "./compile.js";
import { foldConstants } from "./fold.js";
import { load, store } from "./program.js";
import { listing, warnings } from "./report.js";
import { shareSubexpressions } from "./share.js";
import { run } from "./signature.js";

const [file, ...inputs] = process.argv.slice(2);
try {
  if (!file) throw new Error("usage: main.ts PROGRAM [INPUT…]");
  const program = load(
    store(shareSubexpressions(foldConstants(compile(readFileSync(file, "utf8"))))),
  );
  for (const line of [...listing(program), ...warnings(program)]) console.log(line);
  console.log(
    run(
      program.diagram,
      inputs.map((text) => JSON.parse(text)),
    ).join(" "),
  );
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
