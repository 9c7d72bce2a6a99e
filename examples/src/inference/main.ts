// Why is the build red? A Bayesian network, in which each variable is one wire.
import { generator } from "@harpstring/har";
import { build } from "@harpstring/hypergraph";
import { contract } from "@harpstring/semantics";

// A row for each case of the parents, with the chances of false and true.
const tensors = {
  bug: [0.8, 0.2],
  outage: [0.95, 0.05],
  red: [0.98, 0.02, 0.3, 0.7, 0.1, 0.9, 0.01, 0.99], // given bug and outage
  othersRed: [0.9, 0.1, 0.2, 0.8], // given outage
  seen: [0, 1],
};

function chanceOfBug(...seen: ("red" | "othersRed")[]): string {
  const network = build(0, (b) => {
    const [bug] = b.apply(generator("bug", 0, 1));
    const [outage] = b.apply(generator("outage", 0, 1));
    const signs = {
      red: b.apply(generator("red", 2, 1), [bug, outage]),
      othersRed: b.apply(generator("othersRed", 1, 1), [outage]),
    };
    for (const name of seen) b.apply(generator("seen", 1, 0), signs[name]);
    return [bug];
  });
  const [no, yes] = contract(network, { dimension: 2, tensors }).data;
  return (yes / (no + yes)).toFixed(3);
}

console.log(`A bug, if our build is red: ${chanceOfBug("red")}`);
console.log(`If the others are red too: ${chanceOfBug("red", "othersRed")}`);
