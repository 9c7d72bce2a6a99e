// Usage: reference.ts [FOLDER]
// Writes the API reference as HTML, from the sources' doc comments, into reference/ or this folder.
import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Application, Comment, Converter, ReflectionKind } from "typedoc";
import { entryPointsOf, libraryFolders, ROOT } from "./libraries.js";

/** Every export path, such as "har" and "har/algebraic". */
const PATHS = libraryFolders().flatMap((folder) =>
  Object.entries(entryPointsOf(folder)).map(([name, source]) => ({
    path: name === "index" ? basename(folder) : `${basename(folder)}/${name}`,
    source,
    readme: name === "index" ? join(folder, "README.md") : null,
  })),
);

// What several paths export is described under the first, so the deprecated ones go last.
const isDeprecated = (source: string): number => Number(basename(source) !== "index.ts");
const PUBLIC = PATHS.filter(({ path }) => !path.endsWith("/internal")).sort(
  (a, b) => isDeprecated(a.source) - isDeprecated(b.source),
);

const app = await Application.bootstrap({
  name: "Harpstring",
  entryPoints: PUBLIC.map(({ source }) => source.replaceAll("\\", "/")),
  sortEntryPoints: false,
  tsconfig: join(ROOT, "tooling/tsconfig.reference.json"),
  // The libraries find each other's sources, so that types link across them and nothing need be built.
  compilerOptions: {
    paths: Object.fromEntries(PATHS.map(({ path, source }) => [`@harpstring/${path}`, [source]])),
  },
  skipErrorChecking: true,
  readme: "none",
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
  useFirstParagraphOfCommentAsSummary: true,
  groupOrder: ["Functions", "Namespaces", "Variables", "Classes", "*"],
  navigation: { includeFolders: false },
  logLevel: "Warn",
});

// A module is named as it is imported, and opens with its package's README.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const file = project.getSymbolIdFromReflection(module)?.fileName ?? "";
    const entry = PUBLIC.find(({ source }) => source === resolve(file));
    if (!entry) throw new Error(`No export path comes from ${file}.`);
    module.name = `harpstring/${entry.path}`;
    if (entry.readme) {
      const text = readFileSync(entry.readme, "utf8").replace(/^# .*\n+/, "");
      module.comment = new Comment([{ kind: "text", text }]);
    }
  }
});

const folder = resolve(process.argv[2] ?? join(ROOT, "reference"));
const project = await app.convert();
if (project) await app.generateDocs(project, folder);
if (!project || app.logger.hasErrors()) throw new Error("The reference could not be made.");
console.log(`The API reference is at ${join(folder, "index.html")}`);
