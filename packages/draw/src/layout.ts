import { BOUNDARY, type Wiring } from "@harpstring/har/internal";
import type { ELK, ElkExtendedEdge, ElkNode } from "elkjs/lib/elk-api.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly width: number;
  /** The top left corner of each generator, by node. */
  readonly corners: ReadonlyMap<number, Point>;
  /** The corners of each wire, which changes height only between columns. By node. */
  readonly routes: ReadonlyMap<number, readonly Point[]>;
}

/** The distance between neighbouring ports. */
export const PITCH = 24;

/** How far below the top of a generator port i of `count` is. */
function portOffset(height: number, count: number, i: number): number {
  return height / 2 + PITCH * (i - (count - 1) / 2);
}

const OPTIONS = {
  "elk.algorithm": "layered",
  "elk.direction": "RIGHT",
  "elk.edgeRouting": "POLYLINE",
  "elk.separateConnectedComponents": "false",
  "elk.padding": "[top=0,left=0,bottom=0,right=0]",
  "elk.randomSeed": "1",
  "elk.spacing.nodeNode": "12",
  "elk.spacing.edgeNode": "12",
  "elk.spacing.edgeEdge": "16",
  "elk.layered.spacing.nodeNodeBetweenLayers": "32",
  "elk.layered.spacing.edgeNodeBetweenLayers": "16",
  "elk.layered.spacing.edgeEdgeBetweenLayers": "10",
};

let engine: Promise<ELK> | undefined;

/** ELK is large, so it loads on first use. */
function loadEngine(): Promise<ELK> {
  engine ??= import("elkjs/lib/elk.bundled.js").then(({ default: Elk }) => {
    // Inside a Web Worker, ELK takes the worker for its own and replaces `onmessage` as it starts.
    const scope = globalThis as { onmessage?: unknown };
    const { onmessage } = scope;
    const elk = new Elk();
    if (scope.onmessage !== onmessage) scope.onmessage = onmessage;
    return elk;
  });
  return engine;
}

/** Places the generators in columns. Each side of the boundary is one tall node, so that its wires keep their order. */
export async function layOut(graph: Wiring, sizes: ReadonlyMap<number, Size>): Promise<Layout> {
  const node = (id: string, size: Size, ins: number, outs: number, layer = "NONE"): ElkNode => ({
    id,
    width: size.width,
    height: size.height,
    layoutOptions: {
      "elk.portConstraints": "FIXED_POS",
      "elk.layered.layering.layerConstraint": layer,
    },
    ports: [ins, outs].flatMap((count, side) =>
      Array.from({ length: count }, (_, i) => ({
        id: `${id}${side ? ">" : "<"}${i}`,
        x: side * size.width,
        y: portOffset(size.height, count, i),
        width: 0,
        height: 0,
        layoutOptions: { "elk.port.side": side ? "EAST" : "WEST" },
      })),
    ),
  });
  const { inputs, outputs, diagram } = graph;
  const boxes = [...sizes.keys()];
  if (boxes.length === 0) return bareWires(graph);
  const children = boxes.map((v) =>
    node(`${v}`, sizes.get(v) as Size, graph.arity(v), graph.coarity(v)),
  );
  if (inputs.length > 0)
    children.push(
      node("in", { width: 0, height: PITCH * inputs.length }, 0, inputs.length, "FIRST_SEPARATE"),
    );
  if (outputs.length > 0)
    children.push(
      node("out", { width: 0, height: PITCH * outputs.length }, outputs.length, 0, "LAST_SEPARATE"),
    );

  const edges: ElkExtendedEdge[] = [];
  for (let w = 0; w < diagram.size; w++) {
    if (!graph.isWire(w)) continue;
    const source =
      graph.producer(w) === BOUNDARY
        ? `in>${inputs.indexOf(w)}`
        : `${graph.producer(w)}>${graph.producerPort(w)}`;
    const target =
      graph.consumer(w) === BOUNDARY
        ? `out<${outputs.indexOf(w)}`
        : `${graph.consumer(w)}<${graph.consumerPort(w)}`;
    edges.push({ id: `w${w}`, sources: [source], targets: [target] });
  }

  const result: ElkNode = await (await loadEngine()).layout({
    id: "diagram",
    layoutOptions: OPTIONS,
    children,
    edges,
  });

  return {
    width: result.width ?? 0,

    corners: new Map(
      boxes.map((v, i) => [v, { x: result.children?.[i].x ?? 0, y: result.children?.[i].y ?? 0 }]),
    ),
    routes: new Map(
      (result.edges ?? []).map(({ id, sections: [s] = [] }) => [
        Number(id.slice(1)),
        [s.startPoint, ...(s.bendPoints ?? []), s.endPoint],
      ]),
    ),
  };
}

/** With no generator there is nothing to place. */
function bareWires({ inputs, outputs }: Wiring): Layout {
  const width = Math.min(inputs.length, 1) * PITCH * (2 + Math.sqrt(inputs.length));
  const route = (w: number, i: number): Point[] => [
    { x: 0, y: PITCH * inputs.indexOf(w) },
    { x: width, y: PITCH * i },
  ];
  return {
    width,
    corners: new Map(),
    routes: new Map(Array.from(outputs, (w, i) => [w, route(w, i)])),
  };
}
