// The right answers, worked out on lists with no help from a library that is being measured.
import type { Box, CountedListing, Shape } from "../protocol.js";
import { range } from "./families.js";

export function shapeOfListing({ wires, inputs, outputs, boxes }: CountedListing): Shape {
  return { generators: boxes.length, arity: inputs.length, coarity: outputs.length, wires };
}

const renamed = (boxes: readonly Box[], name: (wire: number) => number): Box[] =>
  boxes.map(([gate, ins, outs]) => [gate, ins.map(name), outs.map(name)]);

/** f ; g. Its wires are the connected components of the graph that has an edge for each shared port. */
export function pushout(f: CountedListing, g: CountedListing): CountedListing {
  const neighbours = range(f.wires + g.wires).map((): number[] => []);
  for (const [port, v] of f.outputs.entries()) {
    const w = f.wires + g.inputs[port];
    neighbours[v].push(w);
    neighbours[w].push(v);
  }
  const component = new Int32Array(neighbours.length).fill(-1);
  let wires = 0;
  for (const start of neighbours.keys()) {
    if (component[start] >= 0) continue;
    const reached = new Set([start]);
    for (const v of reached) {
      component[v] = wires;
      for (const w of neighbours[v]) reached.add(w);
    }
    wires++;
  }
  const ofF = (w: number): number => component[w];
  const ofG = (w: number): number => component[f.wires + w];
  return {
    wires,
    inputs: f.inputs.map(ofF),
    outputs: g.outputs.map(ofG),
    boxes: [...renamed(f.boxes, ofF), ...renamed(g.boxes, ofG)],
  };
}

/** By gate. No wire may be on an image's boundary twice. */
type Images = Readonly<Record<string, CountedListing>>;

/** `f` with each box replaced by a copy of its image. */
export function inlined(f: CountedListing, images: Images): CountedListing {
  let { wires } = f;
  const boxes = f.boxes.flatMap(([gate, ins, outs]) => {
    const image = images[gate];
    const [boundary, ports] = [
      [...image.inputs, ...image.outputs],
      [...ins, ...outs],
    ];
    const names = range(image.wires).map((w) => ports[boundary.indexOf(w)] ?? wires++);
    return renamed(image.boxes, (w) => names[w]);
  });
  return { ...f, wires, boxes };
}

/** The shape of `inlined(f, images)`, without the memory that listing it would take. */
export function shapeOfInlined(f: CountedListing, images: Images): Shape {
  let [generators, wires] = [0, f.wires];
  for (const [gate, ins, outs] of f.boxes) {
    generators += images[gate].boxes.length;
    wires += images[gate].wires - ins.length - outs.length;
  }
  return { ...shapeOfListing(f), generators, wires };
}
