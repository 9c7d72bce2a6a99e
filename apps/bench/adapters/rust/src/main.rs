//! The open-hypergraphs crate's strict module, with `()` for the one sort and a byte a label.
//! docs/benchmarks.md describes the protocol.

mod functor;

use functor::{differentiating, Substitution};
use open_hypergraphs::strict::functor::Functor;
use open_hypergraphs::strict::layer::layer;
use open_hypergraphs::strict::vec::*;
use std::hint::black_box;
use std::time::Instant;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Gate {
    Copy,
    Xor,
    And,
    Not,
    Discard,
    Zero,
    One,
    Mix,
}

/// Each gate with its arity and coarity, in the order of src/operands.ts.
const GATES: [(Gate, usize, usize); 8] = [
    (Gate::Copy, 1, 2),
    (Gate::Xor, 2, 1),
    (Gate::And, 2, 1),
    (Gate::Not, 1, 1),
    (Gate::Discard, 1, 0),
    (Gate::Zero, 0, 1),
    (Gate::One, 0, 1),
    (Gate::Mix, 2, 2),
];

type Diagram = OpenHypergraph<(), Gate>;
type Operation = Box<dyn Fn() -> Diagram>;

// The timing method of src/protocol.ts.
const WARM_UP_MS: f64 = 30.0;
const BATCH_MS: f64 = 2.0;
const SLOW_MS: f64 = 100.0;
const VERY_SLOW_MS: f64 = 1000.0;

fn wires(n: usize) -> SemifiniteFunction<()> {
    SemifiniteFunction::new(VecArray(vec![(); n]))
}

fn gate(label: Gate, arity: usize, coarity: usize) -> Diagram {
    Diagram::singleton(label, wires(arity), wires(coarity))
}

fn then(f: &Diagram, g: &Diagram) -> Diagram {
    (f >> g).expect("the types agree")
}

fn beside(f: Diagram, _: usize) -> Operation {
    Box::new(move || &f | &f)
}

fn after(f: Diagram, _: usize) -> Operation {
    Box::new(move || then(&f, &f))
}

fn ripple(f: Diagram, bits: usize) -> Operation {
    let sums = Diagram::identity(wires(bits));
    let operands = Diagram::identity(wires(2 * bits));
    Box::new(move || then(&(&f | &operands), &(&sums | &f)))
}

/// Doubles `f` up to half of `size`.
fn operand(f: Diagram, size: usize, join: fn(Diagram, usize) -> Operation) -> Diagram {
    (0..size.ilog2() - 1).fold(f, |f, k| join(f, 1 << k)())
}

fn full_adder() -> Diagram {
    let (copy, xor) = (gate(Gate::Copy, 1, 2), gate(Gate::Xor, 2, 1));
    let wire = Diagram::identity(wires(1));
    let crossing = &(&wire | &Diagram::twist(wires(1), wires(1))) | &wire;
    let half = then(
        &then(&(&copy | &copy), &crossing),
        &(&xor | &gate(Gate::And, 2, 1)),
    );
    then(&then(&(&wire | &half), &(&half | &wire)), &(&wire | &xor))
}

/// Pushes to vectors and constructs once, which is far quicker than the crate's lax builder.
fn incremental(n: usize) -> Diagram {
    let (mut labels, mut sources, mut targets) = (Vec::new(), Vec::new(), Vec::new());
    let (mut sum, mut count) = (0, n + 1);
    for i in 1..=n {
        labels.push(Gate::Xor);
        sources.extend([sum, i]);
        targets.push(count);
        (sum, count) = (count, count + 1);
    }
    let boundary = [(0..=n).collect(), vec![sum]];
    construct(
        count,
        boundary,
        labels,
        [(vec![2; n], sources), (vec![1; n], targets)],
    )
}

/// For the boxes' inputs, or for their outputs: how many each box has, and all their wires.
type Ports = (Vec<usize>, Vec<usize>);

/// Through the crate's constructors, which check lengths and ranges.
fn construct(
    count: usize,
    boundary: [Vec<usize>; 2],
    labels: Vec<Gate>,
    ports: [Ports; 2],
) -> Diagram {
    let function = |table| FiniteFunction::new(VecArray(table), count).expect("wires exist");
    let [s, t] = ports.map(|(sizes, table)| {
        let sizes = SemifiniteFunction::new(VecArray(sizes));
        IndexedCoproduct::from_semifinite(sizes, function(table)).expect("sizes add up")
    });
    let graph = Hypergraph::new(
        s,
        t,
        wires(count),
        SemifiniteFunction::new(VecArray(labels)),
    );
    let [inputs, outputs] = boundary.map(function);
    let f = Diagram::new(inputs, outputs, graph.ok().expect("a hypergraph"));
    f.ok().expect("an open hypergraph")
}

