"""Functors for open-hypergraphs, given by the image of each gate, or by its lens."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from open_hypergraphs import (
    FiniteFunction,
    FrobeniusFunctor,
    Hypergraph,
    IndexedCoproduct,
    OpenHypergraph,
    Optic,
)


def power(f: OpenHypergraph, n: int) -> OpenHypergraph:
    """The tensor of n copies of f, by broadcasting: tensor_list would loop over them in Python."""
    offsets = np.arange(n, dtype=np.uint32)[:, None] * np.uint32(f.H.W)

    def repeated(x: FiniteFunction) -> FiniteFunction:
        return FiniteFunction(x.target, np.tile(x.table, n))

    def shifted(wires: FiniteFunction) -> FiniteFunction:
        return FiniteFunction(n * f.H.W, (offsets + wires.table).ravel())

    s, t = (IndexedCoproduct(repeated(p.sources), shifted(p.values)) for p in (f.H.s, f.H.t))
    graph = Hypergraph(s, t, repeated(f.H.w), repeated(f.H.x))
    return OpenHypergraph(shifted(f.s), shifted(f.t), graph)


@dataclass
class Substitution(FrobeniusFunctor):
    """The library asks for the tensor of every box's image, and wires it up itself."""

    images: Mapping[int, OpenHypergraph]
    """By label."""

    def map_objects(self, objects: FiniteFunction) -> IndexedCoproduct:
        return IndexedCoproduct.elements(objects)

    def map_operations(
        self, x: FiniteFunction, sources: IndexedCoproduct, targets: IndexedCoproduct
    ) -> OpenHypergraph:
        """Lays out the images label by label, then puts the boundary in the order of the boxes."""
        groups = [np.flatnonzero(x.table == label) for label in self.images]
        f, *others = map(power, self.images.values(), map(len, groups))
        for g in others:
            f = f @ g
        images = self.images.values()
        s = reordered(f.s, groups, [len(image.s) for image in images])
        t = reordered(f.t, groups, [len(image.t) for image in images])
        return OpenHypergraph(s, t, f.H)


def reordered(side: FiniteFunction, groups: list[NDArray], widths: list[int]) -> FiniteFunction:
    """Takes a boundary from the order of the groups, each of one width, to that of the boxes."""
    count = sum(map(len, groups))
    if len(set(widths)) == 1:
        place = np.empty(count, np.intp)
        place[np.concatenate(groups)] = np.arange(count)
        rows = side.table.reshape(count, -1)
        return FiniteFunction(side.target, rows.take(place, axis=0).ravel())
    sizes = np.empty(count, np.intp)
    for group, width in zip(groups, widths, strict=True):
        sizes[group] = width
    starts = np.cumsum(sizes) - sizes
    places = [(starts[g, None] + np.arange(w)).ravel() for g, w in zip(groups, widths, strict=True)]
    table = np.empty_like(side.table)
    table[np.concatenate(places)] = side.table
    return FiniteFunction(side.target, table)


@dataclass
class Lenses(Optic):
    """The library's optic of a forward and a reverse functor."""

    F: Substitution
    R: Substitution
    kept: NDArray
    """By label, the width of the residual."""

    def residual(
        self, x: FiniteFunction, a: IndexedCoproduct, b: IndexedCoproduct
    ) -> IndexedCoproduct:
        sizes = self.kept[x.table]
        sorts = FiniteFunction(1, np.zeros(sizes.sum(), np.uint32))
        return IndexedCoproduct(FiniteFunction(None, sizes), sorts)
