"""The sparse suite on SciPy. src/matrices.ts has the same operands and checksum."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from serve import Shape, Workload

Numbers = NDArray[np.uint32]


def scatter(i: Numbers, size: int, salt: int) -> Numbers:
    mask = np.uint32(size - 1)
    x = ((i + np.uint32(salt)) * np.uint32(0x9E3779B1)) & mask
    return ((x ^ (x >> np.uint32(7))) * np.uint32(0x85EBCA6B)) & mask


def scattered(size: int, salt: int) -> csr_array:
    """No entry of a product passes 255, so a byte holds each value."""
    row, place = np.divmod(np.arange(4 * size, dtype=np.uint32), np.uint32(4))
    columns = scatter(scatter(row, size, salt) + place, size, salt).astype(np.int32)
    offsets = np.arange(0, 4 * size + 1, 4, dtype=np.int32)
    return csr_array(((1 + place).astype(np.uint8), columns, offsets), shape=(size, size))


def halfperm(m: csr_array, order: NDArray[np.int32]) -> csr_array:
    """Picks rows, then renames columns in place, which is quicker than m[order][:, order]."""
    inverse = np.empty_like(order)
    inverse[order] = np.arange(len(order), dtype=np.int32)
    picked = m[order]
    return csr_array((picked.data, inverse.take(picked.indices), picked.indptr), shape=m.shape)


def on_matrices(
    operation: Callable[[csr_array, csr_array, NDArray[np.int32]], csr_array],
) -> Workload[csr_array]:
    def set_up(size: int, _: str) -> Callable[[], csr_array]:
        a, b = scattered(size, 1), scattered(size, 2)
        order = scatter(np.arange(size, dtype=np.uint32), size, 3).astype(np.int32)
        return lambda: operation(a, b, order)

    return set_up


def matrix_shape(m: csr_array) -> Shape:
    entries = m.tocoo()
    i, j, values = (x.astype(np.uint32) for x in (entries.row, entries.col, entries.data))
    terms = (i * i + np.uint32(1)) * values * (np.uint32(3) * j + np.uint32(2))
    return Shape(0, m.shape[1], m.shape[0], terms.sum(dtype=np.uint32))
