"""A functor for open-hypergraphs, given by the image of each gate."""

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
    """By label. They all have the same type."""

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
        place: NDArray[np.intp] = np.empty(len(x), np.intp)
        place[np.concatenate(groups)] = np.arange(len(x))

        def reordered(side: FiniteFunction) -> FiniteFunction:
            rows = side.table.reshape(len(x), -1)
            return FiniteFunction(side.target, rows.take(place, axis=0).ravel())

        return OpenHypergraph(reordered(f.s), reordered(f.t), f.H)
