import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inlineWasm } from "./wasm.js";
import { inlineWorker } from "./worker.js";

type Recipe = [make: typeof inlineWasm, source: string, target: string];

/** The modules that are made from other sources, by package, in the order in which they are made. */
const GENERATED: Partial<Record<string, Recipe[]>> = {
  sparse: [[inlineWasm, "assembly/kernels.ts", "src/kernels/binary.generated.ts"]],
  circuits: [
    [inlineWasm, "assembly/simulate.ts", "src/simulation/binary.generated.ts"],
    [inlineWasm, "src/kernels/kernels.ts", "src/kernels/binary.generated.ts"],
    [inlineWorker, "src/node/worker.ts", "src/node/worker.generated.ts"],
  ],
  semantics: [[inlineWasm, "assembly/product.ts", "src/contraction/binary.generated.ts"]],
};

/** Writes a package's `*.generated.ts` files. */
export async function generateSources(folder: string): Promise<void> {
  for (const [make, source, target] of GENERATED[basename(folder)] ?? [])
    writeFileSync(join(folder, target), `// Built from ${source}.\n${await make(folder, source)}`);
}
