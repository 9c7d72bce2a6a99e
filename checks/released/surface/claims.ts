// Turns the frozen reports into TypeScript that compiles only if the current surface covers them.
//
// In that code a type's name, such as Har, always means the current type, and Released_Har is the
// shape that it had. So each type is compared with its old shape once, and a function is not
// blamed for a field that its argument has gained.
import ts from "typescript";
import { EXPORTS, type Export, REPORTS, UNEXPORTED } from "./reports.js";

/** Code that must compile, and the export or member to blame if it does not. */
export interface Claim {
  readonly subject: string;
  readonly code: string;
}

/** Only the library makes these, so they may gain required fields. */
const RESULTS = new Set(
  `Har Term Generator Wire Builder Prepared Rows OpenTerm Signal CircuitBuilder Machine Simulator
   ParallelSimulator Comparison Neighbourhood Normalized Lemma ProofError ProofReport ProofStep
   Theory Wasm`.split(/\s+/),
);

/** These say what a function accepts, so they may come to accept more. */
const ARGUMENTS = new Set(
  `CircuitFormat CircuitLike CompareOptions ReadOptions Values DrawOptions SvgOptions Focus Style
   CheckOptions NormalizeOptions`.split(/\s+/),
);

const namespaceOf = (path: string) => `current_${path.replace("/", "_")}`;
const textsOf = (nodes: readonly ts.Node[] = []) => nodes.map((node) => node.getText());
const angled = (items: readonly string[]) => (items.length > 0 ? `<${items.join(", ")}>` : "");
const namesOf = (nodes: readonly { name: ts.Node }[] = []) =>
  textsOf(nodes.map(({ name }) => name));

/** A call with each number of arguments that was allowed, with and without type arguments. */
function calls(callee: string, signature: ts.SignatureDeclaration, result: string): string[] {
  const { parameters, typeParameters } = signature;
  const head = `${angled(textsOf(typeParameters))}(${textsOf(parameters).join(", ")}): ${result}`;
  const required = parameters.filter(({ questionToken }) => !questionToken).length;
  const code: string[] = [];
  for (let count = required; count <= parameters.length; count++) {
    const given = namesOf(parameters.slice(0, count)).join(", ");
    for (const types of new Set(["", angled(namesOf(typeParameters))]))
      code.push(`(${head} => ${callee}${types}(${given}));`);
  }
  return code;
}

function valueClaims({ path, name, declaration }: Export): string[] {
  const value = `${namespaceOf(path)}.${name}`;
  if (ts.isVariableDeclaration(declaration))
    return [`${value} satisfies ${(declaration.type ?? declaration.initializer)?.getText()};`];
  if (ts.isFunctionDeclaration(declaration)) {
    const { parameters, typeParameters, type } = declaration;
    const result = type?.getText() ?? "void";
    const head = `${angled(textsOf(typeParameters))}(${textsOf(parameters).join(", ")})`;
    // Assignment alone would not notice that a last parameter has gone.
    return [`${value} satisfies ${head} => ${result};`, ...calls(value, declaration, result)];
  }
  const made = (declaration as ts.ClassDeclaration).members.find(ts.isConstructorDeclaration);
  return [
    `(class extends ${value} {});`,
    ...(made ? calls(`new ${value}`, made, name) : [`new ${value}() satisfies ${name};`]),
  ];
}

/** The old declaration under its new name. A class becomes an interface of its instances. */
function releasedShape({ name, declaration }: Export): string {
  return declaration
    .getText()
    .replace(/^(export )?(\w+) \w+/, `$2 Released_${name}`)
    .replace(/^class/, "interface")
    .replace(/^ *constructor\(.*\n/m, "")
    .replace(/(readonly \w+) = /, "$1: ");
}

function typeClaims(entry: Export): string[] {
  const { path, name, declaration, isValue } = entry;
  const parameters = (declaration as ts.InterfaceDeclaration).typeParameters ?? [];
  const variables = angled(namesOf(parameters));
  const uses = parameters.every((parameter) => parameter.default) ? [variables, ""] : [variables];
  return [...new Set(uses)].flatMap((types) => {
    const [current, released] = [`${namespaceOf(path)}.${name}`, `Released_${name}`];
    const assign = (from: string, to: string) =>
      `(${types}(value: ${from}${types}): ${to}${types} => value);`;
    return [
      ...(ARGUMENTS.has(name) ? [] : [assign(current, released)]),
      ...(RESULTS.has(name) || isValue ? [] : [assign(released, current)]),
      // Assignment alone would not notice that an optional field has gone.
      assign(`keyof ${released}`, `keyof ${current}`),
    ];
  });
}

/** Assignment is lenient about a method's parameters, and ignores `readonly`. These are not. */
function memberClaims({ path, name, declaration }: Export): Claim[] {
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration)) return [];
  const variables = angled(namesOf(declaration.typeParameters));
  return [...declaration.members].flatMap((member) => {
    const key = member.name?.getText();
    const claim = (code: string) => ({
      subject: `${path}: ${name}.${key}`,
      code: `(${variables}(self: ${name}${variables}) => { ${code} });`,
    });
    if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member))
      return calls(`self.${key}!`, member, member.type?.getText() ?? "void").map(claim);
    const isField = ts.isPropertyDeclaration(member) || ts.isPropertySignature(member);
    const isWritable = isField && !member.getText().startsWith("readonly");
    return isWritable ? [claim(`self.${key} = self.${key};`)] : [];
  });
}

function claimsOf(entry: Export): Claim[] {
  const { path, name, isType, isValue } = entry;
  const code = [...(isValue ? valueClaims(entry) : []), ...(isType ? typeClaims(entry) : [])];
  const isFirstOfItsName = EXPORTS.find((other) => other.name === name) === entry;
  if (isType && isFirstOfItsName)
    code.push(`import type { ${name} } from "@harpstring/${path}";`, releasedShape(entry));
  return [
    ...code.map((code) => ({ subject: `${path}: ${name}`, code })),
    ...(isType ? memberClaims(entry) : []),
  ];
}

export const CLAIMS: readonly Claim[] = [
  ...Object.keys(REPORTS).map((path) => ({
    subject: path,
    code: `import * as ${namespaceOf(path)} from "@harpstring/${path}";`,
  })),
  ...UNEXPORTED.map((declaration) => ({
    subject: "an unexported declaration",
    code: `declare ${ts.isVariableDeclaration(declaration) ? "const " : ""}${declaration.getText()};`,
  })),
  ...EXPORTS.flatMap(claimsOf),
];
