// Usage: main.js IMPLEMENTATION, or main.js abc PROGRAM
import { createRequire } from "node:module";
import { abc } from "./abc.js";
import { checked, compiling, floor, formulas, threads, tuned, wrappers } from "./harpstring.js";
import { serve, type Workloads } from "./serve.js";

const manifest: { version: string } = createRequire(import.meta.url)(
  "@harpstring/har/package.json",
);
const [name, program] = process.argv.slice(2);
const ours: Record<string, () => Workloads> = {
  tuned,
  compiling,
  threads,
  algebraic: formulas,
  checked,
  wrappers,
  copy: floor,
};
const { version, workloads } =
  name === "abc"
    ? abc(program)
    : {
        version: `Harpstring ${manifest.version}, Node ${process.version}`,
        workloads: ours[name](),
      };
await serve(version, workloads);
