"""DisCoPy's Hypergraph, or its Diagram, which is a list of layers. The argument says which."""

import sys

from discopy.symmetric import Box, Diagram, Hypergraph, Ty

from serve import GATES, Library, Listing, Shape, building, serve

BIT = Ty("bit")
BOXES = {name: Box(name, BIT**n, BIT**m) for name, (n, m) in GATES.items()}


def incremental(n: int) -> Hypergraph:
    """Appends to lists, and calls the constructor once."""
    boxes, ports, total = [], [], 0
    for i in range(1, n + 1):
        boxes.append(BOXES["XOR"])
        ports.append(((total, i), (n + i,)))
        total = n + i
    wires = (tuple(range(n + 1)), tuple(ports), (total,))
    return Hypergraph(BIT ** (n + 1), BIT, tuple(boxes), wires)


def incremental_layers(n: int) -> Diagram:
    """Appends each layer to a list, and calls the constructor once."""
    dom, xor = BIT ** (n + 1), BOXES["XOR"]
    layers = [Diagram.layer_factory(dom[:0], xor, dom[i + 1 :]) for i in range(1, n + 1)]
    return Diagram(tuple(layers), dom, BIT, _scan=False)


def shape(f: Hypergraph | Diagram) -> Shape:
    """In a Diagram, a swap is a box too."""
    return Shape(sum(box.name in GATES for box in f.boxes), len(f.dom), len(f.cod))


def listing(f: Hypergraph | Diagram) -> Listing:
    graph = f if isinstance(f, Hypergraph) else f.to_hypergraph()
    inputs, ports, outputs = graph.wires
    boxes = [(box.name, *wires) for box, wires in zip(graph.boxes, ports, strict=True)]
    return inputs, outputs, boxes


LIBRARIES = {
    "hypergraph": Library(
        lambda name: Hypergraph.from_box(BOXES[name]),
        lambda n: Hypergraph.id(BIT**n),
        lambda: Hypergraph.swap(BIT, BIT),
        Hypergraph.tensor,
        Hypergraph.then,
        incremental,
    ),
    "diagram": Library(
        lambda name: BOXES[name],
        lambda n: Diagram.id(BIT**n),
        lambda: Diagram.swap(BIT, BIT),
        Diagram.tensor,
        Diagram.then,
        incremental_layers,
    ),
}
serve(["discopy"], building(LIBRARIES[sys.argv[1]]), shape, listing)
