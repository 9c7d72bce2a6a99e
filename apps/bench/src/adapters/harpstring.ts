import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { COPY, compileSimulator, NOT, readCircuit, simulate, XOR } from "@harpstring/circuits";
import { compileParallelSimulator } from "@harpstring/circuits/node";
import * as har from "@harpstring/har";
import * as algebraic from "@harpstring/har/algebraic";
import { fromHar, gen, id, par, seq, toHar } from "@harpstring/syntax";
import { listingOf } from "../listing.js";
import { meshBuilder } from "../mesh.js";
import { readOperands } from "../operands.js";
import type { Request, Shape } from "../protocol.js";
import { randomWords } from "../random.js";
import { shapeInAnds } from "../real-circuits.js";
import { circuitBytes, writeBlif } from "./circuit-files.js";
import { costs } from "./costs.js";
import { hypergraphs } from "./hypergraphs.js";
import { type Path, paperOperations, shapeOf, TUNED } from "./paper.js";
import { pictures } from "./pictures.js";
import { rewriting } from "./rewriting.js";
import { semantics } from "./semantics.js";
import { timing, type Workload, type Workloads } from "./serve.js";
import { sparse } from "./sparse.js";

function paper<D>(path: Path<D>, workload: (operation: () => D) => Workload): Workloads {
  return Object.fromEntries(
    Object.entries(paperOperations(path)).map(([name, setUp]) => [
      name,
      ({ size }) => workload(setUp(size)),
    ]),
  );
}

function irregular(workload: (operation: () => har.Har) => Workload): Workloads {
  const on =
    (operation: (f: har.Har, g: har.Har) => har.Har) =>
    ({ file = "" }: Request): Workload => {
      const [f, g] = readOperands(file);
      return workload(() => operation(f, g));
    };
  return { "circuit-tensor": on(har.tensor), "mesh-composition": on(har.compose) };
}

const building = (operation: () => har.Har): Workload => timing(operation, shapeOf, listingOf);

/** Times a function of the mesh; `check` throws if its result is wrong. */
function onMesh<T>(
  setUp: (f: har.Har) => () => T,
  check: (result: T, f: har.Har) => void,
): (request: Request) => Workload {
  return ({ size }) => {
    const f = meshBuilder(size)();
    return timing(setUp(f), (result) => {
      check(result, f);
      return shapeOf(f);
    });
  };
}

const renumbered = (f: har.Har): har.Har =>
  har.permuteNodes(
    f,
    new Uint32Array(f.size).map((_, v) => f.size - 1 - v),
  );
const checkSame = (g: har.Har, f: har.Har): void => assert(har.equivalent(f, g));

function simulation({ file, size: words }: Request): {
  f: har.Har;
  inputs: Uint32Array;
  describe: (outputs: Uint32Array) => Shape;
} {
  const f = readCircuit(circuitBytes({ file, size: 1 })).diagram;
  const inputs = randomWords(f.arity * words);
  const lastPattern = (array: Uint32Array): Uint8Array =>
    Uint8Array.from(
      array.filter((_, p) => p % words === words - 1),
      (word) => word >>> 31,
    );
  const describe = (outputs: Uint32Array): Shape => {
    assert.deepEqual(lastPattern(outputs), simulate(f, lastPattern(inputs)));
    return shapeInAnds(f);
  };
  return { f, inputs, describe };
}

function foldInputs(
  result: har.Assembler,
  gate: har.Prepared,
  first: number,
  count: number,
): number {
  let sum = first;
  for (let i = 1; i <= count; i++) sum = result.addBinary(gate, sum, first + i);
  return sum;
}

