// Follows a page of the manual as its reader would: saves its files, and runs its commands.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { LIBRARIES, ROOT, read } from "./workspace.js";

/** A fenced block, with the prose between it and the block before. */
interface Block {
  readonly prose: string;
  readonly language: string;
  readonly code: string;
}

const blocksOf = (page: string): Block[] =>
  Array.from(read(page).matchAll(/(.*?)```(\w+)\n(.*?)```/gs), ([, prose, language, code]) => ({
    prose: prose.replace(/\s+/g, " ").trim(),
    language,
    code,
  }));

/** A folder that lasts for one test, in which `harpstring/…` leads to this clone's build. */
export function newProject(): string {
  const folder = mkdtempSync(join(tmpdir(), "harpstring-docs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const installed = join(folder, "node_modules/harpstring");
  mkdirSync(installed, { recursive: true });
  const manifest = { name: "harpstring", type: "module", exports: { "./*": "./*.js" } };
  writeFileSync(join(installed, "package.json"), JSON.stringify(manifest));
  for (const library of LIBRARIES) {
    const built = JSON.stringify(join(ROOT, "packages", library, "dist/index.js"));
    writeFileSync(join(installed, `${library}.js`), `export * from ${built};`);
  }
  return folder;
}

/** Runs commands, and gives both of their streams in the order that a terminal would show. */
function run(commands: string, cwd: string): { printed: string; status: number | null } {
  const prelude = 'exec 2>&1; npx() { "$@"; }; harpstring() { node "$MAIN" "$@"; }';
  const { stdout, status } = spawnSync("bash", ["-ec", `${prelude}\n${commands}`], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0", MAIN: join(ROOT, "apps/cli/dist/main.js") },
  });
  return { printed: stdout, status };
}

/** Saves or edits a file, as the sentence before the block tells the reader to. */
function save({ prose, code }: Block, folder: string): void {
  const [, verb, name] =
    /(Save this as|Replace the last line of) `(\S+)`( with)?:$/.exec(prose) ?? [];
  if (!name) throw new Error(`The page does not say which file this belongs in:\n${code}`);
  const path = join(folder, name);
  const kept = verb === "Save this as" ? "" : readFileSync(path, "utf8").replace(/.*\n$/, "");
  writeFileSync(path, kept + code);
}

/**
 * Each `sh` block must print the `text` block that follows it, if one does, and must succeed unless
 * the prose after that says "status 1". Installing is left to the tests in `release`.
 * `comparable` is applied to both texts, and can hide what depends on another program's version.
 */
export function follow(page: string, folder: string, comparable = (text: string) => text): void {
  const blocks = blocksOf(page);
  for (const [i, block] of blocks.entries()) {
    if (block.language === "text" || block.code.includes("npm install")) continue;
    if (block.language !== "sh") {
      save(block, folder);
      continue;
    }
    const { printed, status } = run(block.code, folder);
    const shown = blocks[i + 1]?.language === "text" ? blocks[i + 1].code : undefined;
    const shouldFail = shown !== undefined && /\bstatus 1\b/.test(blocks[i + 2]?.prose ?? "");
    expect(status, `${block.code}${printed}`).toBe(shouldFail ? 1 : 0);
    if (shown !== undefined) expect.soft(comparable(printed), block.code).toBe(comparable(shown));
  }
}
