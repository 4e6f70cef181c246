//! Why a node is green: the runs of Lemma 5 in `docs/proof.md`.

use super::trace::{Cache, letter_at};
use super::{Colour, Construction, EventKind, Index, NodeId, Obligations, Trace};
use crate::automaton::{Bits, Set, State, StreettForm, Word};
use crate::error::Result;
use std::cell::RefMut;
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Segments {
    /// The letters that had been read when the node was last green, or was born.
    pub since: usize,
    /// For each state of the node, in order, a run inside the node from then until now.
    pub runs: Vec<Vec<State>>,
}

impl Trace {
    /// For a node that turned green in the step to `until` letters, even if it was then renamed.
    /// `None` if it did not, if `since` lies more than `most_back` letters back, or if no such runs
    /// exist. They never do for a subset, and need not under an as-printed switch.
    pub fn segments(
        &self,
        word: &Word,
        node: NodeId,
        until: usize,
        most_back: usize,
    ) -> Result<Option<Segments>> {
        self.segments_along(word).find(node, until, most_back)
    }

    /// For many questions about one word. Each call of [`Trace::segments`] reads all of the word, to
    /// see whether it has changed, and this reads it once.
    pub fn segments_along<'a>(&'a self, word: &'a Word) -> SegmentFinder<'a> {
        SegmentFinder { construction: &**self.construction(), word, cache: self.along(word) }
    }
}

/// While it lives, its trace can be asked nothing else.
pub struct SegmentFinder<'a> {
    construction: &'a dyn Construction,
    word: &'a Word,
    cache: RefMut<'a, Cache>,
}

impl SegmentFinder<'_> {
    /// As [`Trace::segments`].
    pub fn find(
        &mut self,
        node: NodeId,
        until: usize,
        most_back: usize,
    ) -> Result<Option<Segments>> {
        let SegmentFinder { construction, word, .. } = *self;
        let snapshot = construction.snapshot(&self.cache.state(until)?);
        let Some(at) = snapshot.position(node) else { return Ok(None) };
        let obligations = construction.obligations(&snapshot, at);
        let shown = &snapshot.nodes[at];
        if !construction.terms().green_proves_runs
            || !self.turned_green(node, shown.colour, until)?
        {
            return Ok(None);
        }
        // The node's states, from now back to its last green moment or its birth.
        let mut band = vec![shown.states.clone()];
        for position in (0..until).rev() {
            let snapshot = construction.snapshot(&self.cache.state(position)?);
            let Some(shown) = snapshot.node(node) else { break };
            if band.len() > most_back {
                return Ok(None);
            }
            band.push(shown.states.clone());
            if self.turned_green(node, shown.colour, position)? {
                break;
            }
        }
        band.reverse();
        let since = until + 1 - band.len();
        let runs = runs_through(construction.form(), node.0, &obligations, word, since, &band)?;
        Ok(runs.map(|runs| Segments { since, runs }))
    }

    /// In the step to `position` letters, after which it has `colour`.
    fn turned_green(&mut self, node: NodeId, colour: Colour, position: usize) -> Result<bool> {
        match (colour, position.checked_sub(1)) {
            (Colour::Yellow, _) | (_, None) => Ok(false),
            (Colour::Green, _) => Ok(true),
            // A renaming hides the green.
            (Colour::Red, Some(last)) => {
                let letter = letter_at(self.word, last)?;
                let step = self.construction.step(&self.cache.state(last)?, letter)?;
                let mut events = step.events().iter();
                Ok(events.any(|event| event.kind == EventKind::Green && event.node == Some(node)))
            }
        }
    }
}

/// The best way to reach a state: the one that has come furthest down the checklist.
#[derive(Clone, Copy)]
struct Arrival {
    ticks: usize,
    from: State,
}

/// A run to each state of the last set of `band` that stays in the band and meets `obligations`.
fn runs_through(
    form: &StreettForm,
    tree: usize,
    obligations: &Obligations,
    word: &Word,
    since: usize,
    band: &[Bits],
) -> Result<Option<Vec<Vec<State>>>> {
    let pair = |index: &Index| &form.conditions[tree][index.pair()];
    let Obligations { checklist, avoid, tested_on_leaving, .. } = obligations;
    let start = |state| (State::new(state), Arrival { ticks: 0, from: State::new(state) });
    let mut columns = vec![BTreeMap::new()];
    columns[0].extend(band[0].iter().map(start));
    for (position, states) in (since..).zip(&band[1..]) {
        let (letter, mut column) = (letter_at(word, position)?, BTreeMap::<State, Arrival>::new());
        let mut allowed = states.clone();
        avoid.iter().for_each(|index| allowed.subtract(&pair(index).g));
        for (&from, before) in &columns[position - since] {
            let targets = form.automaton.edges_on(from, letter).map(|edge| edge.to);
            for to in targets.filter(|to| allowed.contains(to.index())) {
                let tested = if *tested_on_leaving { from } else { to };
                let owed = checklist.get(before.ticks);
                let pays = owed.is_some_and(|index| pair(index).b.contains(tested.index()));
                let arrival = Arrival { ticks: before.ticks + usize::from(pays), from };
                if column.get(&to).is_none_or(|known| known.ticks < arrival.ticks) {
                    column.insert(to, arrival);
                }
            }
        }
        columns.push(column);
    }
    let run_to = |last: usize| {
        let mut state = State::new(last);
        columns.last()?.get(&state).filter(|arrival| arrival.ticks == checklist.len())?;
        let back = columns.iter().rev().map(|column| {
            let before = column[&state].from;
            std::mem::replace(&mut state, before)
        });
        let mut run = Vec::from_iter(back);
        run.reverse();
        Some(run)
    };
    Ok(band[band.len() - 1].iter().map(run_to).collect())
}
