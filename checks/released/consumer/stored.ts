// Every file that the first release wrote opens whole, and can be stored again.
import { readdirSync, readFileSync } from "node:fs";
import {
  canonicalHash,
  deserialize,
  fromJson,
  fromOpenHypergraphJson,
  generatorCounts,
  generatorsOf,
  type Har,
  serialize,
  validate,
} from "@harpstring/har";
import type { Cases } from "./support/cases.js";
import { unpack } from "./support/packing.js";
import { digest } from "./support/plain.js";

function open(name: string): Har {
  const bytes = readFileSync(`files/${name}`);
  if (name.endsWith(".oh.json")) return fromOpenHypergraphJson(bytes.toString());
  if (name.endsWith(".json")) return fromJson(bytes.toString());
  return deserialize(name.endsWith(".packed") ? unpack(bytes) : bytes);
}

function contents(f: Har): object {
  validate(f);
  const counts = generatorCounts(f);
  const matrices = digest(f);
  return {
    hash: canonicalHash(f),
    size: f.size,
    matrices: f.size <= 12 ? f : matrices,
    // Whether a generator with no box is listed may change.
    generators: digest(generatorsOf(f).filter(({ name }) => counts.get(name))),
    storedAgain: digest(deserialize(serialize(f))) === matrices,
  };
}

export const cases: Cases = Object.fromEntries(
  readdirSync("files")
    .sort()
    .map((name) => [name, () => contents(open(name))]),
);
