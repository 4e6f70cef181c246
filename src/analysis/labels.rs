//! Sets of letters by number. An automaton has few distinct labels and combines them again and
//! again, so each operation on decision diagrams is done once.

use super::truth_table::TruthTable;
use crate::automaton::{Alphabet, Edge, Label, LabelId, Partition, union_of_many};
use crate::error::Result;
use crate::order;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::OnceCell;
use std::ops::Index;

/// A set has a table if it can, so equal sets have equal forms.
#[derive(PartialEq, Eq, Hash)]
enum Form {
    Table(Box<TruthTable>),
    Diagram(Label),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operation {
    Union,
    Intersection,
    Difference,
}

#[derive(Default)]
pub struct Labels {
    /// A table's diagram is made when it is first asked for.
    labels: IndexMap<Form, OnceCell<Label>, FxBuildHasher>,
    /// `None` is the empty set.
    results: FxHashMap<(Operation, LabelId, LabelId), Option<LabelId>>,
    /// The results of [`Labels::union_of`] on long lists.
    unions: FxHashMap<Vec<LabelId>, LabelId>,
    bytes: usize,
    effort: u64,
}

impl Index<LabelId> for Labels {
    type Output = Label;

    fn index(&self, label: LabelId) -> &Label {
        match self.labels.get_index(label.index()).expect("the label is one of these") {
            (Form::Table(table), diagram) => diagram.get_or_init(|| table.to_label()),
            (Form::Diagram(diagram), _) => diagram,
        }
    }
}

impl Labels {
    pub fn intern(&mut self, label: Label) -> LabelId {
        let bytes = 12 * label.size();
        match TruthTable::of(&label) {
            Some(table) => self.insert(
                Form::Table(Box::new(table)),
                label.into(),
                bytes + size_of::<TruthTable>(),
            ),
            None => self.insert(Form::Diagram(label), OnceCell::new(), bytes),
        }
    }

    fn intern_table(&mut self, table: TruthTable) -> LabelId {
        self.insert(Form::Table(Box::new(table)), OnceCell::new(), size_of::<TruthTable>())
    }

    fn insert(&mut self, form: Form, diagram: OnceCell<Label>, bytes: usize) -> LabelId {
        let entry = self.labels.entry(form);
        let label = LabelId::new(entry.index());
        entry.or_insert_with(|| {
            self.bytes += bytes + 96;
            diagram
        });
        label
    }

    #[inline]
    fn table(&self, label: LabelId) -> Option<&TruthTable> {
        match self.labels.get_index(label.index())? {
            (Form::Table(table), _) => Some(table),
            _ => None,
        }
    }

    /// As [`Alphabet::classes`].
    pub fn classes(&mut self, given: &[LabelId], alphabet: &Alphabet) -> Result<Vec<LabelId>> {
        let tables: Option<Vec<_>> = given.iter().map(|&label| self.table(label)).collect();
        let (Some(tables), Some(everything)) = (tables, TruthTable::of(&alphabet.everything()?))
        else {
            let classes = alphabet.classes(given.iter().map(|&label| &self[label]))?;
            return Ok(classes.into_iter().map(|class| self.intern(class)).collect());
        };
        let mut classes = Vec::from_iter(Some(everything).filter(|class| !class.is_empty()));
        for table in tables {
            for at in 0..classes.len() {
                let (inside, outside) = (classes[at].and(table), classes[at].and_not(table));
                if !inside.is_empty() && !outside.is_empty() {
                    classes[at] = outside;
                    classes.push(inside);
                }
            }
        }
        let mut classes = Vec::from_iter(classes.into_iter().map(|class| self.intern_table(class)));
        order::sort_by_cached_key(&mut classes, |&class| alphabet.representative(&self[class]));
        Ok(classes)
    }

    pub fn union(&mut self, left: LabelId, right: LabelId) -> Result<LabelId> {
        Ok(self.apply(Operation::Union, left, right)?.unwrap_or(left))
    }

