"""open-hypergraphs for Python, on uint32 arrays."""

from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike
from open_hypergraphs import FiniteFunction, Hypergraph, IndexedCoproduct, OpenHypergraph
from open_hypergraphs.numpy.layer import layer

from open_hypergraphs_functor import Lenses, Substitution
from serve import GATES, Library, Listing, Shape, Workload, building, serve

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


def read_operand(lines: list[str]) -> OpenHypergraph:
    """See src/operands.ts."""
    (count,), inputs, outputs, gates, ports = (np.array(x.split(), np.int64) for x in lines)
    count, sizes = int(count), np.array(list(GATES.values()))[gates]
    is_input = np.repeat(np.tile([True, False], len(gates)), sizes.ravel())
    s = IndexedCoproduct(function(None, sizes[:, 0]), function(count, ports[is_input]))
    t = IndexedCoproduct(function(None, sizes[:, 1]), function(count, ports[~is_input]))
    graph = Hypergraph(s, t, wires(count), function(len(GATES), gates))
    return OpenHypergraph(function(count, inputs), function(count, outputs), graph)


def read_operands(file: str) -> list[OpenHypergraph]:
    lines = Path(file).read_text().splitlines()
    return [read_operand(lines[i : i + 5]) for i in range(0, len(lines), 5)]


def substitute(f: OpenHypergraph, xor: OpenHypergraph, and_: OpenHypergraph) -> OpenHypergraph:
    return Substitution({NAMES.index("XOR"): xor, NAMES.index("AND"): and_})(f)


def on_operands(operation: Callable[..., OpenHypergraph]) -> Workload[OpenHypergraph]:
    def set_up(_: int, file: str) -> Callable[[], OpenHypergraph]:
        operands = read_operands(file)
        return lambda: operation(*operands)

    return set_up


def differentiating(size: int, file: str) -> Callable[[], OpenHypergraph]:
    """See src/semantics/benchmarks.ts."""
    f, *halves = read_operands(file)
    gates = ["COPY", "XOR", "AND", "ONE"]
    numbers = [NAMES.index(name) for name in gates]
    kept = np.zeros(len(GATES), np.uint32)
    kept[numbers] = [len(g.t) - GATES[name][1] for name, g in zip(gates, halves[::2], strict=True)]
    forward, reverse = (Substitution(dict(zip(numbers, halves[i::2], strict=True))) for i in (0, 1))
    optic = Lenses(forward, reverse, kept)
    return lambda: optic.adapt(optic(f), f.source, f.target)


def layering(size: int, file: str) -> Callable[[], OpenHypergraph]:
    derivative = differentiating(size, file)()

    def operation() -> OpenHypergraph:
        layer(derivative)
        return derivative

    return operation


def shape(f: OpenHypergraph) -> Shape:
    return Shape(len(f.H.x), len(f.s), len(f.t), wires=len(f.H.w))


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
workloads = building(library) | {
    "circuit-tensor": on_operands(library.tensor),
    "mesh-composition": on_operands(library.compose),
    "merge-small-classes": on_operands(library.compose),
    "merge-one-class": on_operands(library.compose),
    "merge-random": on_operands(library.compose),
    "functor": on_operands(substitute),
    "reverse-derivative": differentiating,
    "evaluate-deep": layering,
    "evaluate-wide": layering,
}
serve(["open-hypergraphs", "numpy"], workloads, shape, listing)
