//! A functor that is given by the images of XOR and AND. The crate asks for the tensor of every
//! box's image, and wires it up itself.

use crate::{construct, Diagram, Gate, Ports};
use open_hypergraphs::operations::Operations;
use open_hypergraphs::strict::functor::{define_map_arrow, Functor};
use open_hypergraphs::strict::vec::*;

pub struct Substitution {
    pub xor: Diagram,
    pub and: Diagram,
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
            let image = match gate {
                Gate::Xor => &self.xor,
                Gate::And => &self.and,
                _ => panic!("no image of {gate:?}"),
            };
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
