import { randomUUID } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { about, explain } from "./failure.js";
import { inChunks, streamOutput, writeOutput } from "./output.js";
import { progress } from "./terminal.js";

/** The path that stands for standard input or output. */
export const STANDARD = "-";

let standardInput: Promise<Buffer> | undefined;

/** The contents of a file or of standard input, unpacked if they are gzip. */
export function readBytes(path: string): Promise<Uint8Array> {
  progress(`Reading ${path}…`);
  return about(`cannot read ${path}`, async () => {
    if (path === STANDARD) standardInput ??= buffer(process.stdin);
    const bytes = path === STANDARD ? await (standardInput as Promise<Buffer>) : readFileSync(path);
    return bytes[0] === 0x1f && bytes[1] === 0x8b
      ? gunzipSync(bytes, { maxOutputLength: 2 ** 31 })
      : bytes;
  });
}

/** Writes a file whole or not at all: the old one stays until the new one is safely on disk. */
export async function writeBytes(path: string, data: Uint8Array | string): Promise<void> {
  progress(path === STANDARD ? "" : `Writing ${path}…`);
  if (path === STANDARD) writeOutput(data);
  else await about(`cannot write ${path}`, () => replaceFile(path, [data]));
  progress("");
}

/** As `writeBytes`, for a text that is made as it is written. An error in making it is not one of writing. */
export async function writePieces(path: string, texts: Iterable<string>): Promise<void> {
  if (path === STANDARD) return streamOutput(texts);
  try {
    replaceFile(path, inChunks(texts));
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new Error(`cannot write ${path}: ${explain(error)}`, { cause: error });
  }
}

function replaceFile(path: string, parts: Iterable<Uint8Array | string>): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if ((existing && !existing.isFile()) || /^\/(dev\/(std|fd\/)|proc\/self\/fd\/)/.test(path)) {
    // A device, a pipe or an open descriptor must be written to, not replaced.
    for (const data of parts) writeFileSync(path, data, { flag: "a" });
    return;
  }
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.harpstring-${randomUUID()}.tmp`);
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      if (existing) fchmodSync(descriptor, existing.mode);
      for (const data of parts) writeFileSync(descriptor, data);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
