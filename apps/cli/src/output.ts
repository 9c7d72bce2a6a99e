import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { setImmediate } from "node:timers/promises";
import { explain } from "./failure.js";

/** Writes all of `data` to standard output, or throws. */
export function writeOutput(data: string | Uint8Array): void {
  // A pipe or a terminal is a socket, whose errors come as events. To a file, Node's stream makes
  // one system call and ignores a short count, so a full disk would pass unnoticed.
  if (process.stdout instanceof Socket) process.stdout.write(data);
  else {
    try {
      writeFileSync(1, data);
    } catch (error) {
      throw new Error(`cannot write the output: ${explain(error)}`, { cause: error });
    }
  }
}

const CHUNK = 2 ** 16;

/** Many small texts, joined into fewer that are worth a system call each. */
export function* inChunks(texts: Iterable<string>): Iterable<string> {
  let chunk = "";
  for (const text of texts) {
    chunk += text;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** Writes texts as they come, and waits for a slow reader, so that memory does not grow with their number. */
export async function streamOutput(texts: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(texts)) {
    writeOutput(chunk);
    // The pause also lets a closed pipe be noticed.
    await (process.stdout.writableNeedDrain ? once(process.stdout, "drain") : setImmediate());
  }
}
