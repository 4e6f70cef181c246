//! One step of the compact construction. It is the paper's step with ranks by age, but it follows
//! each arc from the place of its source, and so tests marks on edges without splitting states.
//!
//! *If a node stays for ever and turns green again and again, the word is accepted.* Each of its
//! states comes from one of its states by an arc of its region, and between two greens each thread
//! has left every trap. By König's lemma some run does so for ever, which makes it accepting.
//!
//! *If the word is accepted, there is such a node.* Take a node that stays for ever, holds an
//! accepting run from some time on, and is green only finitely often. The run only moves to lower
//! slots, so it ends in one. If that is a trap's, the run ends in the trap, so in the trap's region,
//! and is no longer sent to a new child. In any slot it then moves only to older children, and
//! ends in one that stays for ever. Trees have bounded depth, so this cannot go on.

use super::graph::ArcId;
use super::parity::Priority;
use super::regions::{RegionId, Regions};
use super::simulation::Simulation;
use super::tree::{Place, Slot, Tree};
use super::work::Work;
use crate::automaton::State;
use crate::determinize::classes::Class;
use crate::error::Result;

/// The priority of a step in which no node is removed or turns green.
const UNEVENTFUL: Priority = Priority::MAX;

/// What the arcs that were taken left in a node.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Content {
    Nothing,
    /// Only runs that have left every trap.
    Finished,
    Waiting,
}

/// What becomes of a node's runs, with the node of the next tree that takes them.
#[derive(Clone, Copy)]
enum Fate {
    KeepPlaces(usize),
    StartAgain(usize),
    Removed,
}

pub struct Stepper<'a> {
    pub regions: Regions<'a>,
    simulation: Option<Simulation>,
    flattens: bool,
    /// Trees side by side.
    width: usize,
    /// For each place of the source tree, how good it is.
    ranks: Vec<u32>,
    sizes: Vec<u32>,
    reached: Vec<State>,
    /// For each state that was reached, where its `width` entries of `best` begin.
    entries: Vec<Option<u32>>,
    best: Vec<Place>,
    contents: Vec<Content>,
    fates: Vec<Fate>,
}

impl<'a> Stepper<'a> {
    pub fn new(regions: Regions<'a>, simulation: Option<Simulation>, flattens: bool) -> Self {
        Stepper {
            width: regions[RegionId::ROOT].traps.len(),
            entries: vec![None; regions.input().graph.state_count()],
            regions,
            simulation,
            flattens,
            ranks: Vec::new(),
            sizes: Vec::new(),
            reached: Vec::new(),
            best: Vec::new(),
            contents: Vec::new(),
            fates: Vec::new(),
        }
    }

    pub fn first_tree(&mut self, work: &mut Work) -> Result<Tree> {
        let (mut root, mut first) = (Tree::default(), Tree::default());
        root.clear(&self.regions);
        self.prepare(&root);
        for &state in &self.regions.input().initial {
            self.reach(self.representative(state));
        }
        self.build(&root, &mut first, work)?;
        Ok(first)
    }

    /// Must precede the steps from `source`.
    pub fn prepare(&mut self, source: &Tree) {
        source.rank_places(&mut self.ranks, &mut self.sizes);
    }

    pub fn step(
        &mut self,
        source: &Tree,
        class: &Class,
        target: &mut Tree,
        work: &mut Work,
    ) -> Result<Priority> {
        let graph = &self.regions.input().graph;
        for (at, &state) in source.live.iter().enumerate() {
            work.spend(graph.arcs_from(state).len() * (1 + self.width))?;
            for arc in graph.ids_from(state).filter(|&arc| class.enables(graph[arc].label)) {
                let to = self.representative(graph[arc].to);
                let entry = self.reach(to);
                for tree in 0..self.width {
                    let place = self.follow(source, source.places[at * self.width + tree], arc, to);
                    if self.ranks[place] < self.ranks[self.best[entry + tree]] {
                        self.best[entry + tree] = place;
                    }
                }
            }
        }
        self.build(source, target, work)
    }

    fn representative(&self, state: State) -> State {
        self.simulation.as_ref().map_or(state, |simulation| simulation.representative(state))
    }

    /// The state's entry in `best`. A new one has the worst places, the slots of the root.
    #[inline]
    fn reach(&mut self, state: State) -> usize {
        *self.entries[state.index()].get_or_insert_with(|| {
            self.reached.push(state);
            self.best.extend(1..self.width + 1);
            (self.best.len() - self.width) as u32
        }) as usize
    }

    /// Where a run in `place` is after taking `arc`. It falls out of each node whose region lacks
    /// the arc, and moves on if the arc leaves the trap that it was waiting in.
    #[inline]
    fn follow(&self, tree: &Tree, mut place: Place, arc: ArcId, to: State) -> Place {
        loop {
            let (Slot { node, number, .. }, region) =
                (tree.slots[place], tree.region_at(place, &self.regions));
            if !region.area.has_arc(arc) {
                place = tree.nodes[node].place;
            } else if number == 0 || region.traps[number - 1].area.has_arc(arc) {
                return place;
            } else {
                return place - number + region.last_slot_for(to, number - 1);
            }
        }
    }

