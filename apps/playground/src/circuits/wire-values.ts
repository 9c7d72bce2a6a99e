// Values on the wires of a picture: a colour and a thickness, and a digit for those who do not tell colours apart.

const SVG = "http://www.w3.org/2000/svg";

export const wiresOf = (svg: SVGSVGElement | null): SVGGElement[] => [
  ...(svg?.querySelectorAll<SVGGElement>("g.wire") ?? []),
];

/** `bits` has the value of each wire's node. With none, the values are taken off. */
export function showValues(wires: readonly SVGGElement[], bits: readonly number[] | null): void {
  for (const [i, wire] of wires.entries()) {
    const value = bits ? String(bits[i] ^ Number(wire.classList.contains("negated"))) : "";
    if ((wire.dataset.value ?? "") === value) continue;
    wire.dataset.value = value;
    (wire.querySelector(".value") ?? addDigit(wire)).textContent = value;
  }
}

/** Just above the start of the wire's first stroke. */
function addDigit(wire: SVGGElement): SVGTextElement {
  const [, x = 0, y = 0] =
    /^M([^,]+),([^LC]+)/.exec(wire.querySelector("path")?.getAttribute("d") ?? "") ?? [];
  const digit = document.createElementNS(SVG, "text");
  digit.setAttribute("class", "value");
  digit.setAttribute("x", String(Number(x) + 2));
  digit.setAttribute("y", String(Number(y) - 3));
  return wire.appendChild(digit);
}
