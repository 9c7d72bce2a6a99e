// Usage: build-worker.ts SOURCE.ts TARGET.generated.ts
// Bundles a worker thread's program into a string, so that it needs no file of its own at run time.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";

const [source, target] = process.argv.slice(2);
const { outputFiles } = await build({
  entryPoints: [source],
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "es2022",
  minify: true,
  write: false,
  logLevel: "error",
});
const text = JSON.stringify(outputFiles[0].text);
writeFileSync(target, `// Built from ${source}.\nexport const SOURCE: string = ${text};\n`);
