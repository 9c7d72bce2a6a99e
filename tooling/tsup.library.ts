import { existsSync, readFileSync } from "node:fs";
import { defineConfig } from "tsup";

// One build for every library. The export path "./x" is built from src/x/index.ts, or else
// from src/deprecated/x.ts.
const manifest: { name: string; exports: Record<string, unknown> } = JSON.parse(
  readFileSync("package.json", "utf8"),
);
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => [
    path === "." ? "index" : path.slice(2),
    [`src/${path}/index.ts`, `src/deprecated/${path}.ts`].find((file) => existsSync(file)),
  ]);

const entry: Record<string, string> = Object.fromEntries(entries);

export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  target: "es2022",
  dts: true,
  // In CommonJS, `import()` becomes `require`: Jest's default mode has no dynamic import. The SAT solver
  // is only an ES module, so `logic` must keep its own.
  esbuildOptions(options, { format }) {
    if (format === "cjs" && manifest.name !== "@harpstring/logic")
      options.supported = { ...options.supported, "dynamic-import": false };
  },
  // Bundling turns top-level constants into variables, which V8 cannot fold; this inlines them.
  minifySyntax: true,
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
