"""opt_einsum with its greedy planner, on NumPy. See src/semantics/contractions.ts."""

import json
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from opt_einsum import contract

from serve import Listing, Shape, serve

Results = list[tuple[NDArray, NDArray]]
"""Each tensor that was found, and the right one."""


def contracting(_: int, file: str) -> Callable[[], Results]:
    jobs = []
    for job in json.loads(Path(file).read_text()):
        dtype = np.complex128 if job["isComplex"] else np.float64
        arguments = []
        for box in job["boxes"]:
            wires = box["inputs"] + box["outputs"]
            dimensions = [job["dimensions"][w] for w in wires]
            arguments += [np.array(box["data"], np.float64).view(dtype).reshape(dimensions), wires]
        expected = np.array(job["expected"], np.float64).view(dtype)
        jobs.append(([*arguments, job["outputs"]], expected))
    return lambda: [(contract(*given, optimize="greedy"), right) for given, right in jobs]


def checked(results: Results) -> Shape:
    for found, right in results:
        np.testing.assert_allclose(found.ravel(), right, rtol=0, atol=1e-9 * np.abs(right).max())
    return Shape(0, 0, 0)


def no_listing(_: Results) -> Listing:
    return [], [], []


names = ["inference", "quantum-neighbours", "quantum-any"]
serve(["opt_einsum", "numpy"], dict.fromkeys(names, contracting), checked, no_listing)
