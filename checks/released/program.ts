// Compiles and runs the consumer program against the built packages of any checkout.
import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import ts from "typescript";

/** A path within this folder. */
export const released = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const SOURCES = (readdirSync(released("consumer"), { recursive: true }) as string[])
  .filter((file) => file.endsWith(".ts"))
  .sort();

/** The files that hold cases, such as "library/har". Each has a file of the same name in results/. */
export const PARTS = SOURCES.filter((file) => !file.startsWith("support")).map((file) =>
  file.slice(0, -".ts".length),
);

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  typeRoots: [released("../../node_modules/@types")],
  skipLibCheck: true,
};

export interface Program {
  readonly typeErrors: readonly string[];
  /** Runs a script of consumer/support, and gives what it prints. */
  run(script: string, ...args: string[]): Promise<string>;
  remove(): void;
}

/** The program is copied to a folder of its own, where it sees the packages as a user's would. */
export function compileAgainst(checkout: string): Program {
  const folder = mkdtempSync(join(tmpdir(), "harpstring-consumer-"));
  cpSync(released("consumer"), folder, { recursive: true });
  cpSync(released("files"), join(folder, "files"), { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  symlinkSync(resolve(checkout, "checks/node_modules"), join(folder, "node_modules"), "junction");

  const program = ts.createProgram(
    SOURCES.map((file) => join(folder, file)),
    OPTIONS,
  );
  const host = {
    getCurrentDirectory: () => folder,
    getCanonicalFileName: String,
    getNewLine: () => "\n",
  };
  const typeErrors = ts
    .getPreEmitDiagnostics(program)
    .map((error) => ts.formatDiagnostic(error, host));
  program.emit();
  return {
    typeErrors,
    async run(script, ...args) {
      const command = [`support/${script}.js`, ...args];
      return (await promisify(execFile)(process.execPath, command, { cwd: folder })).stdout;
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}
