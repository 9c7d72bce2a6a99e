import { generatorKey } from "@harpstring/har/internal";
import { Op } from "../kernels/op.js";
import { coneOf } from "./dependencies.js";
import type { Box, Netlist } from "./netlist.js";

/**
 * Gives the literals in `target` that compute what `literals` do in `source`, whose inputs stand for
 * `inputs`. It adds only the gates that those need and that `target` does not have already. O(nets of both).
 */
export function copyCone(
  target: Netlist,
  source: Netlist,
  inputs: readonly number[],
  literals: readonly number[],
): number[] {
  const boxKey = ({ generator }: Box, operands: readonly number[]): string =>
    `${generatorKey(generator)} ${operands}`;
  const gates = new Map<string, number>();
  for (const net of target.defined)
    gates.set(`${target.op[net]} ${target.left[net]} ${target.right[net]}`, 2 * net);
  const boxes = new Map(target.boxes.map((box) => [boxKey(box, box.inputs), box.outputs]));

  const literalOf = new Int32Array(source.nets);
  for (const [i, net] of source.inputs.entries()) literalOf[net] = inputs[i];
  const copied = (literal: number): number => literalOf[literal >> 1] ^ (literal & 1);
  for (const net of coneOf(source, literals)) {
    const op = source.op[net];
    if (op === Op.box) {
      const box = source.boxes[source.left[net]];
      const operands = box.inputs.map(copied);
      const known = boxes.get(boxKey(box, operands));
      const outputs = known ?? box.outputs.map(() => target.fresh());
      if (!known) target.addBox({ generator: box.generator, inputs: operands, outputs });
      for (const [port, output] of box.outputs.entries()) literalOf[output] = 2 * outputs[port];
    } else if (op === Op.alias) literalOf[net] = copied(source.left[net]);
    else if (net > 0 && op > Op.input && op !== Op.port) {
      const [a, b] = [copied(source.left[net]), copied(source.right[net])];
      literalOf[net] = gates.get(`${op} ${a} ${b}`) ?? target.gate(op, a, b);
    }
  }
  return literals.map(copied);
}
