import { requireWithinLimit } from "@harpstring/har/internal";
import { quoted } from "../lines.js";
import type { Model } from "./model.js";
import type { Words } from "./words.js";

/** The first model, as the specification has it; but if that is only a part, the first that is nobody's part and has parts. */
export function topOf(models: readonly Model[]): Model {
  const partsOf = ({ statements }: Model): string[] =>
    statements.filter((statement) => statement.is === "instance").map(({ model }) => model);
  const parts = new Set<string | null>(models.flatMap(partsOf));
  const whole = parts.has(models[0].name)
    ? models.find((model) => !parts.has(model.name) && partsOf(model).length > 0)
    : undefined;
  return whole ?? models[0];
}

/**
 * The models by name, once it is sure that the top one can be flattened: all that it uses exists,
 * none contains itself, and the result is within the limit. Costs the file's size, not the result's.
 */
export function checkHierarchy(
  models: readonly Model[],
  top: Model,
  lines: Words,
  maxNodes: number,
): Map<string | null, Model> {
  const byName = new Map<string | null, Model>();
  for (const model of models) {
    if (byName.has(model.name))
      throw lines.error(
        "SYNTAX_ERROR",
        `The model ${quoted(model.name ?? "")} is defined twice.`,
        "",
        model.line,
      );
    byName.set(model.name, model);
  }

  /** Null while a model is being measured. */
  const sizes = new Map<Model, number | null>([[top, null]]);
  const path = [{ model: top, done: 0, size: 0 }];
  while (path.length > 0) {
    const frame = path[path.length - 1];
    const statement = frame.model.statements[frame.done];
    if (!statement) {
      sizes.set(
        frame.model,
        Math.max(frame.size + 2 * frame.model.extraGates, frame.model.signals.count),
      );
      requireWithinLimit(sizes.get(frame.model) ?? 0, maxNodes);
      path.pop();
      continue;
    }
    // Buffers and instances count too, as they take work.
    let size = 1;
    if (statement.is === "instance") {
      const fail = (code: string, problem: string): Error =>
        lines.error(
          code,
          `The model ${quoted(statement.model)} ${problem}.`,
          statement.model,
          statement.line,
        );
      const model = byName.get(statement.model);
      if (!model)
        throw fail(
          "UNKNOWN_GATE",
          `is not defined in this file${statement.model.startsWith("$") ? "; have Yosys run techmap and dffunmap before write_blif" : ""}`,
        );
      const inner = sizes.get(model);
      if (inner === null) throw fail("RECURSIVE_MODEL", "contains itself");
      if (inner === undefined) {
        sizes.set(model, null);
        path.push({ model, done: 0, size: 0 });
        continue;
      }
      size += inner;
    }
    frame.size += size;
    frame.done++;
  }
  return byName;
}
