import { type FamilyMeanings, type Generator, generator, HarpstringError } from "@harpstring/har";
import {
  checkedGenerator,
  familyMeaningOf,
  Signature,
  sameType,
  showGenerator,
  showType,
} from "@harpstring/har/internal";
import { type Hypergraph, layoutOf, OpenHypergraph } from "./hypergraph.js";

/** The same boxes and wires, with the inputs as outputs and the outputs as inputs. This is the dagger of open-hypergraphs. O(boundary). */
export function exchange(h: Hypergraph): Hypergraph {
  const layout = layoutOf(h);
  return new OpenHypergraph({ ...layout, inputs: layout.outputs, outputs: layout.inputs });
}

/**
 * The mirror image, as in DisCoPy: the boundaries are exchanged, and each box is reversed. The reverse of
 * f : A → B is f† : B → A, with the same data, and that of f† is f, unless `adjoints` gives another. O(size).
 */
export function dagger(h: Hypergraph, adjoints: FamilyMeanings<Generator> = {}): Hypergraph {
  const { layout } = exchange(h);
  const signature = new Signature();
  const labels = layout.generators.map((g) => signature.intern(adjointOf(g, adjoints)));
  return new OpenHypergraph({
    ...layout,
    generators: signature.labels,
    boxes: layout.boxes.map((label) => labels[label]),
    reads: layout.writes,
    writes: layout.reads,
  });
}

function adjointOf(g: Generator, adjoints: FamilyMeanings<Generator>): Generator {
  let daggers = 0;
  while (g.name.at(-1 - daggers) === "†") daggers++;
  const name = daggers % 2 === 1 ? g.name.slice(0, -1) : `${g.name}†`;
  const adjoint = checkedGenerator(
    familyMeaningOf(adjoints, g) ?? generator(name, g.cod, g.dom, g.data),
  );
  const type = { dom: g.cod, cod: g.dom };
  if (sameType(adjoint, type)) return adjoint;
  throw new HarpstringError(
    "TYPE_MISMATCH",
    `The reverse of ${showGenerator(g)} must have type ${showType(type)}, not ${showType(adjoint)}.`,
  );
}