    fn build(&mut self, source: &Tree, target: &mut Tree, work: &mut Work) -> Result<Priority> {
        target.clear(&self.regions);
        target.live.extend(self.reached.iter().filter(|&&state| !self.is_outdone(state)));
        target.live.sort_unstable();
        for state in &target.live {
            target.places.extend(self.entry(*state).unwrap_or_default());
        }
        self.reached.drain(..).for_each(|state| self.entries[state.index()] = None);
        self.best.clear();

        self.weigh(source, &target.places);
        let priority = self.carry_nodes_over(source, target, work)?;
        for at in 0..target.places.len() {
            let (state, slot) = (target.live[at / self.width], source.slots[target.places[at]]);
            target.places[at] = match self.fates[slot.node] {
                Fate::KeepPlaces(node) => {
                    let child = self.child_for(
                        target,
                        target.nodes[node].first_slot + slot.number,
                        state,
                        work,
                    )?;
                    match child {
                        Some(child) => self.settle(target, child, state, work)?,
                        None => target.nodes[node].first_slot + slot.number,
                    }
                }
                Fate::StartAgain(node) => self.settle(target, node, state, work)?,
                Fate::Removed => unreachable!("a node with a state is not removed"),
            };
        }
        work.spend(source.slots.len() + target.slots.len())?;
        Ok(priority)
    }

    fn entry(&self, state: State) -> Option<&[Place]> {
        Some(&self.best[self.entries[state.index()]? as usize..][..self.width])
    }

    /// Whether a state that simulates this one stands at least as well in every tree.
    fn is_outdone(&self, state: State) -> bool {
        let Some(simulation) = &self.simulation else { return false };
        let own = self.entry(state).unwrap_or_default();
        simulation.above(state).iter().filter_map(|&other| self.entry(other)).any(|places| {
            places.iter().zip(own).all(|(&theirs, &own)| self.ranks[theirs] <= self.ranks[own])
        })
    }

    /// Fills `contents` for the nodes of `source`, whose runs are now in `places`.
    fn weigh(&mut self, source: &Tree, places: &[Place]) {
        self.contents.clear();
        self.contents.resize(source.nodes.len(), Content::Nothing);
        let fill = |contents: &mut [Content], place: Place| {
            let Slot { node, number, .. } = source.slots[place];
            let content = if number == 0 { Content::Finished } else { Content::Waiting };
            contents[node] = contents[node].max(content);
        };
        places.iter().for_each(|&place| fill(&mut self.contents, place));
        for (rank, node) in source.nodes.iter().enumerate().skip(1).rev() {
            if self.contents[rank] != Content::Nothing {
                fill(&mut self.contents, node.place);
            }
        }
    }

    /// Adds the nodes that survive to `target`, and fills `fates`. The oldest node that is removed
    /// or turns green gives the priority.
    ///
    /// Flattening merges, slot by slot, the nodes younger than that one, and drops what is under
    /// them. The node that proves acceptance is younger than a step's oldest event only finitely
    /// often, so it is spared. And a run in a merged node has kept its slot and moved to an older
    /// child, which is all that the argument for completeness asks.
    fn carry_nodes_over(
        &mut self,
        source: &Tree,
        target: &mut Tree,
        work: &mut Work,
    ) -> Result<Priority> {
        let mut priority = UNEVENTFUL;
        self.fates.clear();
        self.fates.push(Fate::KeepPlaces(0));
        for (rank, node) in source.nodes.iter().enumerate().skip(1) {
            let (content, slot) = (self.contents[rank], source.slots[node.place]);
            let fate = match self.fates[slot.node] {
                _ if content == Content::Nothing => Fate::Removed,
                Fate::KeepPlaces(parent) => {
                    let place = target.nodes[parent].first_slot + slot.number;
                    if self.flattens && priority != UNEVENTFUL {
                        Fate::StartAgain(self.newest_child(target, place, work)?)
                    } else if content == Content::Finished {
                        Fate::StartAgain(target.add(place, &mut self.regions, work)?)
                    } else {
                        Fate::KeepPlaces(target.add(place, &mut self.regions, work)?)
                    }
                }
                inherited => inherited,
            };
            self.fates.push(fate);
            priority = priority.min(match content {
                Content::Nothing => 2 * rank as Priority - 1,
                Content::Finished => 2 * rank as Priority,
                Content::Waiting => UNEVENTFUL,
            });
        }
        Ok(priority)
    }

    /// The deepest place for a run that starts in `node`, growing new nodes on the way.
    #[inline]
    fn settle(
        &mut self,
        tree: &mut Tree,
        mut node: usize,
        state: State,
        work: &mut Work,
    ) -> Result<Place> {
        loop {
            let region = &self.regions[tree.nodes[node].region];
            let number = region.last_slot_for(state, region.traps.len());
            let place = tree.nodes[node].first_slot + number;
            // A state in no trap has finished with its next arc, and needs no child until then.
            if number == 0 {
                return Ok(place);
            }
            match self.child_for(tree, place, state, work)? {
                Some(child) => node = child,
                None => return Ok(place),
            }
        }
    }

    /// The new child in `place`, unless `state` is outside the region that it would watch.
    #[inline]
    fn child_for(
        &mut self,
        tree: &mut Tree,
        place: Place,
        state: State,
        work: &mut Work,
    ) -> Result<Option<usize>> {
        if !self.regions[tree.region_under(place, &self.regions)].area.has_state(state) {
            return Ok(None);
        }
        self.newest_child(tree, place, work).map(Some)
    }

    #[inline]
    fn newest_child(&mut self, tree: &mut Tree, place: Place, work: &mut Work) -> Result<usize> {
        if let Some(child) = tree.slots[place].newest_child {
            return Ok(child);
        }
        let child = tree.add(place, &mut self.regions, work)?;
        tree.slots[place].newest_child = Some(child);
        Ok(child)
    }
}
