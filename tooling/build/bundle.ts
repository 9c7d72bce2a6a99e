import { basename } from "node:path";
import { type BuildOptions, build } from "esbuild";

const COMMON: BuildOptions = {
  bundle: true,
  packages: "external",
  platform: "node",
  outdir: "dist",
  logLevel: "error",
};

/** Writes a library's JavaScript: `dist/NAME.js` and `dist/NAME.cjs` for each entry point. */
export async function bundleLibrary(
  folder: string,
  entryPoints: Record<string, string>,
): Promise<void> {
  const options: BuildOptions = {
    ...COMMON,
    absWorkingDir: folder,
    entryPoints,
    target: "es2022",
    // Bundling turns top-level constants into variables, which V8 cannot fold; this inlines them.
    minifySyntax: true,
  };
  await Promise.all([
    // What entry points have in common goes in shared chunks, so that each class exists once.
    build({ ...options, format: "esm", splitting: true }),
    build({
      ...options,
      format: "cjs",
      outExtension: { ".js": ".cjs" },
      // In CommonJS, `import()` becomes `require`: Jest's default mode has no dynamic import. The SAT
      // solver is only an ES module, so `logic` must keep its own.
      supported: { "dynamic-import": basename(folder) === "logic" },
    }),
  ]);
}

/** Writes the JavaScript of programs for Node. What they load with `import()` stays in files of its own. */
export async function bundlePrograms(folder: string, entryPoints: string[]): Promise<void> {
  await build({
    ...COMMON,
    absWorkingDir: folder,
    entryPoints,
    target: "node20",
    format: "esm",
    splitting: true,
  });
}
