//! Automata whose parallel edges are taken together.
//!
//! A formula with k Streett pairs has a loop for each of the 4^k sets of marks, and a product has
//! one for every two that share a letter. A *bundle* is all the edges from one state to another. If
//! no two of them share a letter, then the letter decides the marks, and it is enough to know for
//! each atom which letters have it: 2k labels in place of 4^k edges.

use super::graph::{Arc, ArcId, Graph};
use super::marked::{MarkedGraph, renumbered};
use super::product::product;
use super::work::Work;
use crate::automaton::{Bits, Formula, LabelId, MarksId, Partition, Set, State};
use crate::error::Result;
use crate::limits::Limits;
use crate::order;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

#[derive(Clone)]
pub struct Bundle {
    pub letters: LabelId,
    /// The atoms that all its letters have.
    pub always: Bits,
    /// Each other atom that it may have, with a label that holds exactly those of its letters that
    /// have the atom. The label may hold other letters too.
    pub sometimes: Vec<(usize, LabelId)>,
}

/// As a [`MarkedGraph`], but an arc's value is its place in `bundles`.
pub struct BundledGraph {
    pub graph: Graph<usize>,
    pub initial: Vec<State>,
    pub bundles: Vec<Bundle>,
    pub formula: Formula,
}

/// Whether bundles would save some state many arcs that differ in their marks.
pub fn is_worth_bundling(input: &MarkedGraph) -> bool {
    const MOST_SAVED: usize = 256;
    let saves_many = |arcs: &[Arc<MarksId>]| {
        let mut distinct = Vec::from_iter(arcs.iter().map(|arc| (arc.to, arc.value)));
        order::sort(&mut distinct);
        distinct.dedup();
        let targets = distinct.chunk_by(|one, next| one.0 == next.0).count();
        distinct.len() - targets > MOST_SAVED
    };
    let rows = input.graph.states().map(|state| input.graph.arcs_from(state));
    rows.filter(|arcs| arcs.len() > MOST_SAVED).any(saves_many)
}

impl BundledGraph {
    /// The same runs on the same words. Parallel arcs that share letters stay apart.
    pub fn new(input: &MarkedGraph, work: &mut Work) -> Result<Self> {
        let mut graph = Graph::new();
        let mut bundles = Vec::new();
        // For the labels and values of parallel arcs, the places of their bundles.
        let mut known = IndexMap::<_, _, FxBuildHasher>::default();
        for state in input.graph.states() {
            let mut arcs = input.graph.arcs_from(state).to_vec();
            order::sort_by_key(&mut arcs, |arc| arc.to);
            for parallel in arcs.chunk_by(|one, next| one.to == next.to) {
                let key = Vec::from_iter(parallel.iter().map(|arc| (arc.label, arc.value)));
                let at = match known.get_index_of(&key) {
                    Some(at) => at,
                    None => {
                        let first = bundles.len();
                        bundles.extend(bundles_of(parallel, input, work)?);
                        known.insert_full(key, first..bundles.len()).0
                    }
                };
                for place in known[at].clone() {
                    graph.push(bundles[place].letters, parallel[0].to, place);
                }
            }
            graph.end_state();
            work.spend(arcs.len())?;
        }
        let initial = input.initial.clone();
        Ok(BundledGraph { graph, initial, bundles, formula: input.formula.clone() })
    }