export const tuned = (): Workloads => ({
  ...paper(TUNED, building),
  ...irregular(building),
  ...sparse,
  ...costs,
  ...rewriting,
  ...hypergraphs,
  ...semantics,
  ...pictures,
  // The peers append to lists, and their constructors then check lengths and ranges. The assembler
  // checks nothing; the checked `build` has a row of its own.
  incremental: ({ size }) =>
    building(() => {
      const result = new har.Assembler();
      const first = result.addInputs(size + 1);
      return result.finish(Uint32Array.of(foldInputs(result, result.prepare(XOR), first, size)));
    }),
  "to-har-chain": ({ size }) => {
    const t = new Array(size).fill(gen(NOT)).reduce((s, next) => seq(s, next));
    return building(() => toHar(t));
  },
  "to-har-widening": ({ size }) => {
    const copy = gen(COPY);
    let t = copy;
    for (let width = 2; width <= size; width++)
      t = seq(t, par(id(width >> 1), par(copy, id(width - 1 - (width >> 1)))));
    return building(() => toHar(t));
  },
  "from-har": onMesh(
    (f) => () => fromHar(f),
    (t, f) => checkSame(toHar(t), f),
  ),
  equivalent: onMesh(
    (f) => har.equivalent.bind(null, f, renumbered(f)),
    (same) => assert(same),
  ),
  "canonical-hash": onMesh(
    (f) => () => har.canonicalHash(f),
    (hash, f) => assert.equal(hash, har.canonicalHash(renumbered(f))),
  ),
  build: ({ size }) => building(meshBuilder(size)),
  store: onMesh(
    (f) => () => har.serialize(f),
    (bytes, f) => checkSame(har.deserialize(bytes), f),
  ),
  load: onMesh((f) => har.deserialize.bind(null, har.serialize(f)), checkSame),
  read: (request) => {
    // From a file, as ABC's is.
    const file = `${request.file}.ours.aig`;
    writeFileSync(file, circuitBytes(request));
    return timing(() => readCircuit(readFileSync(file)).diagram, shapeInAnds);
  },
  "read-blif": (request) => {
    const file = writeBlif(request, "ours");
    return timing(() => readCircuit(readFileSync(file)).diagram, shapeInAnds);
  },
  simulate: (request) => {
    const { f, inputs, describe } = simulation(request);
    const simulator = compileSimulator(f);
    return timing(() => simulator.run(inputs, request.size), describe);
  },
});

export const compiling = (): Workloads => ({
  simulate: (request) => {
    const { f, inputs, describe } = simulation(request);
    return timing(() => compileSimulator(f).run(inputs, request.size), describe);
  },
});

export const threads = (): Workloads => ({
  simulate: (request) => {
    const { f, inputs, describe } = simulation(request);
    const simulator = compileParallelSimulator(f);
    let outputs: Uint32Array;
    return {
      async time(batch) {
        const start = performance.now();
        for (let i = 0; i < batch; i++) outputs = await simulator.run(inputs, request.size);
        return performance.now() - start;
      },
      shape: () => describe(outputs),
    };
  },
});

export const checked = (): Workloads => ({
  incremental: ({ size }) =>
    building(() =>
      har.build(size + 1, (b, wires) => [wires.reduce((x, y) => b.apply(XOR, [x, y])[0])]),
    ),
});

export const formulas = (): Workloads =>
  paper({ ...algebraic.formulas, convert: algebraic.toTuple }, (operation) =>
    timing(
      operation,
      (t) => shapeOf(algebraic.fromTuple(t)),
      (t) => listingOf(algebraic.fromTuple(t)),
    ),
  );

export const wrappers = (): Workloads =>
  paper({ ...algebraic, convert: (f: har.Har) => f }, building);

/** The floor: as many bytes as `f`, copied into fresh memory with no zero fill. */
function copying(f: har.Har): Workload {
  // In three arrays, like a diagram's.
  const sources = Array.from({ length: 3 }, () => Buffer.alloc(Math.ceil(f.byteLength / 3), 1));
  const shape = { generators: f.generatorCount, arity: f.arity, coarity: f.coarity };
  const copy = (source: Buffer): Buffer => {
    const target = Buffer.allocUnsafeSlow(source.length);
    target.set(source);
    return target;
  };
  return timing(
    () => sources.map(copy),
    (copies) => {
      assert(copies.every((target, i) => target.equals(sources[i])));
      return shape;
    },
    () => listingOf(f),
  );
}

export const floor = (): Workloads => ({
  ...paper(TUNED, (operation) => copying(operation())),
  ...irregular((operation) => copying(operation())),
  store: ({ size }) => copying(meshBuilder(size)()),
  load: ({ size }) => copying(meshBuilder(size)()),
});
