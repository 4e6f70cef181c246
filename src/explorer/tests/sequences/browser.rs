//! What `web` does around the explorer, for two tabs on one storage: it saves after each action,
//! keeps the history, and has the jobs done, at any later time.

use super::deeds::Deed;
use crate::explorer::document::editor::Change;
use crate::explorer::jobs::choices::Choose;
use crate::explorer::jobs::job::{Job, Reply};
use crate::explorer::jobs::queue::Ticket;
use crate::explorer::jobs::runner::Runner;
use crate::explorer::keeper::Keeper;
use crate::explorer::session::Session;
use crate::explorer::shelf::{Entry, keep_as_last_visit, last_visit};
use crate::explorer::tests::arrived;
use crate::explorer::tests::shelf::Memory;
use crate::explorer::{Action, Explorer};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;

/// Enough for most of the automata that come up, and quickly reached by the others.
pub const USUAL_LIMIT: usize = 40;

pub struct Tab {
    pub explorer: Explorer,
    pub keeper: Keeper,
    history: Vec<Session>,
    /// Which entry of the history is the current one.
    entry: usize,
    /// Jobs that left the queue unanswered. Their replies may still be on the way.
    abandoned: Vec<Ticket>,
}

pub struct Browser {
    pub storage: Memory,
    tabs: [Tab; 2],
    /// The shelf as the current tab lists it.
    pub shelf: Vec<Rc<Entry>>,
    clock: u64,
}

/// What a new worker replies. Sequences share most of their jobs, so it is remembered.
pub fn reply_to(job: &Job) -> Rc<Reply> {
    const MOST_REMEMBERED: usize = 100_000;
    thread_local! {
        static KNOWN: RefCell<FxHashMap<String, Rc<Reply>>> = RefCell::default();
    }
    KNOWN.with_borrow_mut(|known| {
        if known.len() > MOST_REMEMBERED {
            known.clear();
        }
        let run = || {
            Rc::new(Runner::default().run(job, &mut |_| {}).map_or_else(Reply::Failed, Reply::Done))
        };
        Rc::clone(known.entry(serde_json::to_string(job).unwrap()).or_insert_with(run))
    })
}

impl Tab {
    fn new() -> Self {
        let mut explorer = arrived(None, None);
        explorer.apply(Choose::Limit(USUAL_LIMIT).into());
        let history = vec![explorer.session()];
        Tab { explorer, keeper: Keeper::default(), history, entry: 0, abandoned: Vec::new() }
    }
}

impl Browser {
    pub fn new() -> Self {
        Browser {
            storage: Memory::default(),
            tabs: [Tab::new(), Tab::new()],
            shelf: Vec::new(),
            clock: 0,
        }
    }

    pub fn tab(&self) -> &Tab {
        &self.tabs[0]
    }

    pub fn other_tab(&self) -> &Tab {
        &self.tabs[1]
    }

    /// What a reload of the current tab would show.
    pub fn reloaded(&self) -> Explorer {
        let address = self.tab().history[self.tab().entry].to_json();
        arrived(Some(Session::from_json(address.as_bytes())), None)
    }

    pub fn perform(&mut self, deed: &Deed) {
        match deed {
            Deed::Act(action) => self.act(action.clone()),
            Deed::PasteOver(text) => self.act(Change::Type(text.clone()).into()),
            Deed::FollowLink(session) => {
                let tab = &mut self.tabs[0];
                tab.history.truncate(tab.entry + 1);
                tab.history.push((**session).clone());
                self.go_through_history(1);
            }
            Deed::History(steps) => self.go_through_history(*steps),
            Deed::Answer(lane) => {
                if let Some(ticket) = self.tab().explorer.jobs.queue.running(*lane).cloned() {
                    self.act(Action::Reply(ticket.number, reply_to(&ticket.job)));
                }
            }
            Deed::AnswerTooLate => {
                if let Some(ticket) = self.tabs[0].abandoned.pop() {
                    self.act(Action::Reply(ticket.number, reply_to(&ticket.job)));
                }
            }
            Deed::Reload => self.start_again(self.reloaded()),
            Deed::VisitWithoutLink => self.start_again(arrived(None, last_visit(&self.storage))),
            Deed::SwitchTab => self.tabs.swap(0, 1),
            Deed::StorageIsFull(is_full) => self.storage.is_full.set(*is_full),
            Deed::Delete(entry) => self.tabs[0].keeper.delete(&self.storage, &entry.key()),
        }
        self.save();
        self.shelf =
            self.tab().keeper.entries(&self.storage).into_iter().map(|(entry, _)| entry).collect();
    }

    fn act(&mut self, action: Action) {
        let tab = &mut self.tabs[0];
        let (openings, mut tickets) =
            (tab.explorer.openings, tab.explorer.jobs.queue.tickets.clone());
        tab.explorer.apply(action);
        let queued = &tab.explorer.jobs.queue.tickets;
        tickets.retain(|old| queued.iter().all(|ticket| ticket.number != old.number));
        tab.abandoned.extend(tickets);
        if tab.explorer.openings != openings {
            tab.entry += 1;
            tab.history.truncate(tab.entry);
            tab.history.push(Session::default());
        }
    }

    fn go_through_history(&mut self, steps: isize) {
        let tab = &mut self.tabs[0];
        let entry = tab.entry.checked_add_signed(steps).filter(|&entry| entry < tab.history.len());
        if let Some(entry) = entry {
            tab.entry = entry;
            let session = Rc::new(tab.history[entry].clone());
            self.act(Action::Return(Ok(session)));
        }
    }

    fn start_again(&mut self, mut explorer: Explorer) {
        let tab = &mut self.tabs[0];
        let unsaved = serde_json::to_string(tab.keeper.unsaved()).unwrap();
        tab.keeper = Keeper::with(serde_json::from_str(&unsaved).unwrap());
        tab.abandoned.clear();
        if explorer.jobs.choices.limit > USUAL_LIMIT {
            explorer.apply(Choose::Limit(USUAL_LIMIT).into());
        }
        tab.explorer = explorer;
    }

    fn save(&mut self) {
        self.clock += 1;
        let tab = &mut self.tabs[0];
        tab.keeper.keep(&self.storage, &tab.explorer, self.clock);
        tab.history[tab.entry] = tab.explorer.session();
        keep_as_last_visit(&self.storage, tab.explorer.session(), self.clock);
    }
}