    /// Its states are numbered breadth first, and the atoms of `right` after those of `self`.
    pub fn intersection(&self, right: &Self, limits: &Limits, work: &mut Work) -> Result<Self> {
        let starts = self
            .initial
            .iter()
            .flat_map(|&ours| right.initial.iter().map(move |&theirs| [ours, theirs]));
        let arrive =
            |[ours, theirs]: [ArcId; 2]| Some([self.graph[ours].to, right.graph[theirs].to]);
        let check = |pairs, arcs| limits.check_states(pairs).and(limits.check_edges(arcs));
        let pairs = product((&self.graph, &right.graph), starts, arrive, check, work)?;

        let mut met = IndexSet::<_, FxBuildHasher>::default();
        let graph = pairs.map(|[ours, theirs]| {
            met.insert_full([self.graph[ours].value, right.graph[theirs].value]).0
        });
        let shift = self.atom_count();
        let mut bundles = Vec::with_capacity(met.len());
        // Bundles are numbered in the order of their first arcs, whose labels are their letters.
        for arc in &graph.arcs {
            if arc.value == bundles.len() {
                let [ours, theirs] = met[arc.value];
                let theirs = &right.bundles[theirs];
                let mut bundle = Bundle { letters: arc.label, ..self.bundles[ours].clone() };
                for atom in theirs.always.iter() {
                    bundle.always.insert(atom + shift);
                }
                for &(atom, letters) in &theirs.sometimes {
                    bundle.sometimes.push((atom + shift, letters));
                }
                bundles.push(bundle);
            }
        }
        let theirs = renumbered(&right.formula, |set| set.number as usize + shift);
        Ok(BundledGraph {
            graph,
            initial: (0..self.initial.len() * right.initial.len()).map(State::new).collect(),
            bundles,
            formula: Formula::all([self.formula.clone(), theirs]),
        })
    }

    /// One more than the greatest atom of a bundle or of the formula.
    pub fn atom_count(&self) -> usize {
        let mut atoms = Bits::of(self.formula.sets().iter().map(|set| set.number as usize));
        for bundle in &self.bundles {
            atoms.union_with(&bundle.always);
            for &(atom, _) in &bundle.sometimes {
                atoms.insert(atom);
            }
        }
        atoms.iter().last().map_or(0, |last| last + 1)
    }
}

/// One bundle for all of `parallel` if the letter decides the arc, and otherwise one for each.
fn bundles_of(
    parallel: &[Arc<MarksId>],
    input: &MarkedGraph,
    work: &mut Work,
) -> Result<Vec<Bundle>> {
    let alone = |arc: &Arc<MarksId>| Bundle {
        letters: arc.label,
        always: input.atoms_of(arc).clone(),
        sometimes: Vec::new(),
    };
    if let [only] = parallel {
        return Ok(vec![alone(only)]);
    }
    let labels = Vec::from_iter(parallel.iter().map(|arc| &work.labels[arc.label]));
    let Some(partition) = Partition::of(&labels).filter(|found| !found.has_overlap()) else {
        return Ok(parallel.iter().map(alone).collect());
    };
    let mut on_some = Bits::default();
    let mut always = input.atoms_of(&parallel[0]).clone();
    for arc in parallel {
        on_some.union_with(input.atoms_of(arc));
        always = always.intersection(input.atoms_of(arc));
    }
    let mut sometimes = Vec::new();
    for atom in on_some.difference(&always).iter() {
        work.spend(parallel.len())?;
        let has_atom = |&at: &usize| input.atoms_of(&parallel[at]).contains(atom);
        let letters = partition.union(|holders| holders.iter().any(has_atom))?;
        sometimes.push((atom, work.labels.intern(letters)));
    }
    let letters = work.labels.intern(partition.union(|holders| !holders.is_empty())?);
    Ok(vec![Bundle { letters, always, sometimes }])
}

impl Bundle {
    /// Its letters that have no atom of `avoided`, if there are any.
    pub fn avoiding(&self, avoided: &Bits, work: &mut Work) -> Result<Option<LabelId>> {
        if self.always.intersects(avoided) {
            return Ok(None);
        }
        let mut letters = self.letters;
        for &(atom, with_atom) in &self.sometimes {
            if avoided.contains(atom) {
                let Some(rest) = work.labels.difference(letters, with_atom)? else {
                    return Ok(None);
                };
                letters = rest;
            }
        }
        Ok(Some(letters))
    }

    /// The atoms that some of `letters` has. They must be its own.
    pub fn atoms_on(&self, letters: LabelId, work: &mut Work) -> Result<Bits> {
        work.spend(self.sometimes.len())?;
        let mut atoms = self.always.clone();
        for &(atom, with_atom) in &self.sometimes {
            if work.labels.intersection(letters, with_atom)?.is_some() {
                atoms.insert(atom);
            }
        }
        Ok(atoms)
    }
}
