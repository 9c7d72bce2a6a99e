import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

type Declaration =
  | ts.FunctionDeclaration
  | ts.ClassDeclaration
  | ts.InterfaceDeclaration
  | ts.TypeAliasDeclaration
  | ts.VariableDeclaration;

/** A name that an export path had in the first release. */
export interface Export {
  /** Such as "har/wiring". */
  readonly path: string;
  readonly name: string;
  readonly declaration: Declaration;
  /** Whether it exists at run time. A class is both a value and a type. */
  readonly isValue: boolean;
  readonly isType: boolean;
}

const FOLDER = new URL("../api/", import.meta.url);

/** The text of each frozen report, by export path. */
export const REPORTS: Readonly<Record<string, string>> = Object.fromEntries(
  readdirSync(FOLDER).map((file) => [
    file.replace(".txt", "").replace("-", "/"),
    readFileSync(new URL(file, FOLDER), "utf8"),
  ]),
);

function declarationsOf(statement: ts.Statement): readonly Declaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  return ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
    ? []
    : [statement as Declaration];
}

const nameOf = (declaration: Declaration) => declaration.name?.getText() ?? "";

// A report calls a class Har_2 when the alias Har points to it. Users see only one of them.
const SOURCES = Object.entries(REPORTS).map(([path, text]) => {
  const plain = text.replace(/^export type (\w+) = \1_2;$/gm, "export { $1 }").replaceAll("_2", "");
  return ts.createSourceFile(path, plain, ts.ScriptTarget.ES2022, true);
});
const DECLARATIONS = SOURCES.flatMap((source) => source.statements.flatMap(declarationsOf));

const hasExportKeyword = (declaration: Declaration) =>
  (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;

function exportedBy(statement: ts.Statement): readonly Declaration[] {
  if (!ts.isExportDeclaration(statement)) return declarationsOf(statement).filter(hasExportKeyword);
  return (statement.exportClause as ts.NamedExports).elements.map(
    ({ name }) => DECLARATIONS.find((other) => nameOf(other) === name.text) as Declaration,
  );
}

export const EXPORTS: readonly Export[] = SOURCES.flatMap((source) =>
  source.statements.flatMap(exportedBy).map((declaration) => {
    const isType = !ts.isFunctionDeclaration(declaration) && !ts.isVariableDeclaration(declaration);
    return {
      path: source.fileName,
      name: nameOf(declaration),
      declaration,
      isValue: !isType || (ts.isClassDeclaration(declaration) && hasExportKeyword(declaration)),
      isType,
    };
  }),
);

/** What the reports mention but no path exports. */
export const UNEXPORTED: readonly Declaration[] = DECLARATIONS.filter(
  (declaration) => !EXPORTS.some(({ name }) => name === nameOf(declaration)),
);
