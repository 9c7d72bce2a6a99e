import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { entriesOf, LIBRARIES, manifestOf, ROOT, read, sourcesOf } from "../workspace.js";

const BELOW: Record<string, string[]> = {
  sparse: [],
  har: ["sparse"],
  syntax: ["sparse", "har"],
  hypergraph: ["sparse", "har"],
  circuits: ["sparse", "har", "syntax"],
  rewrite: ["sparse", "har", "syntax", "hypergraph"],
  logic: ["sparse", "har", "circuits"],
  semantics: ["sparse", "har", "hypergraph"],
  draw: ["sparse", "har", "hypergraph"],
};

test.each(LIBRARIES)("%s depends on, and imports, only the layers below it", (library) => {
  const allowed = [
    ...BELOW[library].map((name) => `@harpstring/${name}`),
    ...(library === "logic" ? ["cadical-wasm"] : []),
  ];
  const declared = Object.keys(manifestOf(`packages/${library}`).dependencies ?? {});
  expect(allowed).toEqual(expect.arrayContaining(declared));

  const strays = sourcesOf(library).flatMap((file) =>
    [
      ...read(file)
        .replace(/\/\*.*?\*\//gs, "")
        .matchAll(/(?:from |import\()"([^"]+)"/g),
    ]
      .map(([, specifier]) => specifier)
      .filter((specifier) => {
        if (specifier.startsWith("."))
          return !join(dirname(file), specifier).startsWith(`packages/${library}/src/`);
        if (specifier.startsWith("node:")) return !file.includes("/src/node/");
        return !declared.some((name) => `${specifier}/`.startsWith(`${name}/`));
      })
      .map((specifier) => `${file}: ${specifier}`),
  );
  expect(strays).toEqual([]);
});

test("the root has a subpath for every entry point, and what those need from outside", () => {
  const root = manifestOf(".");
  expect(Object.keys(root.exports).sort()).toEqual(
    [...LIBRARIES.flatMap(entriesOf), "package.json"].map((entry) => `./${entry}`).sort(),
  );
  const outside = ["apps/cli", "packages/draw", "packages/logic"]
    .flatMap((folder) => Object.entries(manifestOf(folder).dependencies))
    .filter(([name]) => !name.startsWith("@harpstring/"));
  expect(root.dependencies).toEqual(Object.fromEntries(outside));
});

test("nothing of ours imports a deprecated path", () => {
  const apps = ["apps/cli/src", "apps/bench/src"].flatMap((folder) =>
    (readdirSync(join(ROOT, folder), { recursive: true }) as string[])
      .filter((file) => file.endsWith(".ts"))
      .map((file) => join(folder, file)),
  );
  const files = [...LIBRARIES.flatMap(sourcesOf), ...apps].filter(
    (file) => !file.includes("/deprecated/"),
  );
  const deprecated =
    /from "[^"]*(\/deprecated\/|@harpstring\/(sparse\/kernels|har\/wiring|syntax\/text)")/;
  expect(files.filter((file) => deprecated.test(read(file)))).toEqual([]);
});
