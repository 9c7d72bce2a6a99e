import { build } from "esbuild";

/** Bundles a worker thread's program into a module that holds its text, so that it needs no file of its own at run time. */
export async function inlineWorker(folder: string, source: string): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: [source],
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "es2022",
    minify: true,
    write: false,
    logLevel: "error",
  });
  return `export const SOURCE: string = ${JSON.stringify(outputFiles[0].text)};\n`;
}
