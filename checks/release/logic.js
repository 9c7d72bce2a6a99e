import { adder, multiplier } from "@harpstring/circuits";
import { compose, symmetry } from "@harpstring/har";
import * as H from "@harpstring/hypergraph";
import { optimize, prove } from "@harpstring/logic";
import { contract } from "@harpstring/semantics";

async function run() {
  const { circuit, after } = await optimize(adder(8), { cost: "ands" });
  const proofs = [
    await prove(adder(8), circuit),
    await prove(multiplier(6), compose(symmetry(6, 6), multiplier(6))),
  ];
  const snake = H.compose(H.tensor(H.cup(1), H.identity(1)), H.tensor(H.identity(1), H.cap(1)));
  return {
    ands: after.ands,
    verdicts: proofs.map(({ verdict }) => verdict),
    loop: contract(H.spider(0, 0), { dimension: 5, tensors: {} }).data[0],
    snake: H.equivalent(snake, H.identity(1)),
  };
}

globalThis.outcome = run();
