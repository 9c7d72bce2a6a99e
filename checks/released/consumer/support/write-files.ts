// Writes stored diagrams into each folder that is named. A file that exists is never replaced.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { adder } from "@harpstring/circuits";
import {
  compose,
  composeAll,
  generator,
  type Har,
  identity,
  permutation,
  permuteNodes,
  rightBoundaryOrder,
  serialize,
  singleton,
  tensorAll,
  toJson,
  toOpenHypergraphJson,
} from "@harpstring/har";
import * as algebraic from "@harpstring/har/algebraic";
import { Assembler } from "@harpstring/har/wiring";
import { grow, NUMBERINGS, PLAIN, SORTED } from "./diagrams.js";
import { add, backwards, neg, parse, read, subtract } from "./examples.js";
import { pack } from "./packing.js";
import { Random, range } from "./random.js";

const random = new Random(1);
const box = (...type: Parameters<typeof generator>) => singleton(generator(...type));

/** `prepare` enters a generator and its sorts in the table, even if no box then uses them. */
function withUnusedLabels(): Har {
  const assembler = new Assembler();
  const input = assembler.addInputs(1);
  assembler.prepare(add);
  assembler.prepare(parse);
  const output = assembler.add(assembler.prepare(neg), Uint32Array.of(input));
  return assembler.finish(Uint32Array.of(output));
}

const sorted = grow(random, ["A", null, "B"], 40, SORTED);
const widePorts = composeAll([
  box("spread", 1, 300),
  permutation(random.shuffled(range(300))),
  box("gather", 300, 1),
]);
const wideLabels = composeAll(range(140).map((i) => box(`g${i}`, [`S${i}`], [`S${i + 1}`])));
const ring = read("zero ; dup ; neg * id ; add ; drop");

const DIAGRAMS: Record<string, Har> = {
  empty: identity(0),
  "only-wires": permuteNodes(permutation([2, 0, 1], ["A", null, "B"]), [1, 2, 0]),
  adder: adder(3),
  backwards,
  "inputs-swapped": permuteNodes(subtract, [1, 0, 2, 3, 4, 5]),
  "outputs-last": rightBoundaryOrder(read("dup * neg ; neg * sw")),
  algebraic: algebraic.compose(algebraic.tensor(subtract, subtract), subtract),
  topological: NUMBERINGS["in another topological order"](grow(random, 3, 30, PLAIN), random),
  "not-topological": NUMBERINGS["shuffled after the inputs"](grow(random, 3, 30, PLAIN), random),
  sorted,
  "sorted-shuffled": NUMBERINGS.shuffled(sorted, random),
  "odd-names": compose(
    box('say "∪"\n', ["", "null"], ["𝔸^2"]),
    box("𝔸^2", ["𝔸^2"], ['{"Bits":8}']),
  ),
  closed: tensorAll([ring, box("scalar", 0, 0), subtract, ring, read("zero ; drop")]),
  "closed-shuffled": NUMBERINGS.shuffled(tensorAll([ring, ring, box("scalar", 0, 0)]), random),
  "unused-labels": withUnusedLabels(),
  "wide-ports": widePorts,
  "wide-labels": wideLabels,
};

/** Their JSON would show nothing new, and is large. */
const ONLY_BINARY: Record<string, () => Uint8Array> = {
  "wide-ports-shuffled.hstr": () => serialize(NUMBERINGS.shuffled(widePorts, random)),
  "wide-labels-shuffled.hstr": () => serialize(NUMBERINGS.shuffled(wideLabels, random)),
  "widest-ports.hstr.packed": () => pack(serialize(box("sink", 2 ** 16, 1))),
};

function write(name: string, contents: () => Uint8Array | string): void {
  const data = contents();
  for (const folder of process.argv.slice(2))
    if (!existsSync(join(folder, name))) writeFileSync(join(folder, name), data);
}

for (const [name, f] of Object.entries(DIAGRAMS)) {
  write(`${name}.hstr`, () => serialize(f));
  write(`${name}.json`, () => toJson(f));
  write(`${name}.oh.json`, () => toOpenHypergraphJson(f));
}
for (const [name, contents] of Object.entries(ONLY_BINARY)) write(name, contents);
