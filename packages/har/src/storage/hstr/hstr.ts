import { HarpstringError, type Naturals } from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { requireHar } from "../../arguments.js";
import { Diagram, type Har } from "../../har.js";
import { requireWithinLimit } from "../../limit.js";
import { unlessIdentity } from "../../numbering.js";
import { normalOb } from "../../ob.js";
import { validate } from "../../validate.js";
import { obAt, otherReader, requireVersion } from "../json-values.js";
import { FileReader } from "./container.js";
import { readVersion1, writeVersion1 } from "./version-1.js";
import { arrayOf, type Contents, readVersion2, writeVersion2 } from "./version-2.js";

/** How to write a `.hstr` file. */
export interface SerializeOptions {
  /** Default 2. Version 1 is about three times the size, and is all that the first release reads. */
  readonly version?: 1 | 2;
}

/**
 * The diagram as a `.hstr` file, with its node numbering. O(size).
 *
 * @example
 * import { deserialize, equivalent, generator, serialize, singleton } from "harpstring/har";
 * const f = singleton(generator("add", 2, 1));
 * console.log(equivalent(deserialize(serialize(f)), f)); // true
 */
export function serialize(f: Har, options?: SerializeOptions): Uint8Array;
/** The same, in the form that `map` takes. */
export function serialize(f: Har): Uint8Array;
export function serialize(f: Har, options?: SerializeOptions): Uint8Array {
  requireHar(f);
  const version = options?.version ?? 2;
  if (version !== 1 && version !== 2) throw wrongArgument("version 1 or 2", version);
  if (version === 1) return writeVersion1(f);
  const { dom, cod, generators, boxes, reads, outputs, numbering } = f.layout;
  return writeVersion2({
    kind: "har",
    fields: { dom, cod },
    generators,
    arrays: { boxes, reads, outputs, numbering },
  });
}

/** The diagram in a `.hstr` file of any version, checked and validated. It shares nothing with `bytes`. O(size). */
export function deserialize(bytes: Uint8Array): Har {
  const read = readHstr(bytes);
  if (read instanceof Diagram) return read;
  throw new HarpstringError(
    "UNSUPPORTED",
    `The .hstr file holds a hypergraph.${otherReader("deserialize")}`,
  );
}

/** The diagram in a file; or, if it holds another kind of thing, its contents. */
export function readHstr(bytes: Uint8Array): Har | Contents {
  const file = new FileReader(bytes);
  const [version] = file.read([1, 4]);
  requireVersion(version, 2);
  if (version === 1) return readVersion1(file);
  const contents = readVersion2(file);
  if (contents.kind !== "har") return contents;

  const { fields, generators, arrays } = contents;
  const f = new Diagram({
    dom: normalOb(obAt(fields.dom, "dom")),
    cod: normalOb(obAt(fields.cod, "cod")),
    generators,
    boxes: arrayOf<Naturals>(contents, "boxes"),
    reads: arrayOf(contents, "reads"),
    outputs: arrayOf(contents, "outputs"),
    numbering: arrays.numbering ? unlessIdentity(arrayOf(contents, "numbering")) : null,
  });
  requireWithinLimit(f.size);
  validate(f);
  return f;
}