/// See src/operands.ts.
fn read_operands<const N: usize>(file: &str) -> [Diagram; N] {
    let text = std::fs::read_to_string(file).expect("the operands");
    let numbers = |line: &str| {
        line.split_whitespace()
            .map(|x| x.parse().expect("a number"))
            .collect()
    };
    let lines: Vec<Vec<usize>> = text.lines().map(numbers).collect();
    std::array::from_fn(|i| {
        let lines = &lines[5 * i..];
        let mut ports: [Ports; 2] = Default::default();
        let mut rest = lines[4].iter();
        for &gate in &lines[3] {
            for (side, size) in ports.iter_mut().zip([GATES[gate].1, GATES[gate].2]) {
                side.0.push(size);
                side.1.extend(rest.by_ref().take(size));
            }
        }
        let labels = lines[3].iter().map(|&gate| GATES[gate].0).collect();
        construct(
            lines[0][0],
            [lines[1].clone(), lines[2].clone()],
            labels,
            ports,
        )
    })
}

fn set_up(benchmark: &str, n: usize, file: &str) -> Operation {
    match benchmark {
        "tensor" => beside(operand(gate(Gate::And, 2, 1), n, beside), n / 2),
        "small-boundary" => after(operand(gate(Gate::Not, 1, 1), n, after), n / 2),
        "large-boundary" => after(operand(gate(Gate::Not, 1, 1), n, beside), n / 2),
        "adder" => ripple(operand(full_adder(), n, ripple), n / 2),
        "incremental" => Box::new(move || incremental(n)),
        "circuit-tensor" => {
            let [f, g] = read_operands(file);
            Box::new(move || &f | &g)
        }
        "mesh-composition" | "merge-small-classes" | "merge-one-class" | "merge-random" => {
            let [f, g] = read_operands(file);
            Box::new(move || then(&f, &g))
        }
        "functor" => {
            let [f, xor, and] = read_operands(file);
            let functor = Substitution::new([(Gate::Xor, xor), (Gate::And, and)]);
            Box::new(move || functor.map_arrow(&f))
        }
        "reverse-derivative" => differentiating(read_operands(file)),
        _ => panic!("no benchmark {benchmark}"),
    }
}

/// The result's boxes and wires, as a field of JSON.
fn wiring(f: &Diagram) -> String {
    let (mut sources, mut targets) = (f.h.s.values.table.0.iter(), f.h.t.values.table.0.iter());
    let boxes: Vec<String> = (0..f.h.x.len())
        .map(|i| {
            let name = format!("{:?}", f.h.x.0[i]).to_uppercase();
            let ins: Vec<_> = sources.by_ref().take(f.h.s.sources.table[i]).collect();
            let outs: Vec<_> = targets.by_ref().take(f.h.t.sources.table[i]).collect();
            format!("[{name:?},{ins:?},{outs:?}]")
        })
        .collect();
    let (inputs, outputs, boxes) = (&f.s.table.0, &f.t.table.0, boxes.join(","));
    format!(r#","wiring":{{"inputs":{inputs:?},"outputs":{outputs:?},"boxes":[{boxes}]}}"#)
}

/// `describe` gives the diagram to report, from the last result.
fn measure<T>(operation: impl Fn() -> T, describe: impl Fn(T) -> Diagram, samples: usize) {
    let mut last = None;
    let mut time = |batch: f64| {
        last = None;
        let start = Instant::now();
        for _ in 0..batch as usize {
            last = Some(black_box(operation()));
        }
        1000.0 * start.elapsed().as_secs_f64() / batch
    };

    println!(r#"{{"event":"ready"}}"#);
    let first = time(1.0);
    let (mut each, mut spent, mut runs) = (first, first, 1);
    while samples > 0 && first < SLOW_MS && (runs < 3 || spent < WARM_UP_MS) {
        let batch = (BATCH_MS / each.max(1e-4)).ceil();
        each = time(batch);
        spent += each * batch;
        runs += 1;
    }
    for i in 0..samples {
        let counts = i == 0 && first > VERY_SLOW_MS;
        let ms = if counts {
            first
        } else {
            time((BATCH_MS / each).ceil())
        };
        println!(r#"{{"event":"sample","ms":{ms}}}"#);
    }
    let f = describe(last.expect("it ran"));
    let (generators, arity, coarity) = (f.h.x.len(), f.source().len(), f.target().len());
    let wires = f.h.w.len();
    let wiring = if samples == 0 {
        wiring(&f)
    } else {
        String::new()
    };
    println!(
        r#"{{"event":"result","generators":{generators},"arity":{arity},"coarity":{coarity},"wires":{wires}{wiring}}}"#
    );
}

fn main() {
    println!(r#"{{"event":"hello","version":"open-hypergraphs 0.3.2, release build with LTO"}}"#);
    for line in std::io::stdin().lines().map_while(Result::ok) {
        let words: Vec<&str> = line.split(' ').collect();
        let number = |i: usize| words[i].parse().expect("a number");
        let (benchmark, file, samples) = (words[0], words[3..].join(" "), number(2));
        if benchmark.starts_with("evaluate-") {
            let derivative = differentiating(read_operands(&file))();
            measure(|| layer(&derivative), |_| derivative.clone(), samples);
        } else {
            measure(set_up(benchmark, number(1), &file), |f| f, samples);
        }
    }
}
