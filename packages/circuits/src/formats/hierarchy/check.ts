import { HarpstringError } from "@harpstring/har";
import { requireWithinLimit } from "@harpstring/har/internal";
import { topologicalOrder } from "@harpstring/sparse/internal";
import { suggestion } from "@harpstring/syntax/internal";
import { quoted } from "../../notes.js";
import { adviceOnCell, findCell } from "../yosys/cells.js";
import type { Model, Statement } from "./model.js";

type Instance = Extract<Statement, { is: "instance" }>;

const instancesOf = ({ statements }: Model): Instance[] =>
  statements.filter((statement) => statement.is === "instance");

/**
 * The model that is named, or marked as the top. Else the first, as BLIF's specification has it; but if
 * that is only a part, the first that is nobody's part and has parts.
 */
export function topOf(models: readonly Model[], name?: string): Model {
  if (name !== undefined) {
    const named = models.find((model) => model.name === name);
    if (named) return named;
    const known = models.flatMap((model) => model.name ?? []);
    throw new HarpstringError(
      "UNKNOWN_NAME",
      `The file has no model ${quoted(String(name))}.${suggestion(String(name), known)}`,
    );
  }
  const parts = new Set<string | null>(models.flatMap(instancesOf).map(({ model }) => model));
  const whole = parts.has(models[0].name)
    ? models.find((model) => !parts.has(model.name) && instancesOf(model).length > 0)
    : undefined;
  return models.find(({ isTop }) => isTop) ?? whole ?? models[0];
}

/** The models of the main file and of further ones, by name. The first definition counts, unless it is a black box. */
export function indexModels(files: readonly (readonly Model[])[]): Map<string | null, Model> {
  const byName = new Map<string | null, Model>();
  for (const models of files) {
    const own = new Set<string | null>();
    for (const model of models) {
      if (own.has(model.name))
        throw model.source.error(
          "SYNTAX_ERROR",
          `The model ${quoted(model.name ?? "")} is defined twice.`,
          "",
          model.line,
        );
      own.add(model.name);
      const known = byName.get(model.name);
      if (!known || (known.isBlackBox && !model.isBlackBox)) byName.set(model.name, model);
    }
  }
  return byName;
}

/**
 * Makes sure that the top model can be flattened: all that it uses exists, none contains itself, and
 * the result is within the limit. Gives the models that it uses. Costs the files' size, not the result's.
 */
export function checkHierarchy(
  byName: ReadonlyMap<string | null, Model>,
  top: Model,
  maxNodes: number,
): Model[] {
  const models = [top, ...[...byName.values()].filter((model) => model !== top)];
  const numbers = new Map(
    models.map((model, i) => [model.name, i]).reverse() as [string | null, number][],
  );
  const parts = models.map((model) =>
    instancesOf(model).flatMap((instance) => numbers.get(instance.model) ?? []),
  );
  const offsets = new Uint32Array(models.length + 1);
  for (const [i, { length }] of parts.entries()) offsets[i + 1] = offsets[i] + length;
  const sorted = topologicalOrder({ offsets, indices: new Uint32Array(parts.flat()) }, [0]);
  if (sorted.cycle) {
    const [inner, outer] = [models[sorted.cycle[0]], models[sorted.cycle[sorted.cycle.length - 1]]];
    const instance = instancesOf(outer).find(({ model }) => model === inner.name) as Instance;
    throw refusal(outer, instance, "RECURSIVE_MODEL", "contains itself");
  }

  const sizes = new Float64Array(models.length);
  for (const i of sorted.order) {
    const model = models[i];
    if (model.refusal)
      throw model.source.error(
        "UNSUPPORTED",
        `The model ${quoted(model.name ?? "")} ${model.refusal}.`,
      );
    const missing = instancesOf(model).find(
      (instance) => !numbers.has(instance.model) && !findCell(instance.model),
    );
    if (missing) {
      const isCell = /^\$(?!paramod)/.test(missing.model);
      const problem = isCell
        ? adviceOnCell(missing.model)
        : "is not defined; supply a file that has it, as logic or as a black box, with the option models";
      throw refusal(model, missing, "UNKNOWN_GATE", problem);
    }
    // Buffers and instances count too, as they take work.
    const own = model.statements.length + 2 * model.extraGates;
    sizes[i] = Math.max(
      parts[i].reduce((sum, part) => sum + sizes[part], own),
      model.signals.count,
    );
    requireWithinLimit(sizes[i], maxNodes);
  }
  return Array.from(sorted.order, (i) => models[i]);
}

function refusal(
  { source }: Model,
  { model, line }: Instance,
  code: string,
  problem: string,
): Error {
  return source.error(code, `The model ${quoted(model)} ${problem}.`, model, line);
}
