/** The formats in which a diagram can be written, and the endings of their files. Longer endings come first. */
export const DIAGRAM_FORMATS = {
  aig: [".aig"],
  aag: [".aag"],
  blif: [".blif"],
  bench: [".bench"],
  bristol: [".bristol", ".txt"],
  verilog: [".v"],
  hstr: [".hstr"],
  "open-hypergraph": [".oh.json"],
  json: [".json"],
} as const;

export const PICTURE_FORMATS = {
  svg: [".svg"],
  tikz: [".tikz", ".tex"],
  dot: [".dot", ".gv"],
} as const;

export type DiagramFormat = keyof typeof DIAGRAM_FORMATS;

/** The formats that hold any diagram or hypergraph, and nothing beside it. */
export type BareFormat = "hstr" | "json" | "open-hypergraph";

export function isBare(format: string): format is BareFormat {
  return format === "hstr" || format === "json" || format === "open-hypergraph";
}

export const INPUT_FORMATS = [
  "aig",
  "aag",
  "blif",
  "bench",
  "bristol",
  "yosys-json",
  "hstr",
  "open-hypergraph",
  "json",
  "chyp",
] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** The format to write: the one that was named, or else that of the file's ending. */
export function formatFor<Format extends string>(
  formats: Readonly<Record<Format, readonly string[]>>,
  { out, to }: { out: string; to?: Format },
): Format {
  const entries = Object.entries<readonly string[]>(formats);
  const format =
    to ??
    entries.find(([, endings]) =>
      endings.some((ending) => out.toLowerCase().endsWith(ending)),
    )?.[0];
  if (format) return format as Format;
  throw new Error(
    `cannot tell a format from "${out}": end it in ${entries.flatMap(([, endings]) => endings).join(", ")}, or use --to.`,
  );
}
