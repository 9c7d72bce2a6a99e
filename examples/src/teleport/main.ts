// Quantum teleportation: whatever Alice measures, Bob ends up with her qubit.
import { generator } from "@harpstring/har";
import { build } from "@harpstring/hypergraph";
import { contract } from "@harpstring/semantics";

const [zero, H] = [generator("zero", 0, 1), generator("H", 1, 1)];
// Controlled gates. The first input is the control, which others may read too.
const [X, Z] = [generator("X", 2, 1), generator("Z", 2, 1)];

const teleport = build(1, (b, [message]) => {
  const [alice] = b.apply(H, b.apply(zero));
  const [bob] = b.apply(X, [alice, ...b.apply(zero)]);
  const [flip] = b.apply(X, [message, alice]);
  const [phase] = b.apply(H, [message]);
  return [phase, flip, ...b.apply(Z, [phase, ...b.apply(X, [flip, bob])])];
});

const complex = (entries: number[]): number[] => entries.flatMap((x) => [x, 0]);
const { shape, data } = contract(teleport, {
  dimension: 2,
  semiring: "complex",
  tensors: {
    zero: complex([1, 0]),
    H: complex([1, 1, 1, -1].map((x) => x / Math.SQRT2)),
    X: complex([1, 0, 0, 1, 0, 1, 1, 0]),
    Z: complex([1, 0, 0, 1, 1, 0, 0, -1]),
  },
});

// The axes are the message, the two outcomes, and Bob's qubit. Each outcome must give ½ × the identity.
const right = complex(Array.from({ length: 16 }, (_, i) => (i >> 3 === (i & 1) ? 0.5 : 0)));
console.log(`shape ${shape.join(" × ")}`);
console.log(`teleported: ${right.every((x, i) => Math.abs(data[i] - x) < 1e-12)}`);
