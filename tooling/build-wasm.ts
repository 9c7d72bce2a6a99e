// Usage: build-wasm.ts SOURCE.ts TARGET.generated.ts
// Compiles AssemblyScript, and inlines the binary so that it loads with no fetch and no await.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const [source, target] = process.argv.slice(2);
const flags = "-O3 --enable simd --runtime stub --noAssert --importMemory".split(" ");

const { error } = await asc.main([source, "--outFile", "module.wasm", ...flags], {
  stderr: process.stderr,
  // A source may be TypeScript too. It then imports "./x.js", and assembly/types.ts stands in for its types.ts.
  readFile(name) {
    const path = name.endsWith("/types.ts") ? "assembly/types.ts" : name;
    if (!existsSync(path)) return null;
    return readFileSync(path, "utf8")
      .replaceAll('.js";', '";')
      .replaceAll("import type ", "import ");
  },
  writeFile(_name, binary) {
    const base64 = Buffer.from(binary).toString("base64");
    writeFileSync(target, `// Built from ${source}.\nexport const BINARY = "${base64}";\n`);
  },
});
if (error) throw error;
