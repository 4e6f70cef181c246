//! Puts any [`Definition`] behind the interface.

use super::bytes::{put, put_states, set_width};
use super::definition::Fact;
use super::event::{Record, Watcher};
use super::lasso::run_lasso;
use super::prose::count;
use super::{
    Colour, Condition, Construction, Definition, Event, Invariant, Loop, Macrostate, Method,
    Obligations, Priority, Snapshot, Step, Task, Terms,
};
use crate::automaton::{Automaton, Bits, Edge, Letter, Set, State, StreettForm, Word};
use crate::error::Result;
use crate::limits::Limits;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

impl Method {
    pub fn on(self, input: &Automaton, limits: &Limits) -> Result<Rc<dyn Construction>> {
        self.apply(input, limits, Adapt { method: self, converted: self.converts(input) })
    }

    /// For the form of an input that need not be [converted](Method::converts).
    pub fn on_form(self, form: &Rc<StreettForm>) -> Rc<dyn Construction> {
        self.apply_to_form(Rc::clone(form), Adapt { method: self, converted: false })
    }
}

struct Adapt {
    method: Method,
    converted: bool,
}

impl Task for Adapt {
    type Output = Rc<dyn Construction>;

    fn run(self, definition: impl Definition, form: Rc<StreettForm>) -> Self::Output {
        Rc::new(Rc::new(Adapter {
            method: self.method,
            converted: self.converted,
            terms: definition.terms(),
            condition: definition.condition(),
            definition: RefCell::new(definition),
            form,
        }))
    }
}

struct Adapter<D> {
    /// It fills caches as it goes.
    definition: RefCell<D>,
    method: Method,
    converted: bool,
    form: Rc<StreettForm>,
    terms: Terms,
    condition: Condition,
}

impl<D: Definition> Adapter<D> {
    fn own(state: &Macrostate) -> &D::State {
        state.state.downcast_ref().expect("a macrostate stays with the construction that made it")
    }

    fn read(
        &self,
        from: &Macrostate,
        letter: &Letter,
        watcher: &mut impl Watcher,
    ) -> Result<Macrostate> {
        let mut state = Self::own(from).clone();
        let successors = successors(&self.form.automaton, letter);
        let priority = self.definition.borrow_mut().step(&mut state, successors, watcher)?;
        let is_parity = self.condition == Condition::Parity;
        let priority = is_parity.then(|| priority.min(self.priority_of_no_change()).0);
        Ok(Macrostate { state: Rc::new(state), priority })
    }

    /// The least odd priority that no node can give.
    fn priority_of_no_change(&self) -> Priority {
        let nodes = u32::try_from(self.definition.borrow().most_nodes()).unwrap_or(u32::MAX);
        Priority(nodes.saturating_mul(2).saturating_add(1))
    }

    fn why_priority(&self, priority: u32) -> String {
        let rank = priority.div_ceil(2);
        let none_older = "and no older node was removed or turned green";
        if priority == self.priority_of_no_change().0 {
            format!(
                "Priority {priority}, the highest odd one: no old node was removed or turned green."
            )
        } else if priority.is_multiple_of(2) {
            format!("Priority {priority} = 2·{rank}: node {rank} turned green, {none_older}.")
        } else {
            format!(
                "Priority {priority} = 2·{rank} − 1: the node that had rank {rank} was removed, {none_older}."
            )
        }
    }
}

/// The function from a set of states to its successors on `letter`.
fn successors(automaton: &Automaton, letter: &Letter) -> impl Fn(&Bits) -> Bits {
    let enabled = vec![OnceCell::new(); automaton.labels.len()];
    move |states| {
        let is_taken = |edge: &&Edge| {
            *enabled[edge.label.index()]
                .get_or_init(|| automaton.label(edge.label).contains(letter))
        };
        let edges = states.iter().flat_map(|state| automaton.edges_from(State::new(state)));
        edges.filter(is_taken).map(|edge| edge.to.index()).collect()
    }
}

