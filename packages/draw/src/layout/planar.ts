// Whether a graph can be drawn with no crossing, with its ports in the order that they have; and if so, how. The method is
// that of upward planar drawings, by Bertolazzi, Di Battista, Liotta and Mannino.
//
// The order of the ports fixes the faces. On the way round a face, the direction changes at each switch. A switch is small
// if it lies between two ports on one side of a vertex, and large if it goes round the back of a state or an effect:
//
//        ╭──                ╭────╮
//      ──● small            │ ◁──┼── large
//        ╰──                ╰────╯
//
// There is a drawing just if each inner face has two more small switches than large. Invisible edges then tie every state
// to a vertex before it, and every effect to one after it. Any layers that respect those can be ordered with no crossing.
import { UnionFind } from "@harpstring/sparse/internal";
import { edgesAt, type Graph } from "../graph/graph.js";

export const INVISIBLE = -1;

export interface Link {
  readonly from: number;
  readonly to: number;
  /** The graph's edge, or INVISIBLE. */
  readonly edge: number;
}

/** By vertex, the links that leave it, from the top down. Two further vertices come last: one before all others, and one after. */
export type Embedding = readonly Link[][];

interface Switch {
  readonly vertex: number;
  readonly isLarge: boolean;
  /** The link by which the way round goes on, if that is forwards. So this is null at a switch that links enter. */
  readonly onwards: Link | null;
}

/** The graph in a frame, which keeps the order of its boundary. */
class Framed {
  readonly leaving: Link[][];
  readonly entering: Link[][];
  readonly first: number;

  constructor(graph: Graph) {
    const links = graph.edges.map(({ from, to }, edge) => ({ from, to, edge }));
    const listed = (end: "from" | "to"): Link[][] =>
      [...edgesAt(graph, end), [], []].map((list) => list.map((e) => links[e]));
    [this.leaving, this.entering] = [listed("from"), listed("to")];
    this.first = graph.vertices.length;
    const last = this.first + 1;
    this.link(this.first, last);
    for (const v of graph.inputs) this.link(this.first, v);
    for (const v of graph.outputs) this.link(v, last);
    this.link(this.first, last);
  }

  link(from: number, to: number, place = this.leaving[from].length): void {
    const link = { from, to, edge: INVISIBLE };
    this.leaving[from].splice(place, 0, link);
    this.entering[to].push(link);
  }

  /** Adds a link from the first vertex, just inside the bottom of the frame. */
  anchor(v: number): void {
    this.link(this.first, v, this.leaving[this.first].length - 1);
  }

  /** The switches of each face, in order. Going forwards, a face is below the link. */
  faces(): Switch[][] {
    const { leaving, entering } = this;
    const places = (lists: Link[][]): Map<Link, number> =>
      new Map(lists.flatMap((list) => list.map((link, i) => [link, i] as const)));
    const [placeOut, placeIn] = [places(leaving), places(entering)];
    const unseen = new Set(placeOut.keys());
    const faces: Switch[][] = [];
    for (const start of unseen) {
      const face: Switch[] = [];
      let [link, isForwards] = [start, true];
      do {
        if (isForwards) unseen.delete(link);
        const vertex: number = isForwards ? link.to : link.from;
        const [ins, outs] = [entering[vertex], leaving[vertex]];
        const beside = isForwards
          ? ins[(placeIn.get(link) as number) + 1]
          : outs[(placeOut.get(link) as number) - 1];
        const [through, round] = isForwards ? [outs.at(-1), ins[0]] : [ins[0], outs.at(-1)];
        link = beside ?? through ?? round;
        if (beside || !through) {
          isForwards = !isForwards;
          face.push({ vertex, isLarge: !beside, onwards: isForwards ? link : null });
        }
      } while (link !== start || !isForwards);
      faces.push(face);
    }
    return faces;
  }
}

/** Large switches, less small ones: −2 for an inner face, and 2 for the face round a component. */
const turningOf = (face: readonly Switch[]): number =>
  face.reduce((sum, { isLarge }) => sum + (isLarge ? 1 : -1), 0);

/** Null if the graph cannot be drawn without a crossing. It must be acyclic, with one edge at each port. Nearly O(size). */
export function planarEmbedding(graph: Graph): Embedding | null {
  const framed = new Framed(graph);
  const { leaving, entering, first } = framed;
  for (let v = 0; v < first; v++)
    if (leaving[v].length + entering[v].length === 0) framed.anchor(v);
  const components = new UnionFind(leaving.length);
  for (const { from, to } of leaving.flat()) components.join(from, to);
  const faces = framed.faces();
  const outer = faces.filter((face) => turningOf(face) !== -2);
  const count = leaving.filter((_, v) => components.find(v) === v).length;
  if (outer.length !== count || outer.some((face) => turningOf(face) !== 2)) return null;

  for (const face of outer) {
    const state = face.find(({ isLarge, onwards }) => isLarge && onwards) as Switch;
    if (state.vertex !== first) framed.anchor(state.vertex);
  }
  for (const face of framed.faces()) if (turningOf(face) === -2) tieUp(framed, face);
  return leaving;
}

/** Wherever a large switch is followed by two small ones, a link between the first and the third cuts a plain face off. */
function tieUp(framed: Framed, ring: Switch[]): void {
  // The ring is a queue from `head` on, which turns until two switches are left.
  for (let head = 0; ring.length - head > 2; ) {
    const [x, y, z] = ring.slice(-3);
    if (!x.isLarge || y.isLarge || z.isLarge) ring.push(ring[head++]);
    else {
      if (z.onwards)
        framed.link(z.vertex, x.vertex, framed.leaving[z.vertex].indexOf(z.onwards) + 1);
      else framed.link(x.vertex, z.vertex);
      ring.splice(-3, 2);
    }
  }
}

/** For any acyclic graph: its links in the order of their ports, with each state hung from the first vertex. */
export function plainEmbedding(graph: Graph): Embedding {
  const framed = new Framed(graph);
  for (let v = 0; v < framed.first; v++) if (framed.entering[v].length === 0) framed.anchor(v);
  return framed.leaving;
}
