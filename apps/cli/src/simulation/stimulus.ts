// A table of inputs, a row for each cycle, as a spreadsheet saves it.
import type { Bus } from "@harpstring/circuits";
import { parseNumber } from "@harpstring/circuits/internal";
import { decodeText } from "@harpstring/syntax";
import { suggestion } from "@harpstring/syntax/internal";
import { parse } from "csv-parse/sync";
import { note } from "../notes.js";

/** One cycle's inputs, and the line that gave them. */
export interface Row {
  readonly line: number;
  readonly values: Readonly<Record<string, bigint>>;
}

interface Cells {
  readonly line: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [",", ";", "\t", "|"];
/** A title may stand above the header, in up to this many rows. */
const MOST_TITLE_ROWS = 10;

/**
 * The rows under the header, which names inputs. Other columns are passed over: in silence, if they are
 * `cycle` or outputs, so that a table of results can be fed back. An empty cell keeps the value above it.
 */
export function readStimulus(
  bytes: Uint8Array,
  buses: Readonly<Record<"inputs" | "outputs", readonly Bus[]>>,
): Row[] {
  const inputs = new Set(buses.inputs.map(({ name }) => name));
  const [header, ...body] = tableOf(decodeText(bytes).replace(/\cZ$/, ""), inputs);
  const inputCalled = finderOf(inputs);
  const outputs = new Set(buses.outputs.map(({ name }) => name));
  const columns = header.cells.map((title) =>
    outputs.has(title) && !inputs.has(title) ? null : inputCalled(title),
  );
  for (const [i, title] of header.cells.entries()) {
    const column = `line ${header.line}: the column "${title}"`;
    if (columns[i] !== null && columns.indexOf(columns[i]) < i)
      throw new Error(`${column} comes twice.`);
    if (columns[i] !== null || /^(cycle)?$/i.test(title) || outputs.has(title)) continue;
    const hint = suggestion(
      title,
      [...inputs].filter((name) => !columns.includes(name)),
    );
    if (hint) throw new Error(`${column} is not an input.${hint}`);
    note(`The stimulus's column "${title}" is not an input, and is passed over.`);
  }
  if (body.length === 0) throw new Error("there is no row under the header.");

  const current = new Map<string, bigint>();
  return body.map(({ line, cells }) => {
    const stray = cells.find((cell, i) => cell !== "" && !header.cells[i]);
    if (stray !== undefined)
      throw new Error(`line ${line}: "${stray}" stands in a column that has no name.`);
    for (const [i, name] of columns.entries()) {
      if (name === null) continue;
      if (cells[i]) current.set(name, numberIn(cells[i], `line ${line}, column "${name}"`));
      else if (!current.has(name))
        throw new Error(`line ${line}: the first row needs a value for "${name}".`);
    }
    return { line, values: Object.fromEntries(current) };
  });
}

/** Finds the input of a name, or the only one that differs from it in case alone. */
function finderOf(inputs: ReadonlySet<string>): (title: string) => string | null {
  const byLowerCase = new Map<string, string | null>();
  for (const name of inputs) {
    const key = name.toLowerCase();
    byLowerCase.set(key, byLowerCase.has(key) ? null : name);
  }
  return (title) => (inputs.has(title) ? title : (byLowerCase.get(title.toLowerCase()) ?? null));
}

/** The rows that are not empty, from the header on. The delimiter is the one under which most inputs are named. */
function tableOf(text: string, inputs: ReadonlySet<string>): Cells[] {
  const rowsOf = (delimiter: string, to?: number): Cells[] => {
    const rows: Cells[] = [];
    parse(text, {
      delimiter,
      to,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      skip_records_with_empty_values: true,
      on_record(record, { lines }) {
        rows.push({
          line: lines,
          cells: record.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")),
        });
        return record;
      },
    });
    return rows;
  };
  const inputCalled = finderOf(inputs);
  const candidates = DELIMITERS.flatMap((delimiter) =>
    rowsOf(delimiter, MOST_TITLE_ROWS + 1).map(({ cells }, at) => ({
      delimiter,
      at,
      named: cells.filter((cell) => inputCalled(cell) !== null).length,
    })),
  );
  const best = candidates.reduce((a, b) => (b.named > a.named ? b : a), {
    delimiter: ",",
    at: 0,
    named: 0,
  });
  if (best.named > 0) return rowsOf(best.delimiter).slice(best.at);
  throw new Error(
    `no header row names an input. The inputs are ${[...inputs].slice(0, 12).join(", ") || "none"}${inputs.size > 12 ? ", …" : "."}`,
  );
}

function numberIn(cell: string, place: string): bigint {
  if (/^(true|false)$/i.test(cell)) return /^t/i.test(cell) ? 1n : 0n;
  // A spreadsheet may add an apostrophe to keep text, a plus, or a decimal or two. Three digits could be thousands.
  const text = cell.replace(/^['+]/, "").replace(/^(\d+)[.,]00?$/, "$1");
  const value = /^0+1[01]+$/.test(text) ? null : parseNumber(text);
  if (value !== null) return value;
  const advice = /^0[01]+$/.test(text)
    ? `could be binary or decimal; write 0b${text} or ${BigInt(text)}`
    : /^[\d.,]+e\+?\d+$/i.test(text)
      ? "may have lost digits in a spreadsheet; format the column as text, or write 0x hex"
      : "is not a whole number of 0 or more, in plain decimal, 0x hex or 0b binary";
  throw new Error(`${place}: "${cell}" ${advice}.`);
}
