// The commands that write a diagram.
import { commands } from "../support/command.js";

export const cases = commands(
  "convert half.bench -o out.aig",
  "convert watch.aag -o out.aag",
  "convert toggle.blif -o out.blif --from blif",
  "convert other.bench -o out.bench",
  "convert half.bench -o out.bristol",
  "convert gates.chyp --term nand -o out.txt",
  "convert half.bench --out out.hstr --json",
  "convert backwards.hstr -o again.hstr",
  "convert backwards.hstr -o out.json --json",
  "convert sorted.hstr -o out.oh.json",
  "convert - -o - --to open-hypergraph --json < backwards.json",
  "convert watch.aag -o watch.blif --properties-as-outputs",
  "convert watch.aag -o refused.blif",
  "convert half.bench -o refused.unknown",
  "convert half.bench -o refused.aig --max-nodes 2",

  "compose half.bench other.bench wrong.bench --from bench -o three.hstr --json",
  "compose gates.chyp twice.bench --term nand --out - --to aag",
  "compose toggle.blif watch.aag --properties-as-outputs -o joined.blif",
  "compose half.bench twice.bench -o refused.aig",
  "compose half.bench half.bench -o refused.aig --max-nodes 2",

  "tensor backwards.hstr outputs-last.hstr empty.hstr --from hstr -o beside.hstr --json",
  "tensor gates.chyp half.bench --term nand --out - --to bench",
  "tensor toggle.blif watch.aag --properties-as-outputs -o beside.aag",
  "tensor half.bench half.bench -o refused.aig --max-nodes 2",

  "simplify twice.bench --from bench -o simple.hstr --json",
  "simplify twice.bench --max-steps 1 --out - --to json --json",
  "simplify monoid.chyp --term padded --rules monoid.chyp -o simple.json --json",
  "simplify monoid.chyp:padded --rules monoid.chyp --use -assoc,twice -o chosen.hstr --json",
  "simplify watch.aag --properties-as-outputs -o simple.blif",
  "simplify twice.bench --use no_such_rule -o refused.aig",
  "simplify twice.bench -o refused.aig --max-nodes 2",
);
