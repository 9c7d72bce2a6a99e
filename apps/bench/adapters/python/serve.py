"""The adapter protocol and the benchmarks, for any Python library. See docs/benchmarks.md."""

import gc
import json
import math
import platform
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import reduce
from importlib.metadata import version
from time import perf_counter
from typing import Generic, NamedTuple, TypeVar

D = TypeVar("D")


class Shape(NamedTuple):
    """See src/protocol.ts."""

    generators: int
    arity: int
    coarity: int
    checksum: int | None = None
    wires: int | None = None


Listing = tuple[Iterable[int], Iterable[int], Iterable[tuple[str, Iterable[int], Iterable[int]]]]
"""The input wires, the output wires, and each box with its input and output wires."""

Workload = Callable[[int, str], Callable[[], D]]
"""Sets up a size, given the harness's file, and gives the operation to time."""

# In the order of src/operands.ts.
GATES = {
    "COPY": (1, 2),
    "XOR": (2, 1),
    "AND": (2, 1),
    "NOT": (1, 1),
    "DISCARD": (1, 0),
    "ZERO": (0, 1),
    "ONE": (0, 1),
    "MIX": (2, 2),
}

# The timing method of src/protocol.ts.
WARM_UP_MS, BATCH_MS, SLOW_MS, VERY_SLOW_MS = 30, 2, 100, 1000


@dataclass
class Library(Generic[D]):
    """What the building benchmarks need from a library whose diagrams have type D."""

    gate: Callable[[str], D]
    identity: Callable[[int], D]
    swap: Callable[[], D]
    tensor: Callable[[D, D], D]
    compose: Callable[[D, D], D]
    incremental: Callable[[int], D]
    """The XOR of n + 1 inputs, one gate at a time."""


def building(library: Library[D]) -> dict[str, Workload[D]]:
    tensor, compose = library.tensor, library.compose

    def beside(f: D, _: int) -> Callable[[], D]:
        return lambda: tensor(f, f)

    def after(f: D, _: int) -> Callable[[], D]:
        return lambda: compose(f, f)

    def ripple(f: D, bits: int) -> Callable[[], D]:
        sums, operands = library.identity(bits), library.identity(2 * bits)
        return lambda: compose(tensor(f, operands), tensor(sums, f))

    def operand(f: D, size: int, join: Callable[[D, int], Callable[[], D]]) -> D:
        for k in range(size.bit_length() - 2):
            f = join(f, 2**k)()
        return f

    copy, xor, and_, not_ = map(library.gate, ["COPY", "XOR", "AND", "NOT"])
    wire = library.identity(1)
    crossing = reduce(tensor, [wire, library.swap(), wire])
    half = reduce(compose, [tensor(copy, copy), crossing, tensor(xor, and_)])
    full = reduce(compose, [tensor(wire, half), tensor(half, wire), tensor(wire, xor)])
    return {
        "tensor": lambda n, _: beside(operand(and_, n, beside), n // 2),
        "small-boundary": lambda n, _: after(operand(not_, n, after), n // 2),
        "large-boundary": lambda n, _: after(operand(not_, n, beside), n // 2),
        "adder": lambda n, _: ripple(operand(full, n, ripple), n // 2),
        "incremental": lambda n, _: lambda: library.incremental(n),
    }


def say(event: str, **fields: object) -> None:
    print(json.dumps({"event": event, **fields}), flush=True)


def give_wiring(f: D, shape: Callable[[D], Shape], listing: Callable[[D], Listing]) -> None:
    def numbers(wires: Iterable[int]) -> list[int]:
        return [int(w) for w in wires]

    say("ready")
    inputs, outputs, boxes = listing(f)
    wiring = {
        "inputs": numbers(inputs),
        "outputs": numbers(outputs),
        "boxes": [(name, numbers(ins), numbers(outs)) for name, ins, outs in boxes],
    }
    say_result(shape(f), wiring=wiring)


def say_result(shape: Shape, **fields: object) -> None:
    counts = {name: int(count) for name, count in shape._asdict().items() if count is not None}
    say("result", **counts, **fields)


def measure(operation: Callable[[], D], shape: Callable[[D], Shape], samples: int) -> None:
    last: list[D] = []

    def time(batch: int) -> float:
        last.clear()
        start = perf_counter()
        for _ in range(batch):
            result = operation()
        elapsed = perf_counter() - start
        last.append(result)
        return 1000 * elapsed / batch

    say("ready")
    first = each = spent = time(1)
    runs = 1
    while first < SLOW_MS and (runs < 3 or spent < WARM_UP_MS):
        batch = math.ceil(BATCH_MS / each)
        each = time(batch)
        spent += each * batch
        runs += 1
    for i in range(samples):
        counts = i == 0 and first > VERY_SLOW_MS
        say("sample", ms=first if counts else time(math.ceil(BATCH_MS / each)))
    say_result(shape(last[0]))


def serve(
    packages: list[str],
    workloads: Mapping[str, Workload[D]],
    shape: Callable[[D], Shape],
    listing: Callable[[D], Listing],
) -> None:
    versions = [f"{name} {version(name)}" for name in packages]
    say("hello", version=", ".join([*versions, f"Python {platform.python_version()}"]))
    # As timeit does: cycles are collected between measurements, not inside them.
    gc.disable()
    gc.freeze()
    for line in sys.stdin:
        name, size, samples, *file = line.rstrip("\n").split(" ")
        operation = workloads[name](int(size), " ".join(file))
        if int(samples) == 0:
            give_wiring(operation(), shape, listing)
        else:
            measure(operation, shape, int(samples))
        del operation
        gc.collect()
