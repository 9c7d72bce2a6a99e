// Small diagrams and files that several parts use.
import { build, generator, permuteNodes } from "@harpstring/har";
import { parseTerm, toHar } from "@harpstring/syntax";

export const add = generator("add", 2, 1);
export const neg = generator("neg", 1, 1);
export const dup = generator("dup", 1, 2);
export const zero = generator("zero", 0, 1);
export const drop = generator("drop", 1, 0);
export const parse = generator("parse", ["Text"], ["Tree", null]);
export const SIGNATURE = [add, neg, dup, zero, drop, parse];

export const read = (text: string) => toHar(parseTerm(text, SIGNATURE));

/** x − y. Its nodes are x, y, neg, −y, add and the result. */
export const subtract = build(2, (b, [x, y]) => b.apply(add, [x, ...b.apply(neg, [y])]));

/** The same, numbered against the flow: add is node 1 and neg is node 3. */
export const backwards = permuteNodes(subtract, [5, 4, 3, 2, 1, 0]);

const HALF_ADDER_PORTS = "INPUT(x[0])\nINPUT(x[1])\nOUTPUT(s[0])\nOUTPUT(s[1])\n";

export const TEXTS = {
  "half.bench": `${HALF_ADDER_PORTS}s[0] = XOR(x[0], x[1])\ns[1] = AND(x[0], x[1])\n`,
  // The same function from other gates.
  "other.bench": `${HALF_ADDER_PORTS}n = NAND(x[0], x[1])\no = OR(x[0], x[1])\ns[0] = AND(n, o)\ns[1] = NOT(n)\n`,
  // It differs from the half adder only at output 0, when both inputs are 1.
  "wrong.bench": `${HALF_ADDER_PORTS}s[0] = OR(x[0], x[1])\ns[1] = AND(x[0], x[1])\n`,
  "twice.bench":
    "INPUT(a)\nOUTPUT(y)\nn = NOT(a)\nm = NOT(n)\nk = NOT(m)\nj = NOT(k)\ny = NOT(j)\n",
  "toggle.blif": `.model toggle
.inputs enable
.outputs q
.latch next q 1
.names enable q next
10 1
01 1
.end
`,
  "hold.blif": `.model hold
.inputs enable
.outputs q
.latch next q 1
.names enable q next
1- 1
-1 1
.end
`,
  "clocked.blif": ".model clocked\n.inputs clk d\n.outputs q\n.latch d q re clk 2\n.end\n",
  "nested.blif": `.model top
.inputs a b
.outputs y z
.subckt both p=a q=b r=t
.subckt cell i=t o=y
.names a t z
0- 1
-1 1
.end
.model both
.inputs p q
.outputs r
.names p q r
11 1
.end
.model cell
.inputs i
.outputs o
.blackbox
.end
`,
  // One input, one latch, one output and one bad state.
  "watch.aag":
    "aag 3 1 1 1 1 1\n2\n4 6\n4\n7\n6 2 5\ni0 go\nl0 busy\no0 seen\nb0 stuck\nc\na comment\n",
  "gates.txt": "3 6\n2 2 1\n1 2\n\n2 1 0 1 3 AND\n1 1 3 4 INV\n2 1 2 1 5 XOR\n",
  "monoid.chyp": `gen mul : 2 -> 1 "ffdddd" "000000"
gen one : 0 -> 1
let padded = one * id ; mul ; one * id ; mul
rule unit : one * id ; mul = id
rule assoc : mul * id ; mul = id * mul ; mul
rewrite twice : one * one ; mul = one by unit
`,
  "gates.chyp": "gen NOT : 1 -> 1\ngen AND : 2 -> 1\nlet nand = AND ; NOT\n",
  "open.chyp": `import monoid
rewrite hole : one * one * one ; id * mul ; mul = ? by twice
rewrite wrong : mul = sw ; mul by unit
rewrite user : sw ; mul = mul by -wrong
`,
  "imports.chyp": "import open\nrewrite fine : one * id ; mul = id by unit\n",
  "error.chyp": "gen f : 1 -> 1\nlet t = f ; missing\n",
};
