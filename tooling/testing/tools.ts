import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram } from "./outside.js";

export const ABC = findProgram("berkeley-abc", "abc");
export const YOSYS = findProgram("yosys");

type Files = Record<string, Uint8Array | string>;

/** Runs a program among these files. Gives the file `result` if named, or else what it printed. */
function runAmong(program: string, args: string[], files: Files, result?: string): Buffer {
  const cwd = mkdtempSync(join(tmpdir(), "harpstring-tool-"));
  try {
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
    const printed = execFileSync(program, args, {
      cwd,
      timeout: 100_000,
      stdio: "pipe",
      maxBuffer: 2 ** 28,
    });
    return result ? readFileSync(join(cwd, result)) : printed;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const abc = (script: string, files: Files, result?: string) =>
  runAmong(ABC as string, ["-q", script], files, result);

/** Throws if Yosys reports an error. */
export const yosys = (script: string, files: Files, result?: string) =>
  runAmong(YOSYS as string, ["-p", script], files, result);

export const PDFLATEX = findProgram("pdflatex");

/** Sets this in an article that loads only TikZ, and gives the log. Throws on an error. */
export const pdflatex = (body: string): string =>
  runAmong(
    PDFLATEX as string,
    ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"],
    {
      "paper.tex": `\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${body}\n\\end{document}\n`,
    },
    "paper.log",
  ).toString();
