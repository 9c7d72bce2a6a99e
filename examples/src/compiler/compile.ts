import { fromBoxes, type Generator, type PlainBox, type Sort } from "@harpstring/har";
import { fail, type Position, parse, type Token } from "./parse.js";
import { located, type Program } from "./program.js";
import { choice, constant, copy, discard, OPERATORS, TYPES } from "./signature.js";

/** The result of an input or of one operator. These objects are our wires. */
interface Result extends Position {
  readonly sort: Sort;
}

/** Checks the types of a program, and gives its diagram. */
export function compile(source: string): Program {
  const boxes: PlainBox<Result>[] = [];
  const inputs: Result[] = [];
  const outputs: Result[] = [];
  const variables = new Map<string, Result>();

  const emit = (expression: readonly Token[]): Result => {
    const stack: Result[] = [];
    for (const token of expression) {
      const variable = variables.get(token.text);
      if (variable) {
        stack.push(variable);
        continue;
      }
      const generator = generatorOf(token, stack.at(-1)?.sort ?? null);
      const operands = stack.splice(stack.length - generator.arity);
      const sorts = operands.map(({ sort }) => sort).join(", ");
      const wanted = generator.arity > 0 ? (generator.dom as Sort[]).join(", ") : "";
      if (sorts !== wanted) fail(token, `"${token.text}" takes ${wanted}, not ${sorts}`);
      const result = { line: token.line, column: token.column, sort: (generator.cod as Sort[])[0] };
      boxes.push({ generator, inputs: operands, outputs: [result] });
      stack.push(result);
    }
    return stack.length === 1 ? stack[0] : fail(expression[0], "there are too many values here");
  };

  for (const statement of parse(source)) {
    if (statement.is === "output") outputs.push(emit(statement.value));
    else if (!/^(?!(if|neg|true|false)$)[a-z_]/i.test(statement.name.text))
      fail(statement.name, `"${statement.name.text}" cannot be a name`);
    else if (statement.is === "let") variables.set(statement.name.text, emit(statement.value));
    else {
      const { name, type } = statement;
      if (!TYPES.includes(type.text)) fail(type, `there is no type "${type.text}"`);
      inputs.push({ line: name.line, column: name.column, sort: type.text });
      variables.set(name.text, inputs[inputs.length - 1]);
    }
  }

  // A variable may be read any number of times: the library puts in the copies and discards.
  const dom = inputs.map(({ sort }) => sort);
  const { diagram, wireNodes } = fromBoxes({ boxes, inputs, outputs, dom }, { copy, discard });
  const positions: Position[] = new Array(diagram.size);
  for (const [{ line, column }, node] of wireNodes) positions[node] = { line, column };
  return located(diagram, positions);
}

/** `last` is the sort of its last operand, which picks the member of the family `if`. */
function generatorOf(token: Token, last: Sort): Generator {
  const { text } = token;
  if (/^\d+$/.test(text))
    return Number(text) < 2 ** 31 ? constant(Number(text)) : fail(token, `${text} is too large`);
  if (text === "true" || text === "false") return constant(text === "true");
  if (text === "if") return choice(last);
  return OPERATORS.find(({ name }) => name === text) ?? fail(token, `"${text}" is not defined`);
}
