// Records what the consumer program gives on a built checkout. See README.md.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { compileAgainst, PARTS, released } from "./program.js";

const [checkout, ...chosen] = process.argv.slice(2);
if (!checkout) throw new Error("Usage: tsx checks/released/record.ts CHECKOUT [PART…]");

const program = compileAgainst(checkout);
try {
  if (program.typeErrors.length > 0) throw new Error(program.typeErrors.join(""));
  await program.run("write-files", "files", released("files"));
  for (const part of chosen.length > 0 ? chosen : PARTS) {
    const text = await program.run("main", part);
    const failures = text.split("\n").filter((line) => line.includes('{"unexpectedError":'));
    if (failures.length > 0) throw new Error(`Cases of ${part} threw:\n${failures.join("\n")}`);
    const file = released(`results/${part}.json`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
} finally {
  program.remove();
}
