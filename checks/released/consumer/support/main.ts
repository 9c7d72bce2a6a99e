// Runs the cases of one part, and prints their results as JSON, a case a line.
import type { Cases } from "./cases.js";
import { toText } from "./plain.js";

const { cases }: { cases: Cases } = await import(`../${process.argv[2]}.js`);
const lines: string[] = [];
for (const [name, run] of Object.entries(cases)) {
  let result: string;
  try {
    result = toText(await run());
  } catch (error) {
    result = JSON.stringify({ unexpectedError: String(error) });
  }
  lines.push(`  ${JSON.stringify(name)}: ${result}`);
}
console.log(`{\n${lines.join(",\n")}\n}`);
