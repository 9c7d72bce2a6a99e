import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import type TypeScript from "typescript";

// `import` would first scan all 9 MB of the compiler for the names of its exports.
const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");

/** The path in `from "./x.js"` or `import("./x.js")`, without its ending. */
const RELATIVE_IMPORT = /(?<=(?:from |import\()")(\.[^"]*)\.js(?=")/g;

/** Libraries that are built in one process parse the standard library and each other's declarations once. */
const parsed = new Map<string, TypeScript.SourceFile | undefined>();

/** The program of a library's sources. It is not checked for errors, which is the job of `typecheck`. */
function programOf(folder: string, sources: string[]): TypeScript.Program {
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, folder).options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getCurrentDirectory = () => folder;
  host.getSourceFile = (file, version) => {
    if (!parsed.has(file)) parsed.set(file, parse(file, version));
    return parsed.get(file);
  };
  return ts.createProgram(sources, options, host);
}

function declarationOf(program: TypeScript.Program, source: string): string {
  let declaration = "";
  const { diagnostics } = program.emit(program.getSourceFile(source), (_file, text) => {
    declaration = text;
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return declaration;
}

/** Writes `stem.d.ts` for `import`, and `stem.d.cts` for `require`. */
function writeBoth(stem: string, declaration: string): void {
  mkdirSync(dirname(stem), { recursive: true });
  writeFileSync(`${stem}.d.ts`, declaration);
  writeFileSync(`${stem}.d.cts`, declaration.replace(RELATIVE_IMPORT, "$1.cjs"));
}

/**
 * Writes a library's type declarations. `dist/types` mirrors `src`, as far as the types of the entry
 * points reach, and `dist/NAME.d.ts` re-exports an entry point from there.
 */
export function writeDeclarations(folder: string, entryPoints: Record<string, string>): void {
  const stemOf = (source: string): string => {
    const path = relative(join(folder, "src"), source).replaceAll(sep, "/");
    if (path.startsWith("..")) throw new Error(`A type of ${folder} is only found in ${source}.`);
    return `types/${path.replace(/\.ts$/, "")}`;
  };
  const program = programOf(folder, Object.values(entryPoints));

  // The loop also visits what is added to the set as it runs.
  const reached = new Set(Object.values(entryPoints));
  for (const source of reached) {
    const stem = join(folder, "dist", stemOf(source));
    const declaration = declarationOf(program, source);
    writeBoth(stem, declaration);
    for (const [, path] of declaration.matchAll(RELATIVE_IMPORT))
      reached.add(join(dirname(source), `${path}.ts`));
  }
  for (const [name, source] of Object.entries(entryPoints))
    writeBoth(join(folder, "dist", name), `export * from "./${stemOf(source)}.js";\n`);
}
