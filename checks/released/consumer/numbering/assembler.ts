// The wire numbers that an Assembler hands out, and the diagram that it finishes.
import { Assembler } from "@harpstring/har/wiring";
import { PLAIN } from "../support/diagrams.js";
import { range } from "../support/random.js";
import { trials } from "../support/trials.js";

export const cases = trials({
  add({ random, steps }) {
    const assembler = new Assembler();
    const first = assembler.addInputs(3);
    const open = range(3).map((i) => first + i);
    const handedOut: number[] = [];
    for (const g of range(steps).map(() => random.pick(PLAIN))) {
      if (g.arity > open.length) continue;
      const wires = Uint32Array.from(range(g.arity), () => random.take(open));
      const output = assembler.add(assembler.prepare(g), wires);
      handedOut.push(output);
      open.push(...range(g.coarity).map((port) => output + port));
    }
    return [handedOut, assembler.finish(Uint32Array.from(open))];
  },
  embed({ operand }) {
    const [f, g] = [operand(), operand()];
    const h = operand(g.cod);
    const assembler = new Assembler();
    const [top, bottom] = [assembler.addInputsOf(f), assembler.addInputs(g.dom)];
    const middle = new Uint32Array(g.coarity);
    const outputs = new Uint32Array(f.coarity + h.coarity);
    assembler.embed(g, bottom, middle);
    assembler.embed(h, middle, outputs, f.coarity);
    assembler.embed(f, top, outputs);
    const sorts = Array.from(outputs, (wire) => assembler.sortOf(wire));
    return [top, bottom, middle, sorts, assembler.finish(outputs)];
  },
});
