import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FLAGS = "-O3 --enable simd --runtime stub --noAssert --importMemory".split(" ");

/** Compiles AssemblyScript to a module that holds the binary, so that it loads with no fetch and no await. */
export async function inlineWasm(folder: string, source: string): Promise<string> {
  // The compiler is slow to load, and most packages do without it.
  const { default: asc } = await import("assemblyscript/asc");
  let base64 = "";
  const { error } = await asc.main([source, "--outFile", "module.wasm", ...FLAGS], {
    stderr: process.stderr,
    // A source may be TypeScript too. It then imports "./x.js", and assembly/types.ts stands in for its types.ts.
    readFile(name) {
      const path = join(folder, name.endsWith("/types.ts") ? "assembly/types.ts" : name);
      if (!existsSync(path)) return null;
      return readFileSync(path, "utf8")
        .replaceAll('.js";', '";')
        .replaceAll("import type ", "import ");
    },
    writeFile(_name, binary) {
      base64 = Buffer.from(binary).toString("base64");
    },
  });
  if (error) throw error;
  return `export const BINARY = "${base64}";\n`;
}
