import { HarpstringError } from "@harpstring/sparse";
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
  checkCounts(layout);
  checkWires(layout, f.size);
  if (hasSorts(layout) || typeof layout.cod !== "number") checkSorts(layout, f.size);
  if (layout.numbering) checkNumbering(layout.numbering, f.size);
}

function checkCounts({ dom, cod, generators, boxes, reads, outputs }: Layout): void {
  let ports = 0;
  let wires = widthOf(dom);
  for (let b = 0; b < boxes.length; b++) {
    if (boxes[b] >= generators.length) invalid(`box ${b} has no generator`);
    ports += generators[boxes[b]].arity;
    wires += generators[boxes[b]].coarity;
  }
  if (ports !== reads.length)
    invalid(`its boxes have ${counted(ports, "input")}, but read ${counted(reads.length, "wire")}`);
  if (outputs.length !== widthOf(cod))
    invalid(`its type has ${counted(widthOf(cod), "output")}, not ${outputs.length}`);
  if (wires !== ports + outputs.length)
    invalid(
      `each wire must be read once, but it has ${counted(wires, "wire")} and ${counted(ports + outputs.length, "read")}`,
    );
}

/** There are as many reads as wires, so if each read finds a wire that is still open, none is left over. */
function checkWires({ dom, generators, boxes, reads, outputs }: Layout, size: number): void {
  const isOpen = new Uint8Array(size).fill(1, 0, widthOf(dom));
  for (let b = 0, v = widthOf(dom), p = 0; b < boxes.length; b++) {
    const { name, arity, coarity } = generators[boxes[b]];
    for (const end = p + arity; p < end; p++) {
      if (isOpen[reads[p]] !== 1) notOpen(reads[p], `${JSON.stringify(name)} (node ${v})`);
      isOpen[reads[p]] = 0;
    }
    for (const end = ++v + coarity; v < end; v++) isOpen[v] = 1;
  }
  for (let i = 0; i < outputs.length; i++) {
    if (isOpen[outputs[i]] !== 1) notOpen(outputs[i], `output ${i}`);
    isOpen[outputs[i]] = 0;
  }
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
