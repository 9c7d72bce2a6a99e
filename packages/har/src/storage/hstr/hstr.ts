import { wrongArgument } from "@harpstring/sparse/internal";
import { requireHar } from "../../arguments.js";
import type { Har } from "../../har.js";
import { requireVersion } from "../json-values.js";
import { FileReader } from "./container.js";
import { readVersion1, writeVersion1 } from "./version-1.js";
import { readVersion2, writeVersion2 } from "./version-2.js";

/** How to write a `.hstr` file. */
export interface SerializeOptions {
  /** Default 2. Version 1 is about three times the size, and is all that the first release reads. */
  readonly version?: 1 | 2;
}

/** The diagram as a `.hstr` file, with its node numbering. O(size). */
export function serialize(f: Har, options?: SerializeOptions): Uint8Array;
/** The same, in the form that `map` takes. */
export function serialize(f: Har): Uint8Array;
export function serialize(f: Har, options?: SerializeOptions): Uint8Array {
  requireHar(f);
  const version = options?.version ?? 2;
  if (version !== 1 && version !== 2) throw wrongArgument("version 1 or 2", version);
  return version === 1 ? writeVersion1(f) : writeVersion2(f);
}

/** The diagram in a `.hstr` file of any version, checked and validated. It shares nothing with `bytes`. O(size). */
export function deserialize(bytes: Uint8Array): Har {
  const file = new FileReader(bytes);
  const [version] = file.read([1, 4]);
  requireVersion(version, 2);
  return version === 1 ? readVersion1(file) : readVersion2(file);
}
