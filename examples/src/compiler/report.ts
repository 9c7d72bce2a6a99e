import { boxesOf, viewOf } from "@harpstring/har";
import type { Program } from "./program.js";

/** A line for each box, with its place in the source. Wires are named by their nodes. */
export function listing({ diagram, positions }: Program): string[] {
  const names = (wires: readonly number[]): string => wires.map((wire) => `%${wire}`).join(", ");
  return Array.from(boxesOf(diagram), ({ node, generator: { name, data }, inputs, outputs }) => {
    const { line, column } = positions[node];
    const call = `${name}${data === undefined ? "" : `(${data})`} ${names(inputs)}`;
    return `${`${line}:${column}`.padEnd(7)}${outputs.length > 0 ? `${names(outputs)} = ` : ""}${call}`.trimEnd();
  });
}

/** The divisions whose divisor is the constant 0. */
export function warnings({ diagram, positions }: Program): string[] {
  const view = viewOf(diagram);
  return [...view.boxes].flatMap(({ node, generator, inputs }) => {
    const divisor = generator.name === "/" ? view.producer(inputs[1]).box : null;
    if (divisor === null || view.box(divisor).generator.data !== 0) return [];
    return [`${positions[node].line}:${positions[node].column}: this divides by zero`];
  });
}
