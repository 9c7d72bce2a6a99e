import { allocate } from "@harpstring/sparse/internal";
import type { Network } from "./network.js";
import { type Machine, machineFor, type Needs } from "./product.js";
import type { Schedule } from "./schedule.js";
import type { Arithmetic } from "./semirings.js";
import { entriesIn } from "./tensors.js";
import { type Factor, NONE } from "./tree.js";

/** A tensor in memory. Its entry for some values of its wires is at the address, plus each value times its stride. */
interface View {
  readonly address: number;
  readonly wires: readonly number[];
  readonly strides: readonly number[];
}

/** Memory holds the number 1, then each generator's tensor, and then the two stacks. */
export function needsOf(network: Network, schedule: Schedule, { parts }: Arithmetic): Needs {
  const given = network.shapes.reduce((sum, shape) => sum + entriesIn(shape), 1);
  return {
    numbers: parts * (given + schedule.stackEntries),
    offsets: parts * schedule.mostOffsets,
    depth: parts * schedule.mostDepth,
  };
}

/** The entries of the network's tensor, given those of each label. No wire has dimension 0. */
export function run(
  network: Network,
  schedule: Schedule,
  arithmetic: Arithmetic,
  tensors: readonly ArrayLike<number>[],
): Float64Array {
  const { parts, name } = arithmetic;
  const machine = machineFor(name, needsOf(network, schedule, arithmetic));
  const { numbers } = machine;
  numbers.set([arithmetic.one, 0].slice(0, parts));
  let bottom = parts;
  const addresses = tensors.map((tensor) => {
    numbers.set(tensor, bottom);
    bottom += tensor.length;
    return bottom - tensor.length;
  });

  const made: View[] = [];
  const take = (factor: Factor): View => {
    if (factor.left) return made.pop() as View;
    if (factor.box === NONE)
      return { address: 0, wires: factor.wires, strides: factor.wires.map(() => 0) };
    return viewOf(
      network,
      addresses[network.layout.boxes[factor.box]],
      network.axesOf(factor.box),
      parts,
    );
  };
  for (const { product, left, right, stack, below } of schedule.steps) {
    const [b, a] = [take(right), take(left)];
    const length = parts * product.entries;
    const c = stack === 0 ? bottom + parts * below : numbers.length - parts * below - length;
    // The second operand is copied before it is multiplied, so that should be the smaller.
    const [large, small] = left.entries >= right.entries ? [a, b] : [b, a];
    made.push(
      viewOf(network, c, multiply(network, machine, parts, large, small, product.wires, c), parts),
    );
    // Booleans are multiplied as numbers, and any sum but 0 is true.
    if (name === "boolean")
      for (let i = c; i < c + length; i++) numbers[i] = Math.min(numbers[i], 1);
  }
  return spread(network, numbers, take(schedule.root), arithmetic);
}

/** A row-major tensor with these axes. If a wire has several axes, only their diagonal is seen. */
function viewOf(
  { dimensions }: Network,
  address: number,
  axes: readonly number[],
  parts: number,
): View {
  const [wires, strides]: number[][] = [[], []];
  for (let i = axes.length - 1, stride = parts; i >= 0; stride *= dimensions[axes[i--]]) {
    if (dimensions[axes[i]] === 1) continue;
    const known = wires.indexOf(axes[i]);
    if (known >= 0) strides[known] += stride;
    else {
      wires.push(axes[i]);
      strides.push(stride);
    }
  }
  return { address, wires: wires.reverse(), strides: strides.reverse() };
}

const strideOf = ({ wires, strides }: View, w: number): number => strides[wires.indexOf(w)] ?? 0;

/** Writes the product, which keeps these wires, at c. Gives its axes. */
function multiply(
  network: Network,
  machine: Machine,
  parts: number,
  a: View,
  b: View,
  kept: readonly number[],
  c: number,
): number[] {
  const [batch, row, column, summed]: number[][] = [[], [], [], []];
  for (const w of a.wires) (!kept.includes(w) ? summed : b.wires.includes(w) ? batch : row).push(w);
  for (const w of b.wires) if (!a.wires.includes(w)) (kept.includes(w) ? column : summed).push(w);
  let end = 0;
  const list = (wires: readonly number[], view: View, lastAxis: number): number => {
    const count = listOffsets(network, machine.tables, end, wires, view, lastAxis);
    end += count;
    return count;
  };
  const [batches] = [list(batch, a, 1), list(batch, b, 1)];
  const [rows, columns] = [list(row, a, 1), list(column, b, parts)];
  const [depth] = [list(summed, a, parts), list(summed, b, parts)];
  machine.multiply({ a: a.address, b: b.address, c, batches, rows, columns, depth });
  return batch.concat(row, column);
}

/** Writes the offset in `view` of every value of these wires, and of a last axis of stride 1, in row-major order. Gives their count. */
function listOffsets(
  { dimensions }: Network,
  table: Int32Array,
  start: number,
  wires: readonly number[],
  view: View,
  lastAxis: number,
): number {
  let count = lastAxis;
  for (let i = 0; i < count; i++) table[start + i] = i;
  for (let axis = wires.length - 1; axis >= 0; axis--) {
    const stride = strideOf(view, wires[axis]) | 0;
    const total = (count * dimensions[wires[axis]]) | 0;
    for (let i = start + count; i < start + total; i++) table[i] = table[i - count] + stride;
    count = total;
  }
  return count;
}

/** Gives a tensor the boundary's axes. Where a wire has several, all off their diagonal is zero. */
function spread(
  network: Network,
  numbers: Float64Array,
  source: View,
  { parts, zero }: Arithmetic,
): Float64Array {
  const boundary = network.boundary();
  const result = allocate(Float64Array, parts * network.entries(boundary)).fill(zero);
  const target = viewOf(network, 0, boundary, parts);
  const dimensions = target.wires.map((w) => network.dimensions[w]);
  const strides = target.wires.map((w) => strideOf(source, w));
  // The wires' values count up like the wheels of an odometer.
  const values = new Float64Array(dimensions.length);
  for (let from = source.address, to = 0, axis = 0; axis >= 0; ) {
    for (let part = 0; part < parts; part++) result[to + part] = numbers[from + part];
    for (axis = dimensions.length - 1; axis >= 0; axis--) {
      const step = values[axis] + 1 < dimensions[axis] ? 1 : -values[axis];
      values[axis] += step;
      from += step * strides[axis];
      to += step * target.strides[axis];
      if (step === 1) break;
    }
  }
  return result;
}
