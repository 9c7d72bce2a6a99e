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
import { basename, dirname, join, relative } from "node:path";
import { libraryFolders, ROOT } from "./libraries.js";

const LIBRARIES = libraryFolders();
const COMMAND = join(ROOT, "apps/cli");
const DIST = join(ROOT, "dist");

/** All files and folders under a folder, and itself. */
function pathsIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return [folder, ...paths.map((path) => join(folder, path))];
}

/** Whether the command, which is written last, is newer than all that goes into the build. */
function isUpToDate(): boolean {
  const built = statSync(join(DIST, "cli/main.js"), { throwIfNoEntry: false });
  const inputs = [...LIBRARIES, COMMAND].flatMap((folder) => [
    join(folder, "package.json"),
    ...pathsIn(join(folder, "src")),
    ...pathsIn(join(folder, "assembly")),
  ]);
  inputs.push(join(ROOT, "tsconfig.base.json"), ...pathsIn(join(ROOT, "tooling/build")));
  return built !== undefined && inputs.every((path) => statSync(path).mtimeMs < built.mtimeMs);
}

/** Lets the other libraries import this one by name, as pnpm would. */
function link(folder: string): void {
  const path = join(ROOT, "node_modules/@harpstring", basename(folder));
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) symlinkSync(folder, path, "junction");
}

/** Copies a workspace's `dist` into the root's. */
function gather(folder: string): void {
  const built = join(folder, "dist");
  for (const file of pathsIn(built).filter((path) => statSync(path).isFile())) {
    const target = join(DIST, basename(folder), relative(built, file));
    // A package can import itself by name, so the layers find each other as "harpstring/…".
    const text = readFileSync(file, "utf8").replace(/(?<=["'])@harpstring\//g, "harpstring/");
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text, { mode: statSync(file).mode });
  }
}

// pnpm runs this at the end of a contributor's install, which needs no root `dist`.
const isPnpm = /pnpm/.test(basename(process.env.npm_execpath ?? ""));

// npm runs this twice: when it has installed the clone's dependencies, and when it packs the clone.
if (!isPnpm && !isUpToDate()) {
  const { buildApp, buildLibrary } = await import("./build/workspace.js");
  const folders = [...LIBRARIES, COMMAND];
  rmSync(DIST, { recursive: true, force: true });
  for (const [i, folder] of folders.entries()) {
    console.error(`harpstring: building ${basename(folder)} (${i + 1} of ${folders.length})`);
    await (folder === COMMAND ? buildApp(folder, ["src/main.ts"]) : buildLibrary(folder));
    link(folder);
  }
  folders.forEach(gather);
}
