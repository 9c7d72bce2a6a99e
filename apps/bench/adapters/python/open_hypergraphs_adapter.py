"""open-hypergraphs for Python, on uint32 arrays."""

import numpy as np
from numpy.typing import ArrayLike
from open_hypergraphs import FiniteFunction, Hypergraph, IndexedCoproduct, OpenHypergraph

from serve import GATES, Library, Listing, Shape, building, serve

NAMES = list(GATES)


def function(target: int | None, table: ArrayLike) -> FiniteFunction:
    return FiniteFunction(target, np.asarray(table, dtype=np.uint32))


def wires(n: int) -> FiniteFunction:
    return function(1, np.zeros(n))


def labels(numbers: list[int]) -> FiniteFunction:
    return function(len(GATES), numbers)


def gate(name: str) -> OpenHypergraph:
    return OpenHypergraph.singleton(labels([NAMES.index(name)]), *map(wires, GATES[name]))


def incremental(n: int) -> OpenHypergraph:
    """It has no builder; the quickest way is to append to lists and make the arrays at the end."""
    xor = NAMES.index("XOR")
    boxes, sources, targets = [], [], []
    total, count = 0, n + 1
    for i in range(1, n + 1):
        boxes.append(xor)
        sources += (total, i)
        targets.append(count)
        total, count = count, count + 1
    s = IndexedCoproduct(function(None, np.full(n, 2)), function(count, sources))
    t = IndexedCoproduct(function(None, np.ones(n)), function(count, targets))
    graph = Hypergraph(s, t, wires(count), labels(boxes))
    return OpenHypergraph(function(count, np.arange(n + 1)), function(count, [total]), graph)


def shape(f: OpenHypergraph) -> Shape:
    return len(f.H.x), len(f.s), len(f.t)


def listing(f: OpenHypergraph) -> Listing:
    ins, outs = (np.split(s.values.table, np.cumsum(s.sources.table)[:-1]) for s in (f.H.s, f.H.t))
    return f.s.table, f.t.table, zip((NAMES[x] for x in f.H.x.table), ins, outs, strict=True)


library = Library(
    gate,
    lambda n: OpenHypergraph.identity(wires(n), labels([])),
    lambda: OpenHypergraph.twist(wires(1), wires(1), labels([])),
    OpenHypergraph.tensor,
    OpenHypergraph.compose,
    incremental,
)
serve(["open-hypergraphs", "numpy"], building(library), shape, listing)
