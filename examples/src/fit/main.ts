// Fits y = a·e^(−kt) + c to noisy readings of a cooling cup, by gradient descent.
import { build } from "@harpstring/har";
import { compileReal, real, realLenses, reverseDerivative } from "@harpstring/semantics";

const { add, exp, mul, neg, power, sub } = real;

// The squared error of one reading: (a, k, c, t, y) ↦ (a·e^(−kt) + c − y)². With `real` as
// the options, `build` copies and discards wires as needed.
const loss = build(
  5,
  (b, [a, k, c, t, y]) => {
    const decay = b.apply(exp, b.apply(neg, b.apply(mul, [k, t])));
    const guess = b.apply(add, [...b.apply(mul, [a, ...decay]), c]);
    return b.apply(power(2), b.apply(sub, [...guess, y]));
  },
  real,
);

// (a, k, c, t, y, 1) ↦ the loss, and its slope in each of the five.
const gradient = compileReal(reverseDerivative(loss, realLenses()));

const readings = Array.from({ length: 40 }, (_, i) => {
  const t = i / 8;
  return [t, 3 * Math.exp(-0.8 * t) + 1 + 0.01 * Math.sin(7 * i)];
});
const parameters = [1, 0.1, 0];
for (let step = 0; step < 5000; step++) {
  const rows = gradient.run(readings.flatMap((reading) => [...parameters, ...reading, 1]));
  for (let row = 0; row < rows.length; row += gradient.coarity)
    for (const i of parameters.keys())
      parameters[i] -= (0.05 * rows[row + 1 + i]) / readings.length;
}
console.log(parameters.map((value, i) => `${"akc"[i]} = ${value.toFixed(1)}`).join(", "));
