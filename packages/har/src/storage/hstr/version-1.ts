// Version 1 of .hstr holds the paper's matrix. docs/formats.md specifies it.
//
//   magic │ version │ header words │ labels, as JSON │ offsets │ indices │ ports │ N │ inputs │ outputs │ CRC-32

import { HarpstringError, identityPermutation, type Naturals } from "@harpstring/sparse";
import { counted } from "@harpstring/sparse/internal";
import { isGenerator } from "../../generator.js";
import type { Har } from "../../har.js";
import { type Label, LabelTable } from "../../label-table.js";
import { requireWithinLimit } from "../../limit.js";
import { fromRows, toRows } from "../../matrix/rows.js";
import { validateRows } from "../../matrix/validate-rows.js";
import { showGenerator } from "../../messages.js";
import { hasInputsFirst } from "../../numbering.js";
import { invalid } from "../../validate.js";
import { generatorFromJson, generatorToJson, parseJson } from "../json-values.js";
import {
  damaged,
  type Extent,
  type FileReader,
  fileLength,
  WIDTHS,
  writeFile,
} from "./container.js";

export function writeVersion1(f: Har): Uint8Array {
  const withData = f.layout.generators.find(({ data }) => data !== undefined);
  if (withData) {
    throw new HarpstringError(
      "INEXPRESSIBLE",
      `Version 1 of .hstr cannot hold the data of ${showGenerator(withData)}; write version 2.`,
    );
  }
  const { M, labels, labelOf, inputs, outputs } = toRows(f);
  const table = new TextEncoder().encode(
    `[${labels.map((label) => (isGenerator(label) ? generatorToJson(label) : JSON.stringify(label)))}]`,
  );
  const storedInputs = hasInputsFirst(f) ? new Uint32Array(0) : inputs;
  const counts = [
    f.size,
    M.indices.length,
    f.arity,
    f.coarity,
    f.generatorCount,
    storedInputs.length,
    table.length,
  ];
  const header = Uint32Array.of(
    1,
    ...counts,
    M.values.BYTES_PER_ELEMENT,
    labelOf.BYTES_PER_ELEMENT,
  );
  return writeFile([header, table, M.offsets, M.indices, M.values, labelOf, storedInputs, outputs]);
}

/** Reads on from the version. */
export function readVersion1(file: FileReader): Har {
  const [size, edges, arity, coarity, boxCount, storedInputs, labelBytes, portWidth, labelWidth] =
    file.read([9, 4]);
  if (
    !WIDTHS.includes(portWidth) ||
    !WIDTHS.includes(labelWidth) ||
    arity > size ||
    ![0, arity].includes(storedInputs)
  )
    damaged("its header contradicts itself");
  requireWithinLimit(size);
  const parts: Extent[] = [
    [labelBytes, 1],
    [size + 1, 4],
    [edges, 4],
    [edges, portWidth],
    [size, labelWidth],
    [storedInputs, 4],
    [coarity, 4],
  ];
  file.verify(fileLength([[10, 4], ...parts]));

  const [table, offsets, indices, values, labelOf, inputs, outputs] = parts.map((part) =>
    file.read(part),
  ) as [Uint8Array, Uint32Array, Uint32Array, Naturals, Naturals, Uint32Array, Uint32Array];
  const rows = {
    M: { rows: size, columns: size, offsets, indices, values },
    labels: readLabels(table),
    labelOf,
    inputs: storedInputs > 0 ? inputs : identityPermutation(arity),
    outputs,
  };
  validateRows(rows);
  const f = fromRows(rows);
  if (f.generatorCount !== boxCount)
    invalid(`it has ${counted(f.generatorCount, "generator")}, not ${boxCount}`);
  return f;
}

function readLabels(bytes: Uint8Array): readonly Label[] {
  const entries = parseJson(new TextDecoder().decode(bytes));
  const table = new LabelTable();
  if (!Array.isArray(entries)) damaged("its label table is not a list");
  for (const [i, entry] of entries.entries()) {
    const label =
      entry === null || typeof entry === "string"
        ? entry
        : generatorFromJson(entry, `labels[${i}]`, 1);
    if (table.intern(label) !== i)
      damaged("its labels must be distinct, with the plain wire first");
  }
  return table.labels;
}
