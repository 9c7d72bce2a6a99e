/** The element for an SVG that the draw package wrote, in which every name is already escaped. */
export function parseSvg(text: string): SVGSVGElement {
  const { documentElement } = new DOMParser().parseFromString(text, "image/svg+xml");
  if (!(documentElement instanceof SVGSVGElement)) throw new Error("The picture is not valid SVG.");
  return document.adoptNode(documentElement);
}
