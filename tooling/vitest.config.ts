import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const common = { root: process.cwd(), testTimeout: 120_000, hookTimeout: 600_000 };

const isLibrary = basename(dirname(process.cwd())) === "packages";

// A library's tests run again with junk in all fresh memory. A file named *.paths.test.ts also runs
// with WebAssembly forbidden.
export default defineConfig({
  test: {
    projects: [
      { test: { ...common, name: "default", include: ["test/**/*.test.ts"] } },
      {
        test: {
          ...common,
          name: "junk",
          include: isLibrary ? ["test/**/*.test.ts"] : [],
          setupFiles: [beside("junk-memory.ts")],
        },
      },
      {
        test: {
          ...common,
          name: "no-wasm",
          include: ["test/**/*.paths.test.ts"],
          setupFiles: [beside("forbid-wasm.ts")],
        },
      },
    ],
  },
});
