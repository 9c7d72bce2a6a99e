//! A functor that is given by the image of each gate, and the optic of two such. The crate asks for the tensor of every
//! box's image, and wires it up itself.

use crate::{construct, wires, Diagram, Gate, Operation, Ports, GATES};
use open_hypergraphs::operations::Operations;
use open_hypergraphs::strict::functor::{define_map_arrow, Functor, Optic};
use open_hypergraphs::strict::vec::*;

pub struct Substitution {
    /// By gate.
    images: [Option<Diagram>; GATES.len()],
}

impl Substitution {
    pub fn new(given: impl IntoIterator<Item = (Gate, Diagram)>) -> Self {
        let mut images: [Option<Diagram>; GATES.len()] = Default::default();
        for (gate, image) in given {
            images[gate as usize] = Some(image);
        }
        Substitution { images }
    }
}

/// The operands are those of src/semantics/benchmarks.ts.
pub fn differentiating([f, halves @ ..]: [Diagram; 9]) -> Operation {
    let gates = [Gate::Copy, Gate::Xor, Gate::And, Gate::One];
    let [forward, reverse] = [0, 1].map(|i| {
        Substitution::new(
            gates
                .into_iter()
                .zip(halves[i..].iter().step_by(2).cloned()),
        )
    });
    let kept: Vec<usize> = (forward.images.iter().zip(GATES))
        .map(|(image, gate)| image.as_ref().map_or(0, |g| g.t.table.len() - gate.2))
        .collect();
    let residual = move |operations: &Operations<VecKind, (), Gate>| {
        let sizes: Vec<usize> = operations.x.0.iter().map(|&x| kept[x as usize]).collect();
        let sorts = wires(sizes.iter().sum());
        IndexedCoproduct::from_semifinite(SemifiniteFunction::new(VecArray(sizes)), sorts)
            .expect("sizes add up")
    };
    let optic = Optic::new(forward, reverse, Box::new(residual));
    Box::new(move || optic.adapt(&optic.map_arrow(&f), &f.source(), &f.target()))
}

impl Functor<VecKind, (), Gate, (), Gate> for Substitution {
    fn map_object(&self, a: &SemifiniteFunction<()>) -> IndexedCoproduct<SemifiniteFunction<()>> {
        IndexedCoproduct::elements(a.clone())
    }

    /// Pushes to vectors and constructs once: a fold of the crate's tensor would be quadratic.
    fn map_operations(&self, operations: Operations<VecKind, (), Gate>) -> Diagram {
        let (mut count, mut labels) = (0, Vec::new());
        let mut boundary: [Vec<usize>; 2] = Default::default();
        let mut ports: [Ports; 2] = Default::default();
        for gate in operations.x.0.iter() {
            let image = self.images[*gate as usize].as_ref().expect("an image");
            for (side, wires) in boundary.iter_mut().zip([&image.s, &image.t]) {
                side.extend(wires.table.iter().map(|w| count + w));
            }
            for (side, wires) in ports.iter_mut().zip([&image.h.s, &image.h.t]) {
                side.0.extend_from_slice(&wires.sources.table);
                side.1.extend(wires.values.table.iter().map(|w| count + w));
            }
            labels.extend_from_slice(&image.h.x.0);
            count += image.h.w.len();
        }
        construct(count, boundary, labels, ports)
    }

    fn map_arrow(&self, f: &Diagram) -> Diagram {
        define_map_arrow(self, f)
    }
}
