import { quoted } from "../../notes.js";
import { findCell } from "../yosys/cells.js";
import { CoverReader } from "./cover-reader.js";
import { BlifModel } from "./model.js";
import type { Words } from "./words.js";

/** Timing and annotations, none of which bear on the function. */
const PASSED_OVER =
  /^\.(area|delay|wire|wire_load_slope|(default_)?(input_arrival|output_required|input_drive|output_load|max_input_load)|and_gate_delay|clock_event|cycle|cname|attr|attrib|param|latch_order|code|no_merge)$/;
const RESETS = [0, 1, "dont-care", "unknown"] as const;

/** The models of a file, in order. `.search` is refused unless the caller has further files. */
export function parseModels(words: Words, hasFurtherFiles: boolean): BlifModel[] {
  const models: BlifModel[] = [];
  const covers = new CoverReader(words);
  let model: BlifModel | null = null;
  /** What ends a part that is not the function: don't-cares, or a state table. */
  let skipUntil: RegExp | null = null;

  while (words.next()) {
    if (words.text[words.bounds[0]] !== ".") {
      if (!skipUntil) covers.addRow();
      continue;
    }
    if (model && !skipUntil && words.count > 1 && words.startsWith(".names")) {
      covers.begin(model);
      continue;
    }
    const directive = words.word(0).toLowerCase();
    if (skipUntil && !skipUntil.test(directive)) continue;
    skipUntil = null;
    covers.end();
    if (directive === ".end") model = null;
    else if (directive === ".exdc") skipUntil = /^\.(end|model)$/;
    else if (directive === ".start_kiss") skipUntil = /^\.end_kiss$/;
    else if (directive === ".search") {
      if (!hasFurtherFiles)
        throw words.error(
          "UNSUPPORTED",
          `.search names the file ${quoted(words.from(1).join(" "))}; supply it with the option models.`,
        );
    } else if (directive === ".clock") {
      for (let i = 1; model && i < words.count; i++) model.clocks.add(signalAt(model, words, i));
    } else if (directive !== ".end_kiss" && !PASSED_OVER.test(directive)) {
      if (directive === ".model" || models.length === 0) {
        const name = directive === ".model" && words.count > 1 ? words.word(1) : null;
        model = new BlifModel(name, words);
        models.push(model);
      }
      if (!model)
        throw words.error(
          "SYNTAX_ERROR",
          `${quoted(words.word(0))} stands after .end, outside any model.`,
          words.word(0),
        );
      if (directive !== ".model") addDirective(model, directive, words, covers);
    }
  }
  if (models.length === 0) throw words.error("SYNTAX_ERROR", "The file has no model.");
  return models;
}

function expectedForm(words: Words, form: string): Error {
  const found = quoted(words.from(1).join(" "));
  return words.error(
    "SYNTAX_ERROR",
    `Expected ${words.word(0).toLowerCase()} ${form}, but found ${found}.`,
  );
}

function signalAt(model: BlifModel, { bounds, line }: Words, i: number): number {
  return model.signal(bounds[2 * i], bounds[2 * i + 1], line);
}

function addDirective(
  model: BlifModel,
  directive: string,
  words: Words,
  covers: CoverReader,
): void {
  switch (directive) {
    case ".inputs":
    case ".outputs":
      for (let i = 1; i < words.count; i++)
        (directive === ".inputs" ? model.inputs : model.outputs).push(signalAt(model, words, i));
      break;
    case ".names":
      if (words.count < 2) throw expectedForm(words, "INPUT… OUTPUT");
      covers.begin(model);
      break;
    case ".conn":
    case ".barbuf":
      if (words.count !== 3) throw expectedForm(words, "FROM TO");
      covers.buffer(model);
      break;
    case ".latch":
      addLatch(model, words);
      break;
    case ".subckt":
      addInstance(model, words);
      break;
    case ".blackbox":
      model.isBlackBox = true;
      break;
    case ".gate":
    case ".mlatch":
      if (directive === ".gate" && words.count > 1 && findCell(words.word(1))) {
        addInstance(model, words);
        break;
      }
      throw words.error(
        "UNKNOWN_GATE",
        `The gate ${quoted(words.from(1).join(" "))} is from a cell library, which the file does not define.`,
        words.from(1)[0],
      );
    default:
      throw words.error(
        "SYNTAX_ERROR",
        `The directive ${quoted(directive)} is not known.`,
        directive,
      );
  }
}

function addLatch(model: BlifModel, words: Words): void {
  const given = words.from(1);
  const initial = given.length % 2 === 1 ? given[given.length - 1] : "3";
  const clock = given.length >= 4 ? { type: given[2].toLowerCase(), signal: given[3] } : null;
  if (
    given.length < 2 ||
    given.length > 5 ||
    !/^[0-3]$/.test(initial) ||
    !/^(re|fe|ah|al|as)$/.test(clock?.type ?? "re")
  )
    throw expectedForm(words, "NEXT STATE [TYPE CONTROL] [0|1|2|3]");
  model.statements.push({
    is: "latch",
    line: words.line,
    next: signalAt(model, words, 1),
    state: signalAt(model, words, 2),
    latch: { reset: RESETS[Number(initial)], ...(clock && { clock }) },
  });
}

/** Each binding is FORMAL=ACTUAL, with or without blanks around the sign. */
function addInstance(model: BlifModel, words: Words): void {
  const { bounds, count, line } = words;
  const bindings: [string, number][] = [];
  for (let i = 2; i < count; i++) {
    const word = words.word(i);
    const formal = word.split("=", 1)[0];
    // Where the actual starts: after the sign, which is in this word or opens the next.
    let start = bounds[2 * i] + formal.length + 1;
    const hasSign = formal !== word || (++i < count && words.text[bounds[2 * i]] === "=");
    if (formal === word) start = bounds[2 * i] + 1;
    if (start === bounds[2 * i + 1]) start = bounds[2 * ++i];
    if (formal === "" || !hasSign || i >= count) throw expectedForm(words, "MODEL FORMAL=ACTUAL…");
    bindings.push([formal, model.signal(start, bounds[2 * i + 1], line)]);
  }
  if (count < 2) throw expectedForm(words, "MODEL FORMAL=ACTUAL…");
  model.statements.push({ is: "instance", line, model: words.word(1), bindings });
}
