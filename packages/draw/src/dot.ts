import type { Har } from "@harpstring/har";
import { Wiring } from "@harpstring/har/internal";
import { type DrawOptions, escapeXml, lookOf, printable, requireDrawable } from "./options.js";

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

/** The diagram for Graphviz, left to right with its ports in order. O(size). */
export function toDot(f: Har, options: DrawOptions = {}): string {
  requireDrawable(f, options);
  const graph = new Wiring(f);
  const highlighted = new Set(options.highlight);
  const lines = [
    "rankdir=LR",
    "ranksep=0.7",
    'node [shape=plain fontname="Helvetica"]',
    'edge [arrowhead=none fontname="Helvetica" fontsize=10]',
  ];
  /** Where each wire starts and ends. */
  const starts = new Map<number, string>();
  const ends = new Map<number, string>();

  for (const [id, rank, wires, names, places] of [
    ["inputs", "source", graph.inputs, options.inputNames, starts],
    ["outputs", "sink", graph.outputs, options.outputNames, ends],
  ] as const) {
    if (wires.length === 0) continue;
    lines.push(
      `{ rank=${rank}; ${id} [label=<${column(
        "p",
        Array.from(wires, (_, i) => names?.[i] ?? ""),
      )}>] }`,
    );
    for (const [i, w] of wires.entries())
      places.set(w, `${id}:p${i}:${places === starts ? "e" : "w"}`);
  }

  for (const v of graph.schedule()) {
    const { shape, label, fill, text = "#000000" } = lookOf(graph.generator(v), options);
    const dot = shape === "dot";
    for (let port = 0; port < graph.arity(v); port++)
      ends.set(graph.input(v, port), `n${v}:${dot ? compass(port, graph.arity(v)) : `i${port}:`}w`);
    for (let port = 0; port < graph.coarity(v); port++)
      starts.set(
        graph.output(v, port),
        `n${v}:${dot ? compass(port, graph.coarity(v)) : `o${port}:`}e`,
      );
    const ports = (prefix: string, count: number): string =>
      count > 0 ? `<td>${column(prefix, Array(count).fill(""))}</td>` : "";
    const cells = `${ports("i", graph.arity(v))}<td><font color="${text}">${escapeLabel(label)}</font></td>${ports("o", graph.coarity(v))}`;
    const body = dot
      ? `shape=circle width=0.12 fixedsize=true label="" style=filled fillcolor="${fill ?? "#000000"}"`
      : `label=<<table style="rounded" bgcolor="${fill ?? "#f3f5f8"}" cellborder="0" cellspacing="0" cellpadding="0"><tr>${cells}</tr></table>>`;
    lines.push(`n${v} [${body}${highlighted.has(v) ? ` ${MARKED}` : ""}]`);
  }

  for (const [w, start] of starts) {
    const sort = graph.sort(w);
    const attributes = [
      sort === null ? "" : `label=<${escapeLabel(sort)}>`,
      highlighted.has(w) ? MARKED : "",
    ]
      .join(" ")
      .trim();
    lines.push(`${start} -> ${ends.get(w)}${attributes && ` [${attributes}]`}`);
  }
  return `digraph {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
