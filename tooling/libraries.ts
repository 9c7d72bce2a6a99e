import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

interface Manifest {
  readonly exports: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
}

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The folder of each library, after those of the libraries that it depends on. */
export function libraryFolders(): string[] {
  const withDependencies = (name: string): string[] => {
    const folder = join(ROOT, "packages", basename(name));
    const ours = Object.keys(manifestIn(folder).dependencies ?? {}).filter((dependency) =>
      dependency.startsWith("@harpstring/"),
    );
    return [...ours.flatMap(withDependencies), folder];
  };
  return [...new Set(readdirSync(join(ROOT, "packages")).flatMap(withDependencies))];
}

/**
 * The source file of each of a library's export paths, by its name in `dist`. The path "." is
 * "index". The path "./x" is "x", and comes from src/x/index.ts, or else from src/deprecated/x.ts.
 */
export function entryPointsOf(folder: string): Record<string, string> {
  const paths = Object.keys(manifestIn(folder).exports).filter((path) => path !== "./package.json");
  return Object.fromEntries(
    paths.map((path) => {
      const current = join(folder, "src", path, "index.ts");
      const source = existsSync(current) ? current : join(folder, "src/deprecated", `${path}.ts`);
      return [path === "." ? "index" : path.slice(2), source];
    }),
  );
}
