import { fileURLToPath } from "node:url";
import ts from "typescript";
import { CLAIMS } from "./claims.js";

/** A place for a file that exists only in memory, from which the packages can be imported. */
const beside = (name: string) =>
  fileURLToPath(new URL(name, import.meta.url)).replaceAll("\\", "/");

/**
 * The compiler's complaints, by the released export or member that is no longer covered. It judges
 * the built packages, or else `standIns`: the text of a declaration file for each export path.
 */
export function uncovered(standIns: Readonly<Record<string, string>> = {}): Record<string, string> {
  const main = beside("all-claims.ts");
  const lines = CLAIMS.map(({ code }) => code.replaceAll("\n", " "));
  const files = new Map([[main, lines.join("\n")]]);
  const paths: Record<string, string[]> = {};
  for (const [path, text] of Object.entries(standIns)) {
    const file = beside(`${path}.d.ts`);
    files.set(file, text);
    paths[`@harpstring/${path}`] = [file];
  }

  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    skipLibCheck: true,
    paths,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file);
  host.directoryExists = undefined;

  const complaints: Record<string, string> = {};
  const program = ts.createProgram([main], options, host);
  for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(program)) {
    const subject =
      file?.fileName === main
        ? CLAIMS[file.getLineAndCharacterOfPosition(start).line].subject
        : (file?.fileName ?? "the compiler's options");
    complaints[subject] ??= ts.flattenDiagnosticMessageText(messageText, "\n");
  }
  return complaints;
}
