//! The worker's side: a job arrives as JSON with its number, and replies go back with that number.

use crate::explorer::job::{Job, Reply, Workshop};
use gloo::events::EventListener;
use js_sys::{Array, Date};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

const PROGRESS_MILLISECONDS: f64 = 100.0;

pub fn pack(number: u32, json: &[u8]) -> JsValue {
    Array::of2(&number.into(), &String::from_utf8_lossy(json).as_ref().into()).into()
}

pub fn unpack(message: &web_sys::Event) -> Option<(u32, String)> {
    let parts: Array = message.dyn_ref::<MessageEvent>()?.data().dyn_into().ok()?;
    Some((parts.get(0).as_f64()? as u32, parts.get(1).as_string()?))
}

/// Answers jobs for as long as the worker lives.
pub fn serve_jobs() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let mut workshop = Workshop::default();
    let page = scope.clone();
    let listener = EventListener::new(&scope, "message", move |message| {
        let Some((number, json)) = unpack(message) else { return };
        let reply = |reply: Reply| {
            _ = page.post_message(&pack(number, &serde_json::to_vec(&reply).unwrap_or_default()))
        };
        let mut last_report = 0.0;
        let mut report = |progress| {
            if Date::now() - last_report >= PROGRESS_MILLISECONDS {
                last_report = Date::now();
                reply(Reply::Progress(progress));
            }
        };
        let job = serde_json::from_slice::<Job>(json.as_bytes());
        let job = job.map_err(|_| {
            crate::error::Error::input("the worker is of another version than the page; reload it")
        });
        reply(
            job.and_then(|job| workshop.run(&job, &mut report))
                .map_or_else(Reply::Failed, Reply::Done),
        );
    });
    listener.forget();
    // Messages that came while the module was loading were lost, so the page waits for this one.
    let _ = scope.post_message(&JsValue::NULL);
}
