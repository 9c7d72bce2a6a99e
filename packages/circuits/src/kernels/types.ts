// The files of this folder are compiled twice: as TypeScript, and by AssemblyScript to WebAssembly,
// where ../../assembly/types.ts stands in for this one. So they keep to what both languages share:
// integers, these arrays, and plain functions. An array has no length there, and no bounds check.
import type { Naturals } from "@harpstring/sparse";

export type Int = number;
export type Ints = Int32Array | Uint32Array;
/** Wider entries work in JavaScript only. */
export type Bytes = Naturals;
