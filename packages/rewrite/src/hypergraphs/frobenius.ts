// Double-pushout rewriting with interfaces, which is rewriting modulo a Frobenius algebra on each sort: Bonchi,
// Gadducci, Kissinger, Sobociński and Zanasi, "String Diagram Rewrite Theory I".
import { compose, type Hypergraph, identity, tensor, trace } from "@harpstring/hypergraph";
import { layoutOf } from "@harpstring/hypergraph/internal";
import { Budget, maxSearchOf } from "../budget.js";
import { NONE } from "../graph/labels.js";
import type { MatchOptions } from "../match.js";
import { complementsOf } from "./complements.js";
import { Homomorphisms } from "./homomorphisms.js";
import { Net, Side } from "./net.js";
import {
  type GraphMatch,
  type GraphRule,
  notAMatch,
  requireGraphRule,
  requireMatchShape,
  rhsOf,
} from "./rule.js";

/** Finds the homomorphisms from one left side that have a pushout complement. */
export class FrobeniusMatcher {
  private readonly maps: Homomorphisms;
  /** For each wire of the left side, whether it is off the boundary, and so is deleted with the boxes. */
  private readonly isInner: boolean[];
  /** The wires that meet no box, whose images are a free choice. */
  private readonly loose: number[];

  constructor(
    private readonly rule: GraphRule,
    private readonly net: Net,
    private readonly budget: Budget,
  ) {
    const { wireCount, inputs, outputs, reads, writes } = layoutOf(rule.lhs);
    this.maps = new Homomorphisms(rule, net, budget, () => false);
    const [boundary, used] = [new Set([...inputs, ...outputs]), new Set([...reads, ...writes])];
    this.isInner = Array.from({ length: wireCount }, (_, w) => !boundary.has(w));
    this.loose = [...this.isInner.keys()].filter((w) => !used.has(w));
  }

  /** Each match, with the right side for it. */
  *all(): IterableIterator<{ match: GraphMatch; rhs: Hypergraph }> {
    const { rule, net, maps, loose } = this;
    for (const _ of maps.all()) {
      const wires = [...maps.wires];
      if (!this.canBeCut(wires)) continue;
      let rhs: Hypergraph | null | undefined;
      // The loose wires count through the host's wires, as the digits of a number do.
      for (let i = 0; i >= 0 && rhs !== null; ) {
        if (i === loose.length) {
          rhs ??= rhsOf(rule, () => maps.found());
          if (rhs)
            yield {
              match: { rule, host: net.host, boxes: [...maps.boxes], wires: [...wires] },
              rhs,
            };
          i--;
        } else if (++wires[loose[i]] === net.host.wireCount) wires[loose[i--]] = NONE;
        else if (this.canBeCut(wires)) i++;
      }
    }
  }

  /** The right side for a match that was found elsewhere. Refuses what is no match. */
  adopt(match: GraphMatch): Hypergraph {
    const { maps, loose } = this;
    const { boxes, wires } = match;
    const isMatch =
      maps.adopt(boxes) &&
      wires.length === maps.wires.length &&
      wires.every((image, w) =>
        loose.includes(w) ? Number.isInteger(image) && image >= 0 : image === maps.wires[w],
      ) &&
      this.canBeCut(wires);
    const rhs = isMatch && rhsOf(this.rule, () => maps.found());
    if (!rhs) throw notAMatch(match);
    return rhs;
  }

  /**
   * The gluing conditions, on the wires that have an image so far. An inner wire is deleted, so it shares its image
   * with no other wire, and the image has no ends but those of the match.
   */
  private canBeCut(wires: readonly number[]): boolean {
    const { net, isInner } = this;
    const { lhs } = this.maps;
    this.budget.spend(1 + wires.length);
    const uses = new Map<number, number>();
    for (const image of wires) uses.set(image, (uses.get(image) ?? 0) + 1);
    return wires.every((image, w) => {
      if (image === NONE) return true;
      if (net.sorts[image] !== lhs.sorts[w]) return false;
      const hasOwnEnds = [Side.reads, Side.writes].every(
        (side) => net.degree(image, side) === lhs.degree(w, side),
      );
      return !isInner[w] || (uses.get(image) === 1 && hasOwnEnds);
    });
  }
}

/**
 * Every match modulo Frobenius, lazily. It need not be convex, and it may identify wires of the left side's
 * boundary. O(host) to start; a left side of k components, bare wires included, takes O(host^k) at worst.
 */
export function frobeniusMatches(
  rule: GraphRule,
  host: Hypergraph,
  options?: MatchOptions,
): Iterable<GraphMatch> {
  requireGraphRule(rule);
  layoutOf(host);
  const maxSearch = maxSearchOf(options) ?? Number.POSITIVE_INFINITY;
  return {
    *[Symbol.iterator]() {
      for (const { match } of new FrobeniusMatcher(
        rule,
        new Net(host),
        new Budget(maxSearch),
      ).all())
        yield match;
    },
  };
}

/**
 * Every pushout complement of a match, lazily: each way to see the host as a context around the left side. For a host
 * A → B and a rule X → Y, a context is A ⊗ Y → B ⊗ X. There may be exponentially many, at O(host) each.
 */
export function pushoutComplements(match: GraphMatch): Iterable<Hypergraph> {
  return contextsOf(match, (context) => context);
}

/** The result of rewriting at a match, for each of its pushout complements in turn. Some may be equivalent. O(host + rule) each. */
export function frobeniusRewrites(match: GraphMatch): Iterable<Hypergraph> {
  return contextsOf(match, (context, rhs) => plug(context, rhs, match.host));
}

function contextsOf(
  match: GraphMatch,
  use: (context: Hypergraph, rhs: Hypergraph) => Hypergraph,
): Iterable<Hypergraph> {
  requireMatchShape(match);
  const net = new Net(match.host);
  const budget = new Budget(Number.POSITIVE_INFINITY);
  const rhs = new FrobeniusMatcher(match.rule, net, budget).adopt(match);
  return {
    *[Symbol.iterator]() {
      for (const context of complementsOf(match, net, budget)) yield use(context, rhs);
    },
  };
}

/** The pushout: a context of `host`, with `side` in its hole. */
export function plug(context: Hypergraph, side: Hypergraph, host: Hypergraph): Hypergraph {
  return trace(compose(context, tensor(identity(host.cod), side)), side.coarity);
}
