//! A label that is put together from its leaves up, without operations on whole diagrams.

use super::Label;
use super::label::FALSE;
use crate::error::Result;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// The nodes after the two leaves. They must be asked for in the order that
/// [`Label::from_branches`] needs.
#[derive(Default)]
pub struct Branches(IndexSet<(usize, [usize; 2]), FxBuildHasher>);

impl Branches {
    /// The node for a branch, which is left out if its sides are the same.
    pub fn node(&mut self, proposition: usize, [low, high]: [usize; 2]) -> usize {
        if low == high { low } else { 2 + self.0.insert_full((proposition, [low, high])).0 }
    }

    /// `root` is the node that was asked for last.
    pub fn into_label(self, root: usize) -> Result<Label> {
        if root == FALSE { Ok(Label::none()) } else { Label::from_branches(self.0).within_limit() }
    }
}
