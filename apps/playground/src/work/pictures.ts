// Drawing, for both workers.
import { beyondPdfLatex, type DrawOptions, type Figure, toSvg, toTikz } from "@harpstring/draw";
import { isHarpstringError } from "@harpstring/har";

export type ExportFormat = "svg" | "tikz";

export interface Exported {
  readonly name: string;
  readonly text: string;
  readonly note?: string;
}

/** A browser takes so long to show a larger picture that the page would stall. */
export const MOST_NODES_SHOWN = 4000;

/**
 * Null if it is too large. With a fixed theme an SVG has no `<style>`, which the page's policy would refuse, so the page
 * colours it by its classes.
 */
export async function forPage(figure: Figure, options: DrawOptions): Promise<string | null> {
  try {
    return await toSvg(figure, { ...options, theme: "light", maxNodes: MOST_NODES_SHOWN });
  } catch (error) {
    if (isHarpstringError(error) && error.code === "TOO_LARGE") return null;
    throw error;
  }
}

export async function forExport(
  format: ExportFormat,
  stem: string,
  figure: Figure,
  options: DrawOptions,
): Promise<Exported> {
  const text = await (format === "svg" ? toSvg : toTikz)(figure, options);
  const beyond = format === "tikz" ? beyondPdfLatex(text) : [];
  const note = `pdfLaTeX cannot set ${beyond.join(" ")}. Use LuaLaTeX or XeLaTeX, with a font that has them.`;
  return { name: `${stem}.${format}`, text, ...(beyond.length > 0 && { note }) };
}