// It is shared, because each step keeps it for the sentences that may be asked for later.
impl<D: Definition> Construction for Rc<Adapter<D>> {
    fn method(&self) -> Method {
        self.method
    }

    fn form(&self) -> &Rc<StreettForm> {
        &self.form
    }

    fn conversion(&self) -> Option<String> {
        self.converted.then(|| {
            format!(
                "This construction reads Büchi automata, so the input was first converted to one with {}.",
                count(self.form.automaton.state_count(), "state")
            )
        })
    }

    fn terms(&self) -> &Terms {
        &self.terms
    }

    fn first(&self) -> Macrostate {
        Macrostate { state: Rc::new(self.definition.borrow_mut().first()), priority: None }
    }

    fn next(&self, from: &Macrostate, letter: &Letter) -> Result<Macrostate> {
        self.read(from, letter, &mut ())
    }

    fn step(&self, from: &Macrostate, letter: &Letter) -> Result<Box<dyn Step>> {
        let mut log = Log::default();
        let target = self.read(from, letter, &mut log)?;
        let [before, after] = [from, &target].map(|state| self.snapshot(state));
        Ok(Box::new(Recorded {
            adapter: Rc::clone(self),
            source: from.clone(),
            letter: letter.clone(),
            target,
            record: Record { before, events: log.events, after },
        }))
    }

    fn snapshot(&self, state: &Macrostate) -> Snapshot {
        self.definition.borrow().snapshot(Adapter::<D>::own(state))
    }

    fn priority(&self, state: &Macrostate) -> Option<u32> {
        state.priority
    }

    fn key(&self, snapshot: &Snapshot) -> Box<[u8]> {
        let (mut bytes, width) = (Vec::new(), set_width(self.form.automaton.state_count()));
        for (at, node) in snapshot.nodes.iter().enumerate() {
            let as_parent = node.parent.is_some_and(|up| snapshot.nodes[up].states == node.states);
            let colour = if self.condition == Condition::Parity { 0 } else { node.colour as u64 };
            put(&mut bytes, node.parent.map_or(0, |parent| at - parent) as u64);
            put(&mut bytes, node.name.map_or(0, |name| name.0.into()));
            let index = node.index.map_or(0, |index| u64::from(index.0));
            put(&mut bytes, index << 3 | colour << 1 | u64::from(as_parent));
            if !as_parent {
                put_states(&mut bytes, &node.states, width);
            }
        }
        bytes.into()
    }

    fn obligations(&self, snapshot: &Snapshot, at: usize) -> Obligations {
        self.definition.borrow_mut().obligations(snapshot, at)
    }

    fn facts(&self, snapshot: &Snapshot, at: usize, captions: &[String]) -> Vec<Fact> {
        self.definition.borrow_mut().facts(snapshot, at, captions)
    }

    fn invariants(&self, state: &Macrostate) -> Vec<Invariant> {
        self.definition.borrow().invariants(Adapter::<D>::own(state))
    }

    fn run_lasso(&self, word: &Word, most: usize) -> Result<Loop> {
        run_lasso(self, &self.condition, word, most)
    }

    fn most_nodes(&self) -> usize {
        self.definition.borrow().most_nodes()
    }
}

struct Recorded<D> {
    adapter: Rc<Adapter<D>>,
    source: Macrostate,
    letter: Letter,
    target: Macrostate,
    record: Record,
}

impl<D: Definition> Recorded<D> {
    fn replay(&self, pictures: &mut Pictures) {
        let replayed = self.adapter.read(&self.source, &self.letter, pictures);
        debug_assert!(replayed.is_ok(), "the same step was within its limits before");
    }
}

impl<D: Definition> Step for Recorded<D> {
    fn target(&self) -> &Macrostate {
        &self.target
    }

    fn ends(&self) -> [&Snapshot; 2] {
        [&self.record.before, &self.record.after]
    }

    fn events(&self) -> &[Event] {
        &self.record.events
    }

