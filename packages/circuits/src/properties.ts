import { compose, identity, symmetry, tensor } from "@harpstring/har";
import type { Circuit } from "./circuit.js";

/** The circuit with its properties as further outputs. ABC writes outputs as bad states if a latch does not reset to 0. */
export function propertiesAsOutputs(circuit: Circuit): Circuit {
  const { diagram, outputNames, latches, properties } = circuit;
  if (properties.length === 0) return circuit;
  const names = properties.flatMap(({ name, size }) =>
    Array.from({ length: size }, (_, bit) =>
      name !== null && size > 1 ? `${name}[${bit}]` : name,
    ),
  );
  const reorder = tensor(identity(outputNames.length), symmetry(latches.length, names.length));
  return {
    ...circuit,
    diagram: compose(diagram, reorder),
    outputNames: [...outputNames, ...names],
    properties: [],
  };
}
