import { readFileSync } from "node:fs";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compileAgainst, PARTS, type Program, released, SOURCES } from "../released/program.js";
import { EXPORTS } from "../released/surface/reports.js";
import { ROOT } from "../workspace.js";

const recorded = (part: string): Record<string, unknown> =>
  JSON.parse(readFileSync(released(`results/${part}.json`), "utf8"));

describe("a program written against the first release", () => {
  let program: Program;
  const runs = new Map<string, Promise<Record<string, unknown>>>();
  beforeAll(async () => {
    program = compileAgainst(ROOT);
    for (const part of PARTS) runs.set(part, program.run("main", part).then(JSON.parse));
    await Promise.allSettled(runs.values());
  });
  afterAll(() => program.remove());

  test("still compiles", () => {
    expect(program.typeErrors).toEqual([]);
  });

  describe.each(PARTS)("%s", (part) => {
    test("has a recorded result for each case", async () => {
      expect(Object.keys((await runs.get(part)) ?? {})).toEqual(Object.keys(recorded(part)));
    });

    // An object may gain fields. All else, with the length of each list, must be as it was.
    test.each(Object.entries(recorded(part)))("%s", async (name, result) => {
      expect({ result: (await runs.get(part))?.[name] }).toMatchObject({ result });
    });
  });
});

describe("that program leaves out", () => {
  const texts = SOURCES.map((file) => readFileSync(released(`consumer/${file}`), "utf8"));

  // It is compiled with noUnusedLocals, so whatever it imports it also uses.
  test("no export", () => {
    const imported = new Set<string>();
    for (const text of texts) {
      for (const [, onlyTypes = "", names, path] of text.matchAll(
        /import (type )?{([^}]*)} from "@harpstring\/(.*)"/g,
      ))
        for (const name of names.split(",")) imported.add(`${path}: ${onlyTypes}${name.trim()}`);
    }
    const wanted = EXPORTS.map(
      ({ path, name, isValue }) => `${path}: ${isValue ? "" : "type "}${name}`,
    );
    expect(wanted.filter((entry) => !imported.has(entry))).toEqual([]);
  });

  test("no member of a class", () => {
    const accessed = new Set(texts.join("\n").match(/(?<=\.)\w+/g));
    const unused = EXPORTS.flatMap(({ name, declaration }) =>
      (ts.isClassDeclaration(declaration) ? [...declaration.members] : [])
        .flatMap((member) => member.name?.getText() ?? [])
        .filter((member) => !accessed.has(member))
        .map((member) => `${name}.${member}`),
    );
    expect(unused).toEqual([]);
  });

  test("no flag of any command", () => {
    const lines = PARTS.filter((part) => part.startsWith("command"))
      .flatMap((part) => Object.keys(recorded(part)))
      .map((line) => line.split(" "));
    const unused = Object.entries(recorded("command/help")).flatMap(([line, result]) => {
      const [command] = line.split(" ");
      const used = lines.filter(([first]) => first === command || command.startsWith("-")).flat();
      return Object.keys((result as { flags?: object }).flags ?? {})
        .filter((flag) => !used.includes(flag === "-h" ? "--help" : flag))
        .map((flag) => `${command} ${flag}`);
    });
    expect(unused).toEqual([]);
  });

  test("no error code", () => {
    const seen = JSON.stringify(Object.values(recorded("library/errors")));
    const codes = readFileSync(released("error-codes.txt"), "utf8").trim().split("\n");
    expect(codes.filter((code) => !seen.includes(`"code":"${code}"`))).toEqual([]);
  });
});
