import { type Har, identity, type Ob } from "@harpstring/har";
import {
  type Layout,
  layoutOf,
  sortAt,
  type TypeMap,
  tensorObs,
  widthOf,
} from "@harpstring/har/internal";
import { allocate, fillCounting, histogram } from "@harpstring/sparse/internal";
import { changesOf, type DerivativeOptions, type Halves, halvesOf, type Lenses } from "./lens.js";
import { type Piece, Writer } from "./writer.js";

/** Which halves of the lenses a diagram is made of. */
type Parts = "forward" | "other" | "both";

/** The passes over a diagram, each of which writes one half of every box's lens. */
export class Passes {
  /** As `Writer.kept`. */
  static readonly kept = /* @__PURE__ */ new Passes(identity(0), {}, "backward");

  /** The types of a change of the inputs, and of the outputs. */
  readonly changeIn: Ob;
  readonly changeOut: Ob;
  private readonly layout: Layout;
  /** By label. */
  private readonly lenses: readonly Halves[];
  private readonly uses: ArrayLike<number>;
  private readonly residualWidths: Uint32Array;
  /** The change of wire w is a bundle, which has the places start[w] … start[w + 1] − 1 in a list of all changes. */
  private readonly start: Uint32Array;

  constructor(
    private readonly f: Har,
    lenses: Lenses,
    half: "backward" | "tangent",
    options?: DerivativeOptions,
  ) {
    this.layout = layoutOf(f);
    const { generators, boxes } = this.layout;
    const changes = changesOf(options);
    this.changeIn = changes.ob(f.dom);
    this.changeOut = changes.ob(f.cod);
    this.uses = histogram(boxes, generators.length);
    this.lenses = generators.map((g) => halvesOf(g, lenses, half, changes));
    this.residualWidths = Uint32Array.from(this.lenses, ({ residual }) => widthOf(residual));
    this.start = bundleStarts(f, changes);
  }

  /** The residuals of all boxes, in order. */
  residual(): Ob {
    return tensorObs(Array.from(this.layout.boxes, (label) => this.lenses[label].residual));
  }

  /** A writer with two pieces for each label: at 2 × label the forward half of its lens, and after that the other half. */
  writer(dom: Ob, parts: Parts): Writer {
    const pieces = this.lenses.flatMap(({ forward, other }, label): Piece[] => [
      { diagram: forward, uses: parts === "other" ? 0 : this.uses[label] },
      { diagram: other, uses: parts === "forward" ? 0 : this.uses[label] },
    ]);
    return new Writer(dom, pieces);
  }

  /** The forward halves, in order, on the writer's first inputs. */
  forward(writer: Writer): { outputs: Uint32Array; residuals: Uint32Array } {
    const { f, residualWidths: kept, uses } = this;
    const { generators, boxes, reads, outputs } = this.layout;
    const { operands, results } = writer;
    const residuals = allocate(
      Uint32Array,
      kept.reduce((sum, count, label) => sum + count * uses[label], 0),
    );
    const image = allocate(Uint32Array, f.size);
    fillCounting(image, 0, f.arity, 0);
    for (let b = 0, v = f.arity, p = 0, r = 0; b < boxes.length; b++) {
      const label = boxes[b];
      const { arity, coarity } = generators[label];
      for (let port = 0; port < arity; port++) operands[port] = image[reads[p++]];
      writer.write(2 * label);
      for (let port = 0; port < coarity; port++) image[v + 1 + port] = results[port];
      for (let i = 0; i < kept[label]; i++) residuals[r++] = results[coarity + i];
      v += 1 + coarity;
    }
    return { outputs: outputs.map((w) => image[w]), residuals };
  }

  /** The backward halves, last box first. The change of the outputs is the wires from `first` on. Gives that of the inputs. */
  backward(writer: Writer, residuals: Uint32Array, first: number): Uint32Array {
    const { f, residualWidths: kept, start } = this;
    const { generators, boxes, reads, outputs } = this.layout;
    const { operands, results } = writer;
    const change = allocate(Uint32Array, start[f.size]);
    let next = first;
    for (const w of outputs) for (let i = start[w]; i < start[w + 1]; i++) change[i] = next++;
    for (
      let b = boxes.length - 1, v = f.size, p = reads.length, r = residuals.length;
      b >= 0;
      b--
    ) {
      const label = boxes[b];
      const { arity, coarity } = generators[label];
      v -= 1 + coarity;
      p -= arity;
      r -= kept[label];
      let n = 0;
      for (; n < kept[label]; n++) operands[n] = residuals[r + n];
      for (let i = start[v]; i < start[v + 1 + coarity]; i++) operands[n++] = change[i];
      writer.write(2 * label + 1);
      for (let port = 0, k = 0; port < arity; port++)
        for (let i = start[reads[p + port]]; i < start[reads[p + port] + 1]; i++)
          change[i] = results[k++];
    }
    return change.subarray(0, start[f.arity]);
  }

  /** The tangents, in order. The change of the inputs is the wires from `first` on. Gives that of the outputs. */
  tangent(writer: Writer, residuals: Uint32Array, first: number): Uint32Array {
    const { f, residualWidths: kept, start } = this;
    const { generators, boxes, reads, outputs } = this.layout;
    const { operands, results } = writer;
    const change = allocate(Uint32Array, start[f.size]);
    fillCounting(change, 0, start[f.arity], first);
    const gather = (w: number, target: Uint32Array, at: number): number => {
      for (let i = start[w]; i < start[w + 1]; i++) target[at + i - start[w]] = change[i];
      return at + start[w + 1] - start[w];
    };
    for (let b = 0, v = f.arity, p = 0, r = 0; b < boxes.length; b++) {
      const label = boxes[b];
      const { arity, coarity } = generators[label];
      let n = 0;
      while (n < kept[label]) operands[n++] = residuals[r++];
      for (let port = 0; port < arity; port++) n = gather(reads[p++], operands, n);
      writer.write(2 * label + 1);
      for (let i = start[v]; i < start[v + 1 + coarity]; i++) change[i] = results[i - start[v]];
      v += 1 + coarity;
    }
    const result = allocate(Uint32Array, widthOf(this.changeOut));
    outputs.reduce((at, w) => gather(w, result, at), 0);
    return result;
  }
}

function bundleStarts(f: Har, changes: TypeMap): Uint32Array {
  const { generators, boxes } = layoutOf(f);
  const widthAt = (ob: Ob, port: number): number => widthOf(changes.sort(sortAt(ob, port)));
  const widths = generators.map((g) =>
    Array.from({ length: g.coarity }, (_, port) => widthAt(g.cod, port)),
  );
  const start = allocate(Uint32Array, f.size + 1);
  start[0] = 0;
  for (let w = 0; w < f.arity; w++) start[w + 1] = start[w] + widthAt(f.dom, w);
  for (let b = 0, v = f.arity; b < boxes.length; b++) {
    const ports = widths[boxes[b]];
    start[v + 1] = start[v++];
    for (let port = 0; port < ports.length; port++, v++) start[v + 1] = start[v] + ports[port];
  }
  return start;
}
