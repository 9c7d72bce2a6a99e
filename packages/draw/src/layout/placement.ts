// Where everything lies across the flow. Each port of a vertex that stretches is a pin of its own, and any other item is one
// pin. Level segments join pins into rigid strands, and springs then place the strands.
import type { Layered, Side } from "./layered.js";
import { CIRCUIT_PITCH, PITCH, type Room } from "./room.js";
import { type Pin, Springs } from "./springs.js";
import { levelSegments } from "./straight.js";

/** By segment, the height of each end. By vertex, that of its centre, which is all there is to know of one with no port. */
export interface Heights {
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly centres: Float64Array;
}

/** The strength of each kind of spring. */
const SYMMETRY = 1;
const CLOSE_PORTS = 0.1;
const BENT_WIRE = 0.05;
const CLOSE_NEIGHBOURS = 0.004;

/** `leastGaps` may ask for more room after some ends of the boundary, by vertex. */
export function place(
  layered: Layered,
  rooms: readonly Room[],
  leastGaps?: ReadonlyMap<number, number>,
): Heights {
  return new Placement(layered, rooms).solve(leastGaps);
}

class Placement {
  private readonly firstPin: Int32Array;
  /** By pin. */
  private readonly strand: Int32Array;
  private readonly offset: Float64Array;
  /** By segment. */
  private readonly isLevel: Uint8Array;
  private readonly springs: Springs;

  constructor(
    private readonly layered: Layered,
    private readonly rooms: readonly Room[],
  ) {
    const { layers, layerOf, left, right } = layered;
    this.firstPin = new Int32Array(layerOf.length + 1);
    for (let i = 0; i < layerOf.length; i++)
      this.firstPin[i + 1] =
        this.firstPin[i] +
        (rooms[i]?.stretches ? rooms[i].inputs.length + rooms[i].outputs.length : 1);
    this.strand = new Int32Array(this.firstPin[layerOf.length]).fill(-1);
    this.offset = new Float64Array(this.strand.length);

    this.isLevel = new Uint8Array(left.item.length);

    const position = new Int32Array(layerOf.length);
    for (const layer of layers) for (let i = 0; i < layer.length; i++) position[layer[i]] = i;
    const pinAt =
      (side: Side) =>
      (s: number): number =>
        this.pinNumber(side.item[s], side === left, side.port[s]);
    const pins = [pinAt(left), pinAt(right)] as const;
    let strands = 0;
    for (const [gap, layer] of layers.entries()) {
      for (const item of layer)
        for (let pin = this.firstPin[item]; pin < this.firstPin[item + 1]; pin++)
          if (this.strand[pin] < 0) this.strand[pin] = strands++;
      for (const s of levelSegments(layered, gap, position, pins)) {
        this.isLevel[s] = 1;
        const [strand, offset] = this.end(left, s);
        this.offset[pins[1](s)] = offset - this.end(right, s)[1];
        this.strand[pins[1](s)] = strand;
      }
    }
    this.springs = new Springs(strands);
  }

  private pinNumber(item: number, isOutput: boolean, port: number): number {
    const room = this.rooms[item];
    return this.firstPin[item] + (room?.stretches ? port + (isOutput ? room.inputs.length : 0) : 0);
  }

  private port(item: number, isOutput: boolean, port: number): Pin {
    const room = this.rooms[item];
    const pin = this.pinNumber(item, isOutput, port);
    const within =
      room && !room.stretches ? ((isOutput ? room.outputs : room.inputs)[port] ?? 0) : 0;
    return [this.strand[pin], this.offset[pin] + within];
  }

  private end(side: Side, s: number): Pin {
    return this.port(side.item[s], side === this.layered.left, side.port[s]);
  }

  /** The first or the last port on each side that has any. */
  private outermost(item: number, isLast: boolean): Pin[] {
    const room = this.rooms[item];
    if (!room || room.inputs.length + room.outputs.length === 0) return [this.port(item, false, 0)];
    return [room.inputs, room.outputs].flatMap(({ length }, side) =>
      length > 0 ? [this.port(item, side === 1, isLast ? length - 1 : 0)] : [],
    );
  }

  solve(leastGaps?: ReadonlyMap<number, number>): Heights {
    const { layered, rooms, springs } = this;
    const { graph, layers, left, right } = layered;
    const half = (graph.isSchematic ? CIRCUIT_PITCH : PITCH) / 2;
    const keepApart = (upper: Pin, lower: Pin, gap: number, weight: number): void => {
      const isNew = springs.separate(upper, lower, gap);
      if (isNew || weight > CLOSE_NEIGHBOURS)
        springs.pull(
          [
            [1, lower],
            [-1, upper],
          ],
          gap,
          weight,
        );
    };
    // Two long wires are neighbours in layer after layer, and once is enough. This has the last strand that each was seen above.
    const lastBelow = new Int32Array(this.strand.length).fill(-1);
    for (const layer of layers) {
      for (let i = 1; i < layer.length; i++) {
        const a = layer[i - 1];
        const b = layer[i];
        if (a >= rooms.length && b >= rooms.length) {
          const upper = this.strand[this.firstPin[a]];
          const lower = this.strand[this.firstPin[b]];
          if (lastBelow[upper] === lower) continue;
          lastBelow[upper] = lower;
        }
        const gap = Math.max(
          (rooms[a]?.below ?? half) + (rooms[b]?.above ?? half),
          leastGaps?.get(a) ?? 0,
        );
        for (const upper of this.outermost(a, true))
          for (const lower of this.outermost(b, false))
            keepApart(upper, lower, gap, CLOSE_NEIGHBOURS);
      }
    }
    for (const [v, { stretches, inputs, outputs }] of rooms.entries()) {
      if (!stretches) continue;
      for (const [side, ports] of [inputs, outputs].entries())
        for (let k = 1; k < ports.length; k++)
          keepApart(
            this.port(v, side === 1, k - 1),
            this.port(v, side === 1, k),
            ports[k] - ports[k - 1],
            CLOSE_PORTS,
          );
      if (inputs.length === 0 || outputs.length === 0) continue;
      // The middle of its inputs is level with that of its outputs.
      const ends = [false, true].flatMap((isLast) =>
        this.outermost(v, isLast).map((pin, side) => [side - 0.5, pin] as const),
      );
      springs.pull(ends, 0, SYMMETRY, true);
    }
    for (let s = 0; s < left.item.length; s++) {
      if (this.isLevel[s]) continue;
      const [a, b] = [this.end(left, s), this.end(right, s)];
      if (a[0] !== b[0])
        springs.pull(
          [
            [1, a],
            [-1, b],
          ],
          0,
          BENT_WIRE,
        );
    }

    const solved = springs.solve();
    const heightOf = ([strand, offset]: Pin): number => solved[strand] + offset;
    const heights = (side: Side): Float64Array =>
      Float64Array.from(side.item, (_, s) => heightOf(this.end(side, s)));
    const centres = Float64Array.from(rooms, (_, v) =>
      heightOf([this.strand[this.firstPin[v]], this.offset[this.firstPin[v]]]),
    );
    return { left: heights(left), right: heights(right), centres };
  }
}