    /// The union of `labels`, of which there must be one. Of a long list of diagrams, the unions on
    /// the way are not kept: they would take quadratic memory.
    pub fn union_of(
        &mut self,
        mut labels: impl ExactSizeIterator<Item = LabelId> + Clone,
    ) -> Result<LabelId> {
        if labels.len() <= Partition::FEW_LABELS
            || labels.clone().all(|label| self.table(label).is_some())
        {
            let first = labels.next().expect("there is a label");
            return labels.try_fold(first, |union, label| self.union(union, label));
        }
        let labels = Vec::from_iter(labels);
        if let Some(&known) = self.unions.get(&labels) {
            return Ok(known);
        }
        let diagrams = Vec::from_iter(labels.iter().map(|&label| &self[label]));
        let union = union_of_many(&diagrams)?;
        let size: usize = diagrams.iter().map(|label| label.size()).sum();
        self.effort += 4 * (size + union.size()) as u64;
        self.bytes += size_of_val(&labels[..]) + 64;
        let union = self.intern(union);
        self.unions.insert(labels, union);
        Ok(union)
    }

    /// The letters of `left` outside `right`, if there are any.
    pub fn difference(&mut self, left: LabelId, right: LabelId) -> Result<Option<LabelId>> {
        if self.are_known_disjoint(left, right) {
            return Ok(Some(left));
        }
        self.apply(Operation::Difference, left, right)
    }

    /// The letters in both, if there are any.
    #[inline]
    pub fn intersection(&mut self, left: LabelId, right: LabelId) -> Result<Option<LabelId>> {
        if left == right {
            return Ok(Some(left));
        }
        if self.are_known_disjoint(left, right) {
            return Ok(None);
        }
        self.apply(Operation::Intersection, left.min(right), left.max(right))
    }

    /// Most pairs are, and would only crowd the results.
    #[inline]
    fn are_known_disjoint(&self, left: LabelId, right: LabelId) -> bool {
        self.table(left)
            .zip(self.table(right))
            .is_some_and(|(left, right)| left.and(right).is_empty())
    }

    #[inline]
    fn apply(
        &mut self,
        operation: Operation,
        left: LabelId,
        right: LabelId,
    ) -> Result<Option<LabelId>> {
        match self.results.get(&(operation, left, right)) {
            Some(&known) => Ok(known),
            None => self.compute(operation, left, right),
        }
    }

    #[cold]
    fn compute(
        &mut self,
        operation: Operation,
        left: LabelId,
        right: LabelId,
    ) -> Result<Option<LabelId>> {
        self.bytes += 32;
        let result = if let Some((left, right)) = self.table(left).zip(self.table(right)) {
            let table = match operation {
                Operation::Union => left.or(right),
                Operation::Intersection => left.and(right),
                Operation::Difference => left.and_not(right),
            };
            self.effort += 16;
            (!table.is_empty()).then(|| self.intern_table(table))
        } else {
            let label = match operation {
                Operation::Union => self[left].or(&self[right]),
                Operation::Intersection => self[left].and(&self[right]),
                Operation::Difference => self[left].and_not(&self[right]),
            }?;
            self.effort += 4 * (self[left].size() + self[right].size() + label.size()) as u64;
            (!label.is_empty()).then(|| self.intern(label))
        };
        self.results.insert((operation, left, right), result);
        Ok(result)
    }

    /// Roughly the memory taken.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Roughly the time spent on diagrams so far, where looking at one edge takes 1.
    pub fn effort(&self) -> u64 {
        self.effort
    }

    /// The labels that `edges` use. The edges are renumbered to match.
    pub fn used_by(&self, edges: &mut [Edge]) -> Vec<Label> {
        let (mut used, mut numbers) = (Vec::new(), vec![None; self.labels.len()]);
        for edge in edges {
            edge.label = *numbers[edge.label.index()].get_or_insert_with(|| {
                used.push(self[edge.label].clone());
                LabelId::new(used.len() - 1)
            });
        }
        used
    }
}
