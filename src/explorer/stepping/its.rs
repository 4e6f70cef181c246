//! The panel that Streett trees bring along: the increasing tree of sets, with its reasons.

use super::instance::Instance;
use crate::automaton::Set;
use crate::construction::musts::{Its, Standing};
use crate::construction::prose::{list, set, state_set};
use crate::construction::{Index, Snapshot};
use crate::draw::its::{ItsFigure, depth_that_fits, paths_in_use, whole_its};
use crate::draw::scene::Scene;
use crate::explorer::screen::ItsChoices;
use rustc_hash::FxHashSet;
use std::ops::Range;
use std::rc::Rc;

const ROWS: usize = 11;

/// The ITS of one tree. It grows as it is looked at, so it is worth keeping.
pub struct ItsView {
    instance: Rc<Instance>,
    pub tree: usize,
    its: Its,
    /// The levels that are unfolded unless the user says otherwise.
    depth: usize,
}

impl ItsView {
    pub fn new(instance: &Rc<Instance>, tree: usize) -> Self {
        let conditions = &instance.form().conditions;
        let tree = tree.min(conditions.len() - 1);
        let mut its = Its::new(&conditions[tree], instance.method.options);
        ItsView { instance: Rc::clone(instance), tree, depth: depth_that_fits(&mut its, ROWS), its }
    }

    /// The paths to light. In a large tree they would unfold more than anyone reads.
    pub fn in_use(&self, snapshot: &Snapshot) -> FxHashSet<Vec<u32>> {
        const MOST_UNFOLDED: usize = 24;
        let mut paths = paths_in_use(snapshot, self.tree);
        if paths.len() > MOST_UNFOLDED {
            paths.retain(|path| path.len() <= self.depth);
        }
        paths
    }

    /// The first levels and the paths in use are unfolded, unless the user has reversed that.
    fn is_unfolded(
        depth: usize,
        in_use: &FxHashSet<Vec<u32>>,
        choices: &ItsChoices,
        path: &[u32],
    ) -> bool {
        let leads_on =
            || in_use.iter().any(|used| used.len() > path.len() && used.starts_with(path));
        (path.len() < depth || leads_on()) != choices.toggled.iter().any(|other| other == path)
    }

    pub fn scene(
        &mut self,
        in_use: &FxHashSet<Vec<u32>>,
        choices: &ItsChoices,
        width: f32,
        rows: Range<usize>,
    ) -> Scene {
        let unfolded = &|path: &[u32]| Self::is_unfolded(self.depth, in_use, choices, path);
        let captions = &self.instance.captions;
        ItsFigure { tree: self.tree, captions, in_use, unfolded, width, rows }.scene(&mut self.its)
    }

    /// For export.
    pub fn whole(&mut self, snapshot: &Snapshot) -> Scene {
        whole_its(&mut self.its, &self.instance.captions, &paths_in_use(snapshot, self.tree))
    }

    /// Picking a path explains and unfolds it, and picking it again folds it.
    pub fn picking(
        &self,
        in_use: &FxHashSet<Vec<u32>>,
        choices: &ItsChoices,
        path: Vec<u32>,
    ) -> ItsChoices {
        let mut toggled = choices.toggled.clone();
        if choices.path == path || !Self::is_unfolded(self.depth, in_use, choices, &path) {
            match toggled.iter().position(|other| *other == path) {
                Some(at) => _ = toggled.remove(at),
                None => toggled.push(path.clone()),
            }
        }
        ItsChoices { tree: self.tree, toggled, path }
    }

    /// A heading for a path of the ITS, and why each index is or is not a child of it.
    pub fn reasons(&mut self, path: &[u32]) -> (String, Vec<(Index, String)>) {
        let its = &mut self.its;
        let known = 1..=its.indices().count() as u32;
        let indices: Vec<Index> =
            path.iter().filter(|index| known.contains(index)).map(|&index| Index(index)).collect();
        let path = its.walk(indices.iter().copied());
        let adds = |index| {
            state_set(&its.pair(index).b.difference(its.watched(path)), &self.instance.captions)
        };
        let reason = |index| match its.standing(path, index) {
            Standing::InMini => format!("is a child: it adds {}", adds(index)),
            Standing::Covered if indices.contains(&index) => "is covered: it is on the path".into(),
            Standing::Covered => format!("is covered: B({index}) adds no state"),
            Standing::NotMinimal(other) => {
                format!("is not minimal: it adds {}, and {other} only {}", adds(index), adds(other))
            }
            Standing::LostTie(other) => format!("lost a tie to {other}: both add {}", adds(index)),
        };
        let place = if indices.is_empty() {
            "the root".into()
        } else {
            format!("the path {}", list(&indices))
        };
        let reasons = its.indices().map(|index| (index, reason(index))).collect();
        (format!("Under {place}, Mini is {}", set(its.mini(path))), reasons)
    }
}
