//! The page's worker. A job arrives as its number and its JSON, and replies go back the same way.

use crate::error::Error;
use crate::explorer::job::{Job, Reply, Workshop};
use js_sys::{Array, Date, Reflect};
use wasm_bindgen::prelude::*;

const PROGRESS_MILLISECONDS: f64 = 100.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_to_page(message: &JsValue);

    #[wasm_bindgen(js_name = addEventListener)]
    fn listen(name: &str, listener: &JsValue);
}

pub(crate) fn pack(number: u32, json: &[u8]) -> JsValue {
    Array::of2(&number.into(), &String::from_utf8_lossy(json).as_ref().into()).into()
}

/// The number and the JSON in a message event.
pub(crate) fn unpack(event: &JsValue) -> Option<(u32, String)> {
    let parts: Array = Reflect::get(event, &"data".into()).ok()?.dyn_into().ok()?;
    Some((parts.get(0).as_f64()? as u32, parts.get(1).as_string()?))
}

/// Answers jobs for as long as the worker lives.
pub fn serve_jobs() {
    let mut workshop = Workshop::default();
    let listener = Closure::<dyn FnMut(JsValue)>::new(move |event| {
        let Some((number, json)) = unpack(&event) else { return };
        let reply = |reply: Reply| {
            post_to_page(&pack(number, &serde_json::to_vec(&reply).unwrap_or_default()))
        };
        let mut last_report = 0.0;
        let mut report = |progress| {
            if Date::now() - last_report >= PROGRESS_MILLISECONDS {
                last_report = Date::now();
                reply(Reply::Progress(progress));
            }
        };
        let job = serde_json::from_slice::<Job>(json.as_bytes());
        let job = job
            .map_err(|_| Error::input("the worker is of another version than the page; reload it"));
        reply(
            job.and_then(|job| workshop.run(&job, &mut report))
                .map_or_else(Reply::Failed, Reply::Done),
        );
    });
    listen("message", &listener.into_js_value());
    // Messages that came while the module was loading were lost, so the page waits for this one.
    post_to_page(&JsValue::NULL);
}
