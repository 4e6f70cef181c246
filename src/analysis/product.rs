//! The reachable part of an automaton run beside a word or beside another automaton.

use crate::automaton::{Marks, State};
use crate::error::Result;
use crate::limits::Limits;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::ops::Range;

/// A state, with a place in the word or a state of the other automaton.
pub type Node = (State, u32);

/// An edge of the product. Its ends are positions in [`Product::nodes`].
#[derive(Clone, Copy)]
pub struct Arc {
    pub from: u32,
    pub to: u32,
    /// A position in [`Product::marks`].
    pub marks: u32,
    /// Whatever lets the caller find the arc's letter again.
    pub letter: u32,
}

/// Nodes are numbered breadth first, so a lower one is no further from the start.
#[derive(Default)]
pub struct Product {
    pub nodes: IndexSet<Node, FxBuildHasher>,
    /// In order of their source.
    pub arcs: Vec<Arc>,
    pub marks: IndexSet<Marks, FxBuildHasher>,
    starts: Vec<u32>,
    /// The arc by which each node was first reached. Initial nodes have none.
    reached_by: Vec<Option<u32>>,
}

impl Product {
    /// `expand` calls [`Product::add_arc`] for each arc out of the node that it is given.
    pub fn explore(
        initial: impl Iterator<Item = Node>,
        limits: &Limits,
        mut expand: impl FnMut(&mut Product, Node) -> Result<()>,
    ) -> Result<Product> {
        let mut product = Product::default();
        for node in initial {
            product.nodes.insert(node);
            limits.check_states(product.nodes.len())?;
        }
        product.reached_by.resize(product.nodes.len(), None);
        while let Some(&node) = product.nodes.get_index(product.starts.len()) {
            product.starts.push(product.arcs.len() as u32);
            expand(&mut product, node)?;
            product.check(limits)?;
        }
        product.starts.push(product.arcs.len() as u32);
        Ok(product)
    }

    pub fn check(&self, limits: &Limits) -> Result<()> {
        limits.check_states(self.nodes.len())?;
        limits.check_edges(self.arcs.len())
    }

    pub fn intern(&mut self, marks: Marks) -> u32 {
        self.marks.insert_full(marks).0 as u32
    }

    /// Adds an arc out of the node that is being expanded.
    pub fn add_arc(&mut self, to: Node, marks: u32, letter: u32) {
        let (to, is_new) = self.nodes.insert_full(to);
        if is_new {
            self.reached_by.push(Some(self.arcs.len() as u32));
        }
        self.arcs.push(Arc { from: self.starts.len() as u32 - 1, to: to as u32, marks, letter });
    }

    pub fn arc(&self, number: u32) -> Arc {
        self.arcs[number as usize]
    }

    pub fn marks_of(&self, arc: Arc) -> &Marks {
        &self.marks[arc.marks as usize]
    }

    pub fn arcs_from(&self, node: u32) -> Range<u32> {
        self.starts[node as usize]..self.starts[node as usize + 1]
    }

    /// A shortest path from an initial node.
    pub fn path_to(&self, node: u32) -> Vec<Arc> {
        let arc_into = |node: u32| self.reached_by[node as usize].map(|arc| self.arc(arc));
        let mut path: Vec<Arc> =
            std::iter::successors(arc_into(node), |arc| arc_into(arc.from)).collect();
        path.reverse();
        path
    }
}
