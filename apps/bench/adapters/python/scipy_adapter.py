"""The paper's formulas on SciPy's sparse matrices. This is our code, not the authors'."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from scipy_matrices import halfperm, matrix_shape, on_matrices
from serve import GATES, Library, Listing, Shape, building, serve


class Har(NamedTuple):
    M: csr_array
    L: csr_array
    R: csr_array
    N: NDArray[np.uint8]
    arity: int
    coarity: int


def exchange(a: int, b: int) -> csr_array:
    """The permutation matrix that brings a block of b before a block of a."""
    steps = np.arange(a + b + 1, dtype=np.int32)
    order = np.concatenate([steps[a:-1], steps[:a]])
    return csr_array((np.ones(a + b, np.uint8), order, steps), shape=(a + b, a + b))


def eye(size: int) -> csr_array:
    return exchange(0, size)


def direct_sum(*blocks: csr_array) -> csr_array:
    """As block_diag, without its detour through coordinates, which about doubles the times."""
    indices, offsets = [], [np.zeros(1, np.int32)]
    rows = columns = entries = 0
    for block in blocks:
        indices.append(block.indices + np.int32(columns))
        offsets.append(block.indptr[1:] + np.int32(entries))
        rows, columns, entries = (
            rows + block.shape[0],
            columns + block.shape[1],
            entries + block.nnz,
        )
    values = np.concatenate([block.data for block in blocks])
    arrays = (values, np.concatenate(indices), np.concatenate(offsets))
    return csr_array(arrays, shape=(rows, columns))


def wires(a: int, b: int) -> Har:
    size = a + b
    empty = csr_array((size, size), dtype=np.uint8)
    return Har(empty, eye(size), exchange(a, b), np.zeros(size, np.uint8), size, size)


def gate(name: str) -> Har:
    n, m = GATES[name]
    M = np.zeros((n + 1 + m, n + 1 + m), np.uint8)
    M[n, :n] = range(1, n + 1)
    M[n + 1 :, n] = range(1, m + 1)
    N = np.zeros(n + 1 + m, np.uint8)
    N[n] = 1 + list(GATES).index(name)
    return Har(csr_array(M), eye(len(N)), eye(len(N)), N, n, m)


def tensor(f: Har, g: Har) -> Har:
    (n1, m1, k1), (n2, m2, k2) = ((h.arity, h.coarity, len(h.N)) for h in (f, g))
    L = direct_sum(eye(n1), exchange(k1 - n1, n2), eye(k2 - n2)) @ direct_sum(f.L, g.L)
    R = direct_sum(eye(k1 - m1), exchange(m1, k2 - m2), eye(m2)) @ direct_sum(f.R, g.R)
    return Har(direct_sum(f.M, g.M), L, R, np.concatenate([f.N, g.N]), n1 + n2, m1 + m2)


def compose(f: Har, g: Har) -> Har:
    """With f in right boundary order and g in left, their matrices overlap on m nodes."""
    m, k1, k2 = f.coarity, len(f.N), len(g.N)
    undo_right, undo_left = f.R.T.tocsr(), g.L.T.tocsr()
    M = direct_sum((f.R @ f.M @ undo_right)[:, : k1 - m], (g.L @ g.M @ undo_left)[m:])
    L = direct_sum(f.L @ undo_right, eye(k2 - m))
    R = direct_sum(eye(k1 - m), g.R @ undo_left)
    return Har(M, L, R, np.concatenate([f.R @ f.N, (g.L @ g.N)[m:]]), f.arity, g.coarity)


def incremental(n: int) -> Har:
    """The paper has no builder; the quickest way is to append to lists and make M at the end."""
    columns, ports, lengths, labels = [], [], [0] * (n + 2), [0] * (n + 1)
    xor, total = 1 + list(GATES).index("XOR"), 0
    for i in range(1, n + 1):
        box = len(labels)
        columns += (total, i, box)
        ports += (1, 2, 1)
        lengths += (2, 1)
        labels += (xor, 0)
        total = box + 1
    size = len(labels)
    offsets = np.cumsum(lengths, dtype=np.int32)
    arrays = (np.array(ports, np.uint8), np.array(columns, np.int32), offsets)
    M = csr_array(arrays, shape=(size, size))
    return Har(M, eye(size), eye(size), np.array(labels, np.uint8), n + 1, 1)


def shape(f: Har | csr_array) -> Shape:
    """Counted from the matrix: an input's row is empty, and an output's column."""
    if isinstance(f, csr_array):
        return matrix_shape(f)
    unread = len(f.N) - np.count_nonzero(np.bincount(f.M.indices))
    return Shape(np.count_nonzero(f.N), np.count_nonzero(np.diff(f.M.indptr) == 0), unread)


def listing(f: Har) -> Listing:
    def by_port(edges: NDArray[np.uint8]) -> list[int]:
        return sorted(np.flatnonzero(edges), key=lambda w: edges[w])

    M, names = f.M.toarray(), list(GATES)
    boxes = [(names[f.N[v] - 1], by_port(M[v]), by_port(M[:, v])) for v in np.flatnonzero(f.N)]
    return f.L.indices[: f.arity], f.R.indices[len(f.N) - f.coarity :], boxes


library = Library(gate, lambda n: wires(0, n), lambda: wires(1, 1), tensor, compose, incremental)
workloads = building(library) | {
    "product": on_matrices(lambda a, b, _: a @ b),
    "transpose": on_matrices(lambda a, *_: a.T.tocsr()),
    "halfperm": on_matrices(lambda a, _, order: halfperm(a, order)),
    "direct-sum": on_matrices(lambda a, b, _: direct_sum(a, b)),
}
serve(["scipy", "numpy"], workloads, shape, listing)
