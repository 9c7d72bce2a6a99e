import { BOUNDARY } from "@harpstring/har/internal";
import { expect, test } from "vitest";
import { forAll } from "../../../tooling/testing/random.js";
import { randomDiagram, toGraph } from "../../har/test/support/diagrams.js";
import { End } from "../src/graph/graph.js";
import { Search } from "../src/search.js";
import { signature } from "./support.js";

test("answers stay those of a plain search, however often the ranks are reordered", () =>
  forAll((random) => {
    const host = randomDiagram(random, { signature, dom: 4, boxes: 10 + random.below(80) });
    const { boxes, wires } = toGraph(host);
    const { graph, reachability } = new Search(host);
    const outputsOf = new Map(boxes.map(({ node, outs }) => [node, outs]));
    const next = (w: number) => {
      const v = graph.boxAt(w, End.to);
      return v === BOUNDARY ? [] : outputsOf.get(v);
    };
    const answers = random.list(300, () => {
      const [from, to] = random.list(2, () => random.pick([...wires.keys()]));
      const reached = new Set(next(from));
      for (const w of reached) for (const x of next(w)) reached.add(x);
      // As in a match, the wires at both ends are marked.
      graph.taken[from] = graph.taken[to] = 1;
      const answer = reachability.hasPath([from], [to], 1, true);
      graph.taken[from] = graph.taken[to] = 0;
      return answer === reached.has(to);
    });
    expect(answers).not.toContain(false);
  }));
