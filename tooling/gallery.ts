// Usage: gallery.ts [FOLDER]
// Runs the commands of docs/pictures.md in docs/gallery, or in a copy of it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./libraries.js";

const inRoot = (path: string): string => join(ROOT, path);
const commands = Array.from(
  readFileSync(inRoot("docs/pictures.md"), "utf8").matchAll(/```sh\n(.*?)```/gs),
  ([, block]) => block,
);

execFileSync("bash", ["-ec", ['harpstring() { "$NODE" "$MAIN" "$@"; }', ...commands].join("\n")], {
  cwd: process.argv[2] ?? inRoot("docs/gallery"),
  env: { ...process.env, NODE: process.execPath, MAIN: inRoot("apps/cli/dist/main.js") },
  stdio: "inherit",
});
