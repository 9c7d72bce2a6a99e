// The commands and flags that the help lists. More may appear.
import type { Cases } from "../support/cases.js";
import { harpstring } from "../support/command.js";

const COMMANDS = [
  "stats",
  "convert",
  "draw",
  "compose",
  "tensor",
  "equal",
  "simulate",
  "simplify",
  "check",
];

function help(line: string): object {
  const { status, stdout } = harpstring(line);
  const rows = [...String(stdout).matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)];
  const flags = rows.flatMap(([, short, long]) => (short ? [short, long] : [long]));
  return { status, flags: Object.fromEntries(flags.map((flag) => [flag, true])) };
}

function version(line: string): object {
  const { status, stdout } = harpstring(line);
  return { status, isVersion: /^\d+\.\d+\.\d+/.test(String(stdout)) };
}

export const cases: Cases = Object.fromEntries([
  ...["--help", "-h", "help stats", ...COMMANDS.map((name) => `${name} --help`)].map((line) => [
    line,
    () => (line.startsWith("help") ? harpstring(line).status : help(line)),
  ]),
  ...["--version", "-V"].map((line) => [line, () => version(line)]),
]);
