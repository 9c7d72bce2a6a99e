import { expect, test } from "vitest";
import { compileAsNewProject } from "../compile.js";

const IMPORTS = `
  import { AND, buildCircuit, COPY } from "@harpstring/circuits";
  import * as algebraic from "@harpstring/har/algebraic";
  import { build, compose, type ErrorCode, generator, HarpstringError, identity, isHarpstringError, tensor, type Wire } from "@harpstring/har";
  import { gen, par, seq } from "@harpstring/syntax";
  const add = generator("add", 2, 1);
`;

test("under the defaults of `tsc --init`, results can be exported, wires are tuples, and codes are checked", () => {
  const program = `${IMPORTS}
    export const f = compose(identity(1), identity(1), identity(1));
    export const reduced = [[f].reduce(compose), [f].reduce(tensor, f), [f].reduce(algebraic.compose)];
    export const t = [gen(add)].reduce(par, seq(gen(COPY), gen(add)));
    export const split = generator("split", ["A"], ["A", "B"]);
    export const sum = build(2, (b, [x, y]) => b.apply(add, [x, y]));
    export const sorted = build(["A"], (b, [a]) => {
      const [left, right]: [Wire, Wire] = b.apply(split, [a]);
      return [right, left];
    });
    export const same = buildCircuit(1, (c, [x]) => {
      const [a, b] = c.apply(COPY, [x]);
      return c.apply(AND, [a, b]);
    });
    export const wide = [build(1000, (_, wires) => wires), build(f.dom, (b, wires) => b.apply(f, wires))];
    // @ts-expect-error: there is no third input.
    build(2, (_, [x, y, z]) => [x, y, z]);

    let any = add;
    any = split;

    export function codeOf(error: unknown): ErrorCode | null {
      if (!isHarpstringError(error)) return null;
      // @ts-expect-error: misspelt.
      if (error.code === "TYPE_MISMACH") return null;
      return error.code;
    }
    export const own = new HarpstringError("MINE", "").code === "MINE";
  `;
  const commonJs = `import har = require("@harpstring/har"); const f = har.identity(1); export = f;`;
  expect(compileAsNewProject({ "main.ts": program, "old.cts": commonJs })).toBe("");
});

test("without noUncheckedIndexedAccess, a variable can hold rows of wires of any length", () => {
  const program = `${IMPORTS}
    export const f = build(2, (b, inputs) => {
      let row = inputs;
      row = b.apply(add, row);
      row = [...row];
      return row;
    });
  `;
  expect(compileAsNewProject({ "main.ts": program }, "--noUncheckedIndexedAccess", "false")).toBe(
    "",
  );
});
