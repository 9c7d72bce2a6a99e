// The language, a statement a line:
//
//     input x: Int
//     let y = x * (2 + 3)
//     output if(y < 10, y, -1)
//
// The types are Int, of 32 bits, and Bool.

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A number, a name or an operator. The minus sign of one operand is "neg". */
export interface Token extends Position {
  readonly text: string;
}

/** An expression is in postfix order: each operator follows its operands. */
export type Statement =
  | { readonly is: "input"; readonly name: Token; readonly type: Token }
  | { readonly is: "let"; readonly name: Token; readonly value: readonly Token[] }
  | { readonly is: "output"; readonly value: readonly Token[] };

export function fail({ line, column }: Position, message: string): never {
  throw new Error(`${line}:${column}: ${message}`);
}

export function parse(source: string): Statement[] {
  return source.split(/\r\n?|\n/).flatMap((line, i): Statement[] => {
    const tokens = Array.from(line.replace(/#.*/, "").matchAll(/\w+|\S/g), (match) => ({
      text: match[0],
      line: i + 1,
      column: match.index + 1,
    }));
    if (tokens.length === 0) return [];
    const [keyword, name, sign, type] = tokens;
    if (keyword.text === "output") return [{ is: "output", value: postfix(tokens, 1) }];
    if (keyword.text === "let" && sign?.text === "=")
      return [{ is: "let", name, value: postfix(tokens, 3) }];
    if (keyword.text === "input" && sign?.text === ":" && tokens.length === 4)
      return [{ is: "input", name, type }];
    return fail(keyword, 'expected "input x: Type", "let x = …" or "output …"');
  });
}

/** How tightly each operator binds. `if` is written before its bracket, and so is tightest. */
const PRECEDENCE = new Map(
  Object.entries({ "<": 1, "+": 2, "-": 2, "*": 3, "/": 3, neg: 4, if: 5 }),
);

/** Dijkstra's shunting-yard algorithm, on the tokens from `start` on. */
function postfix(tokens: readonly Token[], start: number): Token[] {
  const result: Token[] = [];
  const waiting: Token[] = [];
  const release = (least: number): void => {
    while ((PRECEDENCE.get(waiting.at(-1)?.text ?? "") ?? 0) >= least)
      result.push(waiting.pop() as Token);
  };

  let wantsOperand = true;
  for (const token of tokens.slice(start)) {
    const { text } = token;
    if (wantsOperand) {
      if (text === "(" || text === "if") waiting.push(token);
      else if (text === "-") waiting.push({ ...token, text: "neg" });
      else if (/^\w/.test(text)) {
        result.push(token);
        wantsOperand = false;
      } else fail(token, `expected a value, not "${text}"`);
    } else if (text === ")" || text === ",") {
      release(1);
      if (waiting.length === 0) fail(token, `this "${text}" is in no bracket`);
      if (text === ")") waiting.pop();
      wantsOperand = text === ",";
    } else {
      if (!"<+-*/".includes(text)) fail(token, `expected an operator, not "${text}"`);
      release(PRECEDENCE.get(text) as number);
      waiting.push(token);
      wantsOperand = true;
    }
  }
  release(1);
  if (wantsOperand || waiting.length > 0) fail(tokens[tokens.length - 1], "the line ends too soon");
  return result;
}
