import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

/** What the compiler says of these files in a project fresh from `tsc --init`; "" if they compile. */
export function compileAsNewProject(files: Record<string, string>, ...flags: string[]): string {
  // Inside `checks`, so that the libraries resolve by name.
  const parent = join(ROOT, "checks/.scratch");
  mkdirSync(parent, { recursive: true });
  const cwd = mkdtempSync(join(parent, "project-"));
  const tsc = (...args: string[]) =>
    spawnSync(join(ROOT, "node_modules/.bin/tsc"), args, { cwd, encoding: "utf8" }).stdout;
  try {
    for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
      writeFileSync(join(cwd, name), text);
    tsc("--init");
    return tsc("--declaration", "--outDir", "out", ...flags);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
