//! The page's side of the workers. A job is stopped by ending its worker, which works at once.

use crate::error::Error;
use crate::explorer::Action;
use crate::explorer::jobs::Jobs;
use crate::explorer::jobs::job::{Lane, Reply};
use crate::explorer::jobs::queue::Ticket;
use crate::web::browser;
use crate::web::hooks::Dispatch;
use crate::worker::{pack, unpack};
use gloo::events::EventListener;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::Worker;
use yew::prelude::*;

#[derive(Default)]
struct Shared {
    /// The job that has not been answered yet.
    pending: Cell<Option<u32>>,
    /// A job that waits for the worker to load.
    queued: RefCell<Option<JsValue>>,
    ready: Cell<bool>,
    dead: Cell<bool>,
}

struct Connection {
    worker: Worker,
    shared: Rc<Shared>,
    _listeners: [EventListener; 2],
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn died(number: u32) -> Action {
    let error = Error::limit(
        "the worker stopped: it ran out of memory or could not be loaded. Your work is still here, so you can try again",
    );
    Action::Reply(number, Rc::new(Reply::Failed(error)))
}

impl Connection {
    fn open(dispatcher: Dispatch) -> Option<Self> {
        let address = gloo::utils::document()
            .query_selector("meta[name=musts-worker]")
            .ok()??
            .get_attribute("content")?;
        let (worker, shared) = (Worker::new(&address).ok()?, Rc::new(Shared::default()));
        let (state, port, replies) = (Rc::clone(&shared), worker.clone(), dispatcher.clone());
        let message = EventListener::new(&worker, "message", move |message| {
            let Some((number, reply)) = unpack::<Reply>(message) else {
                state.ready.set(true);
                state.queued.take().into_iter().for_each(|job| _ = port.post_message(&job));
                return;
            };
            let reply = reply.map(Rc::new);
            if !matches!(reply.as_deref(), Some(Reply::Progress(_))) {
                state.pending.set(state.pending.get().filter(|&pending| pending != number));
            }
            replies.send(reply.map_or_else(|| died(number), |reply| Action::Reply(number, reply)));
        });
        let state = Rc::clone(&shared);
        let error = EventListener::new(&worker, "error", move |_| {
            state.dead.set(true);
            if let Some(number) = state.pending.take() {
                dispatcher.send(died(number));
            }
        });
        Some(Connection { worker, shared, _listeners: [message, error] })
    }

    /// Whether it can take a job without first finishing one that is no longer wanted.
    fn is_free(&self) -> bool {
        !self.shared.dead.get() && self.shared.pending.get().is_none()
    }

    fn send(&self, ticket: &Ticket) {
        let message = pack(ticket.number, &*ticket.job);
        self.shared.pending.set(Some(ticket.number));
        if self.shared.ready.get() {
            let _ = self.worker.post_message(&message);
        } else {
            self.shared.queued.replace(Some(message));
        }
    }
}

/// Keeps the worker of one lane on the job that is `running` there.
#[hook]
fn use_worker(running: Option<&Ticket>, dispatch: &Dispatch) {
    let connection = use_mut_ref(|| None::<Connection>);
    let (running, dispatch) = (running.cloned(), dispatch.clone());
    use_effect_with(running.as_ref().map(|ticket| ticket.number), move |_| {
        let mut open = connection.take().filter(Connection::is_free);
        if let Some(ticket) = &running {
            open = open.or_else(|| Connection::open(dispatch.clone()));
            match &open {
                Some(open) => open.send(ticket),
                None => dispatch.send(died(ticket.number)),
            }
        }
        connection.replace(open);
    });
}

/// Has the jobs done, and hands the files that they make to the browser.
#[hook]
pub fn use_workers(jobs: &Jobs, dispatch: &Dispatch) {
    let [automaton, searches, errands] = Lane::ALL.map(|lane| jobs.queue.running(lane));
    use_worker(automaton, dispatch);
    use_worker(searches, dispatch);
    use_worker(errands, dispatch);

    let (next, dispatch) = (jobs.files.first().cloned(), dispatch.clone());
    use_effect_with(next.as_ref().map(|(number, _)| *number), move |_| {
        if let Some((number, file)) = next {
            dispatch.send(Action::Delivered(number));
            browser::save((*file).clone(), move |notice| dispatch.send(notice));
        }
    });
}
