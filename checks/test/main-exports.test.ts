import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compileAsNewProject } from "../compile.js";
import { LIBRARIES, ROOT } from "../workspace.js";

/** The functions that a user meets first. docs.test.ts runs their examples. */
const MAIN_EXPORTS: Record<string, string> = {
  sparse: "fromDense fromTriplets toDense multiply transpose directSum halfperm",
  har: "generator singleton identity compose tensor build equivalent evaluate boxesOf substitute serialize",
  syntax: "parseTerm printTerm seq par toHar fromHar",
  hypergraph: "hypergraph build compose tensor spider trace equivalent canonicalHash fuse share",
  circuits:
    "readCircuit writeCircuit buildCircuit simulate compileSimulator compileMachine truthTable compareCircuits adder measure",
  rewrite:
    "rule computedRule matches applyMatch normalize normalizeTermGraph checkProofs readTheory",
  logic: "optimize prove satisfy miterToDimacs",
  semantics: "reverseDerivative forwardDerivative compileReal contract planContraction",
  draw: "toSvg toTikz toDot layOut equation schematic",
};

describe.each(["d.ts", "d.cts"])("in the published .%s files", (ending) => {
  const fileOf = (library: string) => join(ROOT, "packages", library, `dist/index.${ending}`);
  const program = ts.createProgram(LIBRARIES.map(fileOf), {
    module: ts.ModuleKind.Node16,
    types: [],
  });
  const checker = program.getTypeChecker();

  /** The examples that an editor shows for an export. */
  function examplesOf(library: string, name: string): string[] {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(library)));
    return checker
      .getAliasedSymbol(checker.tryGetMemberInModuleExports(name, module))
      .getJsDocTags(checker)
      .filter((tag) => tag.name === "example")
      .map((tag) => ts.displayPartsToString(tag.text));
  }

  test.each(LIBRARIES)("each main export of %s has an example that calls it", (library) => {
    const without = MAIN_EXPORTS[library]
      .split(" ")
      .filter((name) => !examplesOf(library, name).some((code) => code.includes(`${name}(`)));
    expect(without).toEqual([]);
  });

  test("the examples compile under the defaults of `tsc --init`", () => {
    const files = LIBRARIES.flatMap((library) =>
      MAIN_EXPORTS[library]
        .split(" ")
        .flatMap((name) => examplesOf(library, name))
        .map((code, i) => [`${library}-${i}.ts`, code.replaceAll('"harpstring/', '"@harpstring/')]),
    );
    expect(compileAsNewProject(Object.fromEntries(files))).toBe("");
  });
});