    fn snapshot_at(&self, phase: usize, events: usize) -> Snapshot {
        let Record { before, events: log, after } = &self.record;
        let first = log.partition_point(|event| event.phase < phase);
        let end = log.partition_point(|event| event.phase <= phase);
        let phases_over = phase + usize::from(events >= end);
        if phases_over >= self.adapter.terms.phases.len() {
            return after.clone();
        }
        // In a phase that is under way, each tree is as its last event left it.
        let under_way = first..if events >= end { first } else { events };
        let is_last = |&at: &usize| at + 1 == events || log[at].tree != log[at + 1].tree;
        let mut pictures = Pictures {
            phases: phases_over.saturating_sub(1)..phases_over,
            events: under_way.filter(is_last).collect(),
            ..Pictures::default()
        };
        self.replay(&mut pictures);
        let earlier = pictures.of_phases.pop().unwrap_or_else(|| {
            let mut start = before.clone();
            start.nodes.iter_mut().for_each(|node| node.colour = Colour::Yellow);
            start
        });
        let mut snapshot = Snapshot { trees: earlier.trees, nodes: Vec::new() };
        for tree in 0..earlier.trees {
            let changed = pictures.events.iter().position(|&event| log[event].tree == tree);
            snapshot.append(changed.map_or(&earlier, |at| &pictures.of_events[at]), tree);
        }
        snapshot
    }

    fn phase_ends(&self) -> Vec<Snapshot> {
        let mut pictures = Pictures { phases: 0..usize::MAX, ..Pictures::default() };
        self.replay(&mut pictures);
        pictures.of_phases
    }

    fn sentence(&self, event: usize, captions: &[String]) -> String {
        let (record, event) = (&self.record, &self.record.events[event]);
        let sentence = self.adapter.definition.borrow_mut().sentence(record, event, captions);
        match record.after.trees {
            1 => sentence,
            _ => format!("Tree {}: {sentence}", event.tree + 1),
        }
    }

    fn summary(&self, captions: &[String]) -> String {
        let summary = match self.record.after.nodes.is_empty() {
            true => format!("no run is left, so the {} is empty", self.adapter.terms.noun),
            false => self.adapter.definition.borrow().summary(&self.record, captions),
        };
        match self.target.priority {
            Some(priority) => format!("{summary}. {}", self.adapter.why_priority(priority)),
            None => summary + ".",
        }
    }

    fn why_colour(&self, snapshot: &Snapshot, at: usize, phase: usize) -> String {
        let reason =
            self.adapter.definition.borrow().colour_reason(&self.record, snapshot, at, phase);
        let colour = match snapshot.nodes[at].colour {
            Colour::Green => "green",
            Colour::Red => "red",
            Colour::Yellow if self.adapter.terms.has_spines => "yellow",
            Colour::Yellow => "not green",
        };
        format!("It is {colour}, because {reason}.")
    }
}

/// Keeps the events of a step.
#[derive(Default)]
struct Log {
    phase: usize,
    events: Vec<Event>,
}

impl Watcher for Log {
    fn event(&mut self, event: impl FnOnce() -> Event, _: impl FnOnce() -> Snapshot) {
        self.events.push(Event { phase: self.phase, ..event() });
    }

    fn phase_ended(&mut self, _: impl FnOnce() -> Snapshot) {
        self.phase += 1;
    }
}

/// Keeps the trees at the ends of `phases`, and after `events`.
#[derive(Default)]
struct Pictures {
    phases: std::ops::Range<usize>,
    events: Vec<usize>,
    of_phases: Vec<Snapshot>,
    of_events: Vec<Snapshot>,
    phases_seen: usize,
    events_seen: usize,
}

impl Watcher for Pictures {
    fn event(&mut self, _: impl FnOnce() -> Event, picture: impl FnOnce() -> Snapshot) {
        self.of_events.extend(self.events.contains(&self.events_seen).then(picture));
        self.events_seen += 1;
    }

    fn phase_ended(&mut self, picture: impl FnOnce() -> Snapshot) {
        self.of_phases.extend(self.phases.contains(&self.phases_seen).then(picture));
        self.phases_seen += 1;
    }
}
