import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { entriesOf, LIBRARIES, ROOT } from "../workspace.js";

// An `internal` path promises nothing, so it has no report.
const PUBLIC = LIBRARIES.flatMap(entriesOf).filter((entry) => !entry.endsWith("/internal"));

test.each(PUBLIC)("%s exports what its report records", async (entry) => {
  const [library, path = "index"] = entry.split("/");
  const projectFolder = join(ROOT, "packages", library);
  const folder = mkdtempSync(join(tmpdir(), "harpstring-api-"));
  const declarations = join(projectFolder, "dist", `${path}.d.ts`);
  const compilerOptions = {
    target: "ES2022",
    module: "ESNext",
    moduleResolution: "Bundler",
    strict: true,
    types: [],
    skipLibCheck: true,
  };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder,
      mainEntryPointFilePath: declarations,
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: folder,
        reportTempFolder: join(folder, "new"),
        includeForgottenExports: true,
      },
      newlineKind: "lf",
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const report = readFileSync(join(folder, "report.api.md"), "utf8");
  rmSync(folder, { recursive: true });

  expect(report.match(/\(undocumented\)\nexport .*/g)).toBeNull();
  const declared = report
    .split("```")[1]
    .replace(/^ts\n/, "")
    .replace(/^ *\/\/.*\n/gm, "")
    .trim();
  await expect(`${declared}\n`).toMatchFileSnapshot(`../api/${entry.replace("/", "-")}.txt`);
});
