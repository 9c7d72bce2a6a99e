import { HarpstringError, type Naturals } from "@harpstring/sparse";
import { counted } from "@harpstring/sparse/internal";
import { type Har, type Layout, layoutOf } from "./har.js";
import { showSort } from "./messages.js";
import { hasSorts, labelNodes } from "./node-labels.js";
import { type Ob, type Sort, sortAt, widthOf } from "./ob.js";

export function invalid(condition: string): never {
  throw new HarpstringError("INVALID_DIAGRAM", `Not a valid diagram: ${condition}.`);
}

/**
 * Throws, naming the condition, unless `f` meets the whole definition of a HAR: each wire is read
 * exactly once, after it is made, at its own sort. O(size).
 */
export function validate(f: Har): void {
  const layout = layoutOf(f);
  checkWires(layout, f.size);
  if (hasSorts(layout) || typeof layout.cod !== "number") checkSorts(layout, f.size);
  if (layout.numbering) checkNumbering(layout.numbering, f.size);
}

/**
 * A wire is open from when it is made until it is read. Every read must find an open wire. The size counts a
 * wire for each read, so a wire that is never read makes the boxes overrun it.
 */
function checkWires({ dom, cod, generators, boxes, reads, outputs }: Layout, size: number): void {
  if (widthOf(dom) > size || outputs.length !== widthOf(cod))
    invalid("its type does not fit its arrays");
  const isOpen = new Uint8Array(size).fill(1, 0, widthOf(dom));
  const ports = Int32Array.from(generators.flatMap(({ arity, coarity }) => [arity, coarity]));
  const at = Int32Array.of(widthOf(dom), 0);
  const b = followBoxes(isOpen, boxes, reads, ports, at);
  const [v, p] = at;
  if (b < boxes.length) {
    const g = generators[boxes[b]] ?? invalid(`box ${b} has no generator`);
    if (v + g.coarity >= size || p >= reads.length)
      invalid(`${JSON.stringify(g.name)} (node ${v}) has more wires than are read`);
    notOpen(reads[p], `${JSON.stringify(g.name)} (node ${v})`);
  }
  for (let i = 0; i < outputs.length; i++) {
    if (isOpen[outputs[i]] !== 1) notOpen(outputs[i], `output ${i}`);
    isOpen[outputs[i]] = 0;
  }
  if (p < reads.length)
    invalid(`its boxes have ${counted(p, "input")}, but it has ${counted(reads.length, "read")}`);
}

/**
 * Goes through the boxes until one is at fault, and gives its number. `ports` has each label's arity
 * and coarity, and `at` gets the position and the read at which it stopped.
 */
function followBoxes(
  isOpen: Uint8Array,
  boxes: Naturals,
  reads: Uint32Array,
  ports: Int32Array,
  at: Int32Array,
): number {
  let v = at[0];
  let p = 0;
  let b = 0;
  search: for (; b < boxes.length; b++) {
    const label = 2 * boxes[b];
    if (label >= ports.length || v + ports[label + 1] >= isOpen.length) break;
    for (const end = p + ports[label]; p < end; p++) {
      const w = reads[p];
      if (isOpen[w] !== 1) break search;
      isOpen[w] = 0;
    }
    for (const end = ++v + ports[label + 1]; v < end; v++) isOpen[v] = 1;
  }
  at[0] = v;
  at[1] = p;
  return b;
}

function notOpen(node: number, reader: string): never {
  invalid(`${reader} reads node ${node}, which is not an earlier wire, or has been read already`);
}

function checkSorts(layout: Layout, size: number): void {
  const { generators, boxes, reads, outputs, cod } = layout;
  const { labels, labelOf } = labelNodes(layout, size);
  const check = (wires: Uint32Array, from: number, ob: Ob, name: string | null): void => {
    for (let port = 0; port < widthOf(ob); port++) {
      const sort = labels[labelOf[wires[from + port]]] as Sort;
      if (sort === sortAt(ob, port)) continue;
      const reader = name === null ? `output ${port}` : `input ${port} of ${JSON.stringify(name)}`;
      invalid(
        `wire ${wires[from + port]} has sort ${showSort(sort)}, but ${reader} has sort ${showSort(sortAt(ob, port))}`,
      );
    }
  };
  for (let b = 0, p = 0; b < boxes.length; p += generators[boxes[b++]].arity)
    check(reads, p, generators[boxes[b]].dom, generators[boxes[b]].name);
  check(outputs, 0, cod, null);
}

function checkNumbering(numbering: Uint32Array, size: number): void {
  if (numbering.length !== size)
    invalid(`it has ${counted(size, "node")}, but numbers ${numbering.length}`);
  const isTaken = new Uint8Array(size);
  for (let i = 0; i < size; i++) {
    if (isTaken[numbering[i]] !== 0)
      invalid(`the node number ${numbering[i]} is out of range, or used twice`);
    isTaken[numbering[i]] = 1;
  }
}
