"""Chyp's own matcher and rewriter, driven as its simp tactic drives them."""

from collections.abc import Callable

from chyp.graph import Graph, gen, identity
from chyp.matcher import match_rule
from chyp.rewrite import rewrite
from chyp.rule import Rule

from serve import Listing, Shape, serve


def cancel_nots(n: int, _: str) -> Callable[[], Graph]:
    chain = gen("NOT", 1, 1)
    rule = Rule(chain >> chain, identity())
    while chain.num_edges() < n:
        chain = chain >> chain

    def operation() -> Graph:
        host = chain
        # Every match of this rule is convex. We skip that check, so Chyp may too.
        while (match := next(iter(match_rule(rule, host, convex=False)), None)) is not None:
            host = rewrite(rule, match)
        return host

    return operation


def shape(f: Graph) -> Shape:
    return Shape(f.num_edges(), len(f.inputs()), len(f.outputs()))


def listing(f: Graph) -> Listing:
    boxes = [(f.edge_data(e).value, f.source(e), f.target(e)) for e in f.edges()]
    return f.inputs(), f.outputs(), boxes


serve(["chyp"], {"cancel-nots": cancel_nots}, shape, listing)
