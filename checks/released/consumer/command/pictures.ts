// The command that draws.
import type { Cases } from "../support/cases.js";
import { commands, harpstring } from "../support/command.js";

const picture = (theme: string) =>
  String(harpstring(`draw half.bench -o - --to svg --theme ${theme}`).stdout);

export const cases: Cases = {
  ...commands(
    "draw monoid.chyp --term padded -o out.svg --theme auto",
    "draw half.bench --from bench --out out.tikz",
    "draw backwards.hstr -o out.tex",
    "draw watch.aag --properties-as-outputs -o out.gv",
    "draw half.bench --around-output s[1] --generators 1 -o by-name.dot",
    "draw half.bench --around-output 0 --generators 1 -o - --to dot",
    "draw backwards.hstr --around-node 1 --generators 1 -o - --to dot",
    "draw backwards.hstr --around-node 3 --generators 1 -o - --to dot",
    "draw backwards.hstr --around-node 4 --generators 1 -o - --to dot",
    "draw backwards.hstr --around-node 6 -o refused.dot",
    "draw half.bench --max-drawn 2 -o refused.dot",
    "draw half.bench --max-nodes 2 -o refused.dot",
  ),
  "the light and dark themes differ": () => picture("light") !== picture("dark"),
};
