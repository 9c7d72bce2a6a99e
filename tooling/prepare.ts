// Makes the root installable from git, as one package with the libraries as subpaths.
// npm runs this in a fresh clone, where it has installed the root's dependencies and no others.
// It is run as plain JavaScript, because tsx would take 8 seconds to load the WebAssembly compiler.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { libraryFolders, ROOT } from "./libraries.js";

const COMMAND = join(ROOT, "apps/cli");
const DIST = join(ROOT, "dist");

/** Lets the other libraries import this one by name, as pnpm would. */
function link(folder: string): void {
  const path = join(ROOT, "node_modules/@harpstring", basename(folder));
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) symlinkSync(folder, path, "junction");
}

/** Copies a workspace's `dist` into the root's. */
function gather(folder: string): void {
  const built = join(folder, "dist");
  for (const path of readdirSync(built, { recursive: true, encoding: "utf8" })) {
    const file = join(built, path);
    if (statSync(file).isDirectory()) continue;
    const target = join(DIST, basename(folder), path);
    // A package can import itself by name, so the layers find each other as "harpstring/…".
    const text = readFileSync(file, "utf8").replace(/(?<=["'])@harpstring\//g, "harpstring/");
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text, { mode: statSync(file).mode });
  }
}

// pnpm runs this at the end of a contributor's install, which needs no root `dist`.
const isPnpm = /pnpm/.test(basename(process.env.npm_execpath ?? ""));

// For a git dependency, npm runs this twice: in an `npm install` that it starts inside the clone, and
// again to pack the clone. Only the second run builds, as only its output shows with --foreground-scripts.
// Should npm stop marking the first run in this way, both would build.
const isFirstRun = "_PACOTE_NO_PREPARE_" in process.env && process.env.INIT_CWD === process.cwd();

if (!isPnpm && !isFirstRun) {
  const { buildApp, buildLibrary } = await import("./build/workspace.js");
  const folders = [...libraryFolders(), COMMAND];
  rmSync(DIST, { recursive: true, force: true });
  for (const [i, folder] of folders.entries()) {
    console.error(`harpstring: building ${basename(folder)} (${i + 1} of ${folders.length})`);
    await (folder === COMMAND ? buildApp(folder, ["src/main.ts"]) : buildLibrary(folder));
    link(folder);
  }
  folders.forEach(gather);
}
