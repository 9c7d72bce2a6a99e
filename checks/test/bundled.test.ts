import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../workspace.js";

const folder = mkdtempSync(join(tmpdir(), "harpstring-bundled-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Prints the threads that answered, and whether the result is that of one thread. */
const PROGRAM = `
  import { adder, compileSimulator } from "@harpstring/circuits";
  import { compileParallelSimulator } from "@harpstring/circuits/node";
  let answers = 0;
  process.on("worker", (worker) => worker.on("message", () => answers++));
  const inputs = new Uint32Array(9 * 256).map((_, i) => i * 2654435761);
  const simulator = compileParallelSimulator(adder(4), { threads: 3 });
  simulator.run(inputs, 256).then(async (words) => {
    await simulator.close();
    console.log(answers, words.join() === compileSimulator(adder(4)).run(inputs, 256).join());
  });
`;

const NO_THREADS = process.allowedNodeEnvironmentFlags.has("--permission")
  ? "--permission"
  : "--experimental-permission";

test.each(["esm", "cjs"] as const)(
  "the parallel simulator runs from one %s bundle, and alone where threads are forbidden",
  async (format) => {
    const outfile = join(folder, format === "esm" ? "main.mjs" : "main.cjs");
    const stdin = { contents: PROGRAM, resolveDir: join(ROOT, "checks") };
    await build({
      stdin,
      outfile,
      format,
      bundle: true,
      minify: true,
      platform: "node",
      logLevel: "error",
    });
    const run = (...flags: string[]) =>
      execFileSync(process.execPath, [...flags, outfile], {
        encoding: "utf8",
        stdio: "pipe",
        env: { ...process.env, FORCE_COLOR: "0" },
      });
    expect(run()).toBe("1 true\n");
    expect(run(NO_THREADS, "--allow-fs-read=*")).toBe("0 true\n");
  },
);
