//! A position in a word, down to a single event, and how it moves.

use crate::construction::Event;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// How far one step goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Grain {
    #[default]
    Letter,
    Phase,
    Event,
}

/// A point inside the step on one letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Moment {
    /// One of the construction's phases, counted from 0.
    pub phase: usize,
    /// Just after this event of the phase, counted from 0, or else at the phase's end.
    pub event: Option<usize>,
}

impl Moment {
    pub const fn end_of(phase: usize) -> Self {
        Moment { phase, event: None }
    }

    fn order(self) -> (usize, usize) {
        (self.phase, self.event.unwrap_or(usize::MAX))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cursor {
    /// Letters read, counting one whose step is under way.
    pub letters: usize,
    /// How far the last letter's step has come, unless it is complete.
    pub moment: Option<Moment>,
}

impl Cursor {
    pub const fn after(letters: usize) -> Self {
        Cursor { letters, moment: None }
    }

    pub const fn at(letters: usize, moment: Moment) -> Self {
        Cursor { letters, moment: Some(moment) }
    }

    /// The letters whose steps are complete.
    pub fn letters_done(self) -> usize {
        self.letters.saturating_sub(usize::from(self.moment.is_some()))
    }
}

/// The places inside one step where the cursor can stop.
#[derive(Clone, Copy)]
pub struct Stops<'a> {
    pub events: &'a [Event],
    pub phases: usize,
}

impl Stops<'_> {
    /// Where among the events those of `phase` are.
    pub fn events_of(self, phase: usize) -> Range<usize> {
        self.events.partition_point(|event| event.phase < phase)
            ..self.events.partition_point(|event| event.phase <= phase)
    }

    pub fn reached(self, cursor: Cursor) -> Moment {
        cursor.moment.unwrap_or(Moment::end_of(self.phases - 1))
    }

    /// Just after event `number` of the whole step.
    pub fn after_event(self, number: usize) -> Moment {
        let phase = self.events[number].phase;
        let events = self.events_of(phase);
        Moment { phase, event: (number + 1 < events.end).then(|| number - events.start) }
    }

    /// The last stop before event `number` of the step on letter number `letters`.
    pub fn before_event(self, letters: usize, number: usize) -> Cursor {
        self.earlier(Cursor::at(letters, self.after_event(number)), Grain::Event)
    }

    /// How many events of the step have happened.
    pub fn events_done(self, moment: Moment) -> usize {
        let events = self.events_of(moment.phase);
        moment.event.map_or(events.end, |event| {
            events.start.saturating_add(event).saturating_add(1).min(events.end)
        })
    }

    pub fn first(self, grain: Grain) -> Option<Moment> {
        self.all(grain).next()
    }

    /// The next stop in the current step.
    pub fn later(self, cursor: Cursor, grain: Grain) -> Cursor {
        let moment = self.all(grain).find(|stop| stop.order() > self.reached(cursor).order());
        Cursor { moment, ..cursor }
    }

    /// The previous stop, which may be the end of the previous step.
    pub fn earlier(self, cursor: Cursor, grain: Grain) -> Cursor {
        match self.all(grain).take_while(|stop| stop.order() < self.reached(cursor).order()).last()
        {
            Some(stop) if cursor.letters > 0 => Cursor::at(cursor.letters, stop),
            _ => Cursor::after(cursor.letters.saturating_sub(1)),
        }
    }

    /// The events that one step of `grain` to `cursor` went through.
    pub fn latest_events(self, cursor: Cursor, grain: Grain) -> Range<usize> {
        let moment = self.reached(cursor);
        let (first, done) = (self.events_of(moment.phase).start, self.events_done(moment));
        match grain {
            Grain::Letter if cursor.moment.is_none() => 0..done,
            Grain::Phase if moment.event.is_none() => first..done,
            _ => done.saturating_sub(1).max(first)..done,
        }
    }

    /// A phase in which nothing happens is a stop too, so that every rule is seen to apply.
    fn all(self, grain: Grain) -> impl Iterator<Item = Moment> {
        let first = if grain == Grain::Letter { self.phases - 1 } else { 0 };
        (first..self.phases).flat_map(move |phase| {
            let events = if grain == Grain::Event { self.events_of(phase).len() } else { 0 };
            let inside = (0..events.saturating_sub(1)).map(Some);
            inside.chain([None]).map(move |event| Moment { phase, event })
        })
    }
}
