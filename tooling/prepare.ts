// Makes the root installable from git, as one package with the libraries as subpaths.
import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

// pnpm runs this at the end of every install, the one below included.
if (!/pnpm/.test(basename(process.env.npm_execpath ?? ""))) {
  const pnpm = `npx --yes ${JSON.parse(readFileSync("package.json", "utf8")).packageManager}`;
  const install = "install --frozen-lockfile --prod=false --config.confirmModulesPurge=false";
  const needed = "--filter=@harpstring/cli... --filter=@harpstring/semantics...";
  execSync(
    `${pnpm} ${install} ${needed} --filter=harpstring && ${pnpm} turbo run build ${needed}`,
    { stdio: ["ignore", process.stderr, process.stderr] },
  );
  rmSync("dist", { recursive: true, force: true });
  for (const folder of [...readdirSync("packages").map((name) => `packages/${name}`), "apps/cli"]) {
    const target = join("dist", basename(folder));
    mkdirSync(target, { recursive: true });
    for (const file of readdirSync(join(folder, "dist"))) {
      // A package can import itself by name, so the layers find each other as "harpstring/…".
      const text = readFileSync(join(folder, "dist", file), "utf8");
      writeFileSync(join(target, file), text.replace(/(?<=["'])@harpstring\//g, "harpstring/"));
    }
  }
}
