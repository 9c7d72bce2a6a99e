import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../tooling/libraries.js";

export { ROOT };
export const LIBRARIES = readdirSync(join(ROOT, "packages"));

export const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
export const manifestOf = (folder: string) => JSON.parse(read(join(folder, "package.json")));

/** Such as "har" and "har/algebraic". */
export const entriesOf = (library: string) =>
  Object.keys(manifestOf(`packages/${library}`).exports)
    .filter((path) => path !== "./package.json")
    .map((path) => library + path.slice(1));

export function sourcesOf(library: string): string[] {
  const files = readdirSync(join(ROOT, "packages", library, "src"), {
    recursive: true,
  }) as string[];
  return files
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join("packages", library, "src", file));
}
