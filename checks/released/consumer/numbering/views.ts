// Node numbers and orders in what is read from a diagram.
import { neighbourhood } from "@harpstring/draw";
import {
  canonicalHash,
  depth,
  evaluate,
  generatorCounts,
  generatorsOf,
  isomorphism,
  layers,
  permuteNodes,
  toJson,
  toOpenHypergraphJson,
} from "@harpstring/har";
import { BOUNDARY, Wiring } from "@harpstring/har/wiring";
import { range } from "../support/random.js";
import { trials } from "../support/trials.js";

function describeNode(graph: Wiring, v: number): unknown[] {
  if (!graph.isWire(v)) {
    const inputs = range(graph.arity(v)).map((port) => graph.input(v, port));
    return [
      graph.generator(v),
      inputs,
      range(graph.coarity(v)).map((port) => graph.output(v, port)),
    ];
  }
  const [from, to] = [graph.producer(v), graph.consumer(v)];
  return [
    graph.sort(v),
    from === BOUNDARY ? null : [from, graph.producerPort(v)],
    to === BOUNDARY ? null : [to, graph.consumerPort(v)],
  ];
}

export const cases = trials({
  layers({ operand }) {
    const f = operand();
    return [layers(f), depth(f)];
  },
  canonicalHash: ({ operand }) => canonicalHash(operand()),
  isomorphism({ operand, random }) {
    const f = operand();
    return isomorphism(f, permuteNodes(f, random.shuffled(range(f.size))));
  },
  generatorsOf: ({ operand }) => generatorsOf(operand()),
  generatorCounts: ({ operand }) => generatorCounts(operand()),
  "Wiring.schedule": ({ operand }) => new Wiring(operand()).schedule(),
  Wiring({ operand }) {
    const graph = new Wiring(operand());
    const nodes = range(graph.diagram.size).map((v) => [
      graph.labels[graph.labelOf[v]],
      ...describeNode(graph, v),
    ]);
    return [graph.inputs, graph.outputs, nodes];
  },
  "the calls of evaluate"({ operand }) {
    const f = operand();
    const calls: string[] = [];
    let next = f.arity;
    const outputs = evaluate(f, range(f.arity), (g) => (values: number[]) => {
      calls.push(`${g.name}(${values})`);
      return range(g.coarity).map(() => next++);
    });
    return [calls, outputs];
  },
  toJson: ({ operand }) => toJson(operand()),
  toOpenHypergraphJson: ({ operand }) => JSON.parse(toOpenHypergraphJson(operand())),
  "the neighbourhood of a node"({ operand, random }) {
    const f = operand(2);
    const part = neighbourhood(f, { node: random.below(f.size), generators: 1 + random.below(8) });
    return [part.diagram, part.inputs, part.outputs];
  },
  "the neighbourhood of an output"({ operand, random }) {
    const f = operand(2);
    const part = f.coarity > 0 && neighbourhood(f, { output: random.below(f.coarity) });
    return part && [part.diagram, part.inputs, part.outputs];
  },
});
