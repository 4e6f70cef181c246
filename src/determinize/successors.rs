//! The subset construction under the trees, cached: many trees share one set of live states.

use super::classes::{Class, Classes};
use crate::analysis::Labels;
use crate::automaton::{Automaton, LabelId, Set, Sparse, State};
use crate::error::Result;
use crate::order;
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::rc::Rc;

const TABLES: usize = 1024;
/// With more classes than this, the edges are sorted by label, so that a class need not try them all.
const FEW_CLASSES: usize = 256;

pub struct Successors<'a, S> {
    input: &'a Automaton,
    /// Where each label of the input is in `labels`.
    numbers: Vec<LabelId>,
    pub labels: Labels,
    classes: Classes<Sparse>,
    by_live_states: FxHashMap<S, Rc<[Class<Sparse>]>>,
    /// The targets of the edges that the class being read enables, and where each live state's are.
    targets: Vec<State>,
    ranges: Vec<Range<u32>>,
    /// For a narrow input and the first classes, by their labels: the successors of each value of
    /// each byte of a set. With these the subset phase has no branch to mispredict.
    tables: Vec<Vec<[S; 256]>>,
    /// If the live states have many classes, the edges out of them by label: from, then to.
    by_label: Option<FxHashMap<LabelId, Vec<[State; 2]>>>,
}

impl<'a, S: Set> Successors<'a, S> {
    pub fn new(input: &'a Automaton) -> Self {
        let mut labels = Labels::default();
        Successors {
            input,
            numbers: input.labels.iter().map(|label| labels.intern(label.clone())).collect(),
            labels,
            classes: Classes::default(),
            by_live_states: FxHashMap::default(),
            targets: Vec::new(),
            ranges: vec![0..0; input.state_count()],
            tables: vec![Vec::new(); if input.state_count() <= 64 { TABLES } else { 0 }],
            by_label: None,
        }
    }

    /// The classes of letters that the edges out of `live` tell apart. It prepares for
    /// [`Successors::on`] with the same states.
    pub fn classes(&mut self, live: &S) -> Result<Rc<[Class<Sparse>]>> {
        let classes = self.cached_classes(live)?;
        self.by_label = (classes.len() > FEW_CLASSES).then(|| self.edges_by_label(live));
        Ok(classes)
    }

    fn edges_by_label(&self, live: &S) -> FxHashMap<LabelId, Vec<[State; 2]>> {
        let mut by_label = FxHashMap::<_, Vec<_>>::default();
        for from in live.iter().map(State::new) {
            for edge in self.input.edges_from(from) {
                by_label.entry(self.numbers[edge.label.index()]).or_default().push([from, edge.to]);
            }
        }
        by_label
    }

    fn cached_classes(&mut self, live: &S) -> Result<Rc<[Class<Sparse>]>> {
        if let Some(known) = self.by_live_states.get(live) {
            return Ok(Rc::clone(known));
        }
        let edges = live.iter().flat_map(|state| self.input.edges_from(State::new(state)));
        let given = Sparse::of(edges.map(|edge| self.numbers[edge.label.index()].index()));
        let classes = self.classes.of(given, &self.input.alphabet, &mut self.labels)?;
        // A wider set would take more memory than its tree.
        if live.placed_words().len() <= 2 {
            self.by_live_states.insert(live.clone(), Rc::clone(&classes));
        }
        Ok(classes)
    }

    /// The function from a subset of `live` to its successors on `class`.
    pub fn on(&mut self, live: &S, class: &Class<Sparse>) -> impl Fn(&S) -> S {
        let Successors { input, numbers, labels, targets, ranges, tables, by_label, .. } = self;
        let table = tables.get_mut(class.label.index()).filter(|_| by_label.is_none());
        let table = table.map(|table| {
            if table.is_empty() {
                // Live states treat all the letters of their class alike, so any one will do.
                let letter = input.alphabet.representative(&labels[class.label]);
                let of_state =
                    |state| S::of(input.edges_on(state, &letter).map(|edge| edge.to.index()));
                table.extend(Vec::from_iter(input.states().map(of_state)).chunks(8).map(unions));
            }
            &table[..]
        });
        if let Some(by_label) = by_label {
            let mut taken = Vec::from_iter(class.enabled().flat_map(|label| &by_label[&label]));
            order::sort(&mut taken);
            targets.clear();
            for state in live.iter() {
                ranges[state] = 0..0;
            }
            for row in taken.chunk_by(|[from, _], [next, _]| from == next) {
                let first = targets.len() as u32;
                targets.extend(row.iter().map(|&&[_, to]| to));
                ranges[row[0][0].index()] = first..targets.len() as u32;
            }
        } else if table.is_none() {
            targets.clear();
            for state in live.iter() {
                let (edges, first) = (input.edges_from(State::new(state)), targets.len() as u32);
                let taken = edges.iter().filter(|edge| class.enables(numbers[edge.label.index()]));
                targets.extend(taken.map(|edge| edge.to));
                ranges[state] = first..targets.len() as u32;
            }
        }
        move |states| {
            let mut union = S::default();
            match table {
                Some(table) => {
                    let bytes = states.convert::<u64>().to_le_bytes();
                    table
                        .iter()
                        .zip(bytes)
                        .for_each(|(row, byte)| union.union_with(&row[byte as usize]));
                }
                None => {
                    let each = states.iter().flat_map(|state| ranges[state].clone());
                    each.for_each(|at| union.insert(targets[at as usize].index()));
                }
            }
            union
        }
    }

    /// Roughly the memory that the caches take.
    pub fn bytes(&self) -> usize {
        self.by_live_states.len() * size_of::<(S, Rc<[Class<Sparse>]>)>()
            + self.classes.bytes()
            + self.labels.bytes()
    }
}

/// For each byte, the union of the `sets` that its bits select.
fn unions<S: Set>(sets: &[S]) -> [S; 256] {
    let mut unions = std::array::from_fn(|_| S::default());
    for byte in 1..1usize << sets.len() {
        unions[byte] = S::union(&unions[byte & (byte - 1)], &sets[byte.trailing_zeros() as usize]);
    }
    unions
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Acceptance, Alphabet, Bits, Builder, Letter, Marks};

    #[test]
    fn each_of_many_classes_leads_where_its_letters_do() -> Result<()> {
        const STATES: u32 = 6;
        let rng = &mut fastrand::Rng::with_seed(8);
        let letters = 3 * FEW_CLASSES;
        let alphabet = Alphabet::Named((0..letters).map(|at| format!("a{at}")).collect());
        let mut builder = Builder::new(alphabet.clone(), Acceptance::buchi());
        // The last state has no edge, so it has one class alone.
        for _ in 0..4 * letters {
            let label = alphabet.label_of(&Letter::numbered(rng.usize(..letters)));
            let from = State(rng.u32(..STATES - 1));
            builder.add_edge(from, &label, State(rng.u32(..STATES)), &Marks::default());
        }
        let input = builder.finish();
        let mut successors = Successors::<Bits>::new(&input);
        for live in [0b111111u64, 0b100000, 0b000101, 0b111111] {
            let live: Bits = live.convert();
            for class in successors.classes(&live)?.iter() {
                let states = Bits::of(live.iter().filter(|_| rng.bool()));
                let found = successors.on(&live, class)(&states);
                for letter in alphabet.named_in(&successors.labels[class.label]) {
                    let letter = Letter::numbered(letter);
                    let edges =
                        states.iter().flat_map(|at| input.edges_on(State::new(at), &letter));
                    assert_eq!(found, Bits::of(edges.map(|edge| edge.to.index())));
                }
            }
        }
        Ok(())
    }
}
