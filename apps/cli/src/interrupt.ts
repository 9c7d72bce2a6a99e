import type { ControlOptions, Stop } from "@harpstring/logic";
import { type Command, InvalidArgumentError } from "commander";
import { progress } from "./terminal.js";

/** The exit status of work that was stopped early. */
export const STATUS_OF: Readonly<Record<Stop, number>> = { "time limit": 3, aborted: 130 };

export function withTimeLimit(command: Command): Command {
  return command.option(
    "--time-limit <seconds>",
    "stop after this long (default: no limit)",
    (text) => {
      if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
      throw new InvalidArgumentError("Expected a number of seconds.");
    },
  );
}

/** Options under which long work shows its progress, and stops at the first Ctrl-C. A second one ends the process. */
export function interruptible({ timeLimit }: { readonly timeLimit?: number }): ControlOptions {
  const controller = new AbortController();
  process.once("SIGINT", () => controller.abort());
  return {
    timeLimit,
    signal: controller.signal,
    onProgress: ({ stage, fraction }) => progress(`${stage}… ${Math.floor(100 * fraction)}%`),
  };
}

export function whyStopped(stop: Stop): string {
  return stop === "aborted" ? "it was interrupted" : "the time limit came first";
}
