import { rmSync } from "node:fs";
import { join } from "node:path";
import { entryPointsOf } from "../libraries.js";
import { bundleLibrary, bundlePrograms } from "./bundle.js";
import { writeDeclarations } from "./declarations.js";
import { generateSources } from "./generated.js";

const clean = (folder: string): void =>
  rmSync(join(folder, "dist"), { recursive: true, force: true });

/** Builds a library into its `dist`. Those that it depends on must be built already. */
export async function buildLibrary(folder: string): Promise<void> {
  const entryPoints = entryPointsOf(folder);
  clean(folder);
  await generateSources(folder);
  await bundleLibrary(folder, entryPoints);
  writeDeclarations(folder, entryPoints);
}

/** Builds an app's programs into its `dist`. */
export async function buildApp(folder: string, programs: string[]): Promise<void> {
  clean(folder);
  await bundlePrograms(folder, programs);
}
