import type { Har } from "@harpstring/har";
import type { Hypergraph } from "@harpstring/hypergraph";
import { wrongArgument } from "@harpstring/sparse/internal";
import { graphOf } from "./graph/from-diagram.js";
import { colouring, type DrawOptions, requireOptions } from "./options.js";
import { printable } from "./text/measure.js";
import { escapeXml } from "./text/xml.js";

/** For an HTML-like label, in which Graphviz still reads `\N` and its kin. */
function escapeLabel(text: string): string {
  return escapeXml(printable(text)).replaceAll("\\", "\\\\").replaceAll("]", "&#93;") || " ";
}

const TABLE = 'cellborder="0" cellspacing="0" cellpadding="2"';
const MARKED = 'color="#d1420a" penwidth=2.5';

/** Where on one side of a dot a port is. */
function compass(port: number, count: number): string {
  return count === 1 ? "" : port === 0 ? "n" : port === count - 1 ? "s" : "";
}

/** A column of cells that wires can attach to. */
function column(prefix: string, texts: readonly string[]): string {
  const rows = texts.map(
    (text, i) => `<tr><td port="${prefix}${i}" height="20">${escapeLabel(text)}</td></tr>`,
  );
  return `<table border="0" ${TABLE}>${rows.join("")}</table>`;
}

/**
 * One diagram for Graphviz, left to right with its ports in order. It has only boxes and dots, and no mathematics. O(size).
 *
 * @example
 * import { toDot } from "harpstring/draw";
 * import { generator, singleton } from "harpstring/har";
 * console.log(toDot(singleton(generator("f", 1, 1))).startsWith("digraph")); // true
 */
export function toDot(f: Har | Hypergraph, options: DrawOptions = {}): string {
  if (f?.kind !== "har" && f?.kind !== "hypergraph") throw wrongArgument("a diagram", f);
  requireOptions(options);
  const { vertices, edges, inputs, outputs } = graphOf(f, options, colouring(options));
  const lines = [
    "rankdir=LR",
    "ranksep=0.7",
    'node [shape=plain fontname="Helvetica"]',
    'edge [arrowhead=none fontname="Helvetica" fontsize=10]',
  ];
  /** For each vertex, the name of a port on its left or on its right. */
  const portNames: ((port: number, side: "w" | "e") => string)[] = [];

  for (const [id, rank, ends] of [
    ["inputs", "source", inputs],
    ["outputs", "sink", outputs],
  ] as const) {
    if (ends.length === 0) continue;
    lines.push(
      `{ rank=${rank}; ${id} [label=<${column(
        "p",
        ends.map((v) => vertices[v].label?.text ?? ""),
      )}>] }`,
    );
    for (const [i, v] of ends.entries()) portNames[v] = (_, side) => `${id}:p${i}:${side}`;
  }

  for (const [v, { shape, arity, coarity, box, wire }] of vertices.entries()) {
    if (shape === "port") continue;
    const { name = "", fill = wire?.colour, text = "#000000" } = box ?? {};
    const id = `n${(box ?? wire)?.node}${box ? "" : `_${v}`}`;
    const isDot = shape !== "box" && shape !== "triangle";
    portNames[v] = (port, side) =>
      `${id}:${isDot ? compass(port, side === "w" ? arity : coarity) : `${side === "w" ? "i" : "o"}${port}:`}${side}`;
    const ports = (prefix: string, count: number): string =>
      count > 0 ? `<td>${column(prefix, Array(count).fill(""))}</td>` : "";
    const cells = `${ports("i", arity)}<td><font color="${text}">${escapeLabel(name)}</font></td>${ports("o", coarity)}`;
    const body = isDot
      ? `shape=circle width=${shape === "bend" ? 0.01 : 0.12} fixedsize=true label="" style=filled fillcolor="${fill ?? "#000000"}"`
      : `label=<<table style="rounded" bgcolor="${fill ?? "#f3f5f8"}" cellborder="0" cellspacing="0" cellpadding="0"><tr>${cells}</tr></table>>`;
    lines.push(`${id} [${body}${(box ?? wire)?.isHighlighted ? ` ${MARKED}` : ""}]`);
  }

  for (const { from, fromPort, to, toPort, wire, label } of edges) {
    const colour = wire.isHighlighted ? MARKED : wire.colour && `color="${wire.colour}"`;
    const attributes = [label && `label=<${escapeLabel(label.text)}>`, colour]
      .filter(Boolean)
      .join(" ");
    lines.push(
      `${portNames[from](fromPort, "e")} -> ${portNames[to](toPort, "w")}${attributes && ` [${attributes}]`}`,
    );
  }
  return `digraph {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
