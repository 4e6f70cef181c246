//! Values that cross to and from JavaScript, where nothing has checked their types.

use super::Thrown;
use crate::{Error, ErrorKind, Indices, Limits, Naming, Options, Output, Settings, Switches};
use js_sys::{ArrayBuffer, Object, Reflect, TypeError, Uint8Array};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

/// An `Error` named `MustsError`, with the kind and the place as properties.
pub fn thrown(error: Error) -> JsValue {
    const OPTIONS: [(&str, &str); 4] = [
        ("--max-states", "maxStates"),
        ("--max-input-bytes", "maxInputBytes"),
        ("--max-input-states", "maxInputStates"),
        ("--max-pairs", "maxPairs"),
    ];
    let message = OPTIONS
        .iter()
        .fold(error.to_string(), |message, (flag, option)| message.replace(flag, option));
    let thrown = js_sys::Error::new(&message);
    thrown.set_name("MustsError");
    let kind = if error.kind() == ErrorKind::Limit { "limit" } else { "input" };
    let (line, column) =
        error.place().map(|place| (place.line as f64, place.column as f64)).unzip();
    for (key, value) in
        [("kind", JsValue::from(kind)), ("line", line.into()), ("column", column.into())]
    {
        Reflect::set(&thrown, &key.into(), &value).expect("a new error takes properties");
    }
    thrown.into()
}

/// What `JSON.parse` would give for the value's JSON.
pub fn plain_object(value: &impl Serialize) -> Thrown<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

pub fn text(value: &JsValue) -> Thrown<String> {
    value.as_string().ok_or_else(|| TypeError::new("the word must be a string").into())
}

pub fn input_bytes(input: &JsValue) -> Thrown<Vec<u8>> {
    if input.is_instance_of::<Uint8Array>() || input.is_instance_of::<ArrayBuffer>() {
        return Ok(Uint8Array::new(input).to_vec());
    }
    let message = "the input must be a string, a Uint8Array or an ArrayBuffer";
    input.as_string().map(String::into_bytes).ok_or_else(|| TypeError::new(message).into())
}

/// Which options a function takes. Each takes those of the one before it too.
#[derive(Clone, Copy)]
pub enum Request {
    Limits,
    Stepper,
    Determinize,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Given {
    max_states: Option<usize>,
    max_input_bytes: Option<usize>,
    max_input_states: Option<usize>,
    max_pairs: Option<usize>,
    indices: Option<Indices>,
    naming: Option<Naming>,
    as_printed: Option<Switches>,
    output: Option<Output>,
    complement: Option<bool>,
}

impl Request {
    fn keys(self) -> Vec<&'static str> {
        const KEYS: [&[&str]; 3] = [
            &["maxStates", "maxInputBytes", "maxInputStates", "maxPairs"],
            &["indices", "naming", "asPrinted"],
            &["output", "complement"],
        ];
        KEYS[..=self as usize].concat()
    }

    pub fn settings(self, options: JsValue) -> Thrown<Settings> {
        let given = if options.is_undefined() || options.is_null() {
            Given::default()
        } else {
            self.read(options)?
        };
        let usual = Limits::default();
        Ok(Settings {
            output: given.output.unwrap_or_default(),
            complement: given.complement.unwrap_or_default(),
            options: Options {
                indices: given.indices.unwrap_or_default(),
                naming: given.naming.unwrap_or_default(),
                as_printed: given.as_printed.unwrap_or_default(),
            },
            limits: Limits {
                states: given.max_states.unwrap_or(usual.states),
                input_bytes: given.max_input_bytes.unwrap_or(usual.input_bytes),
                input_states: given.max_input_states.unwrap_or(usual.input_states),
                pairs: given.max_pairs.unwrap_or(usual.pairs),
            },
        })
    }

    /// A misspelt `complement` would silently give the opposite language, so unknown keys are errors.
    fn read(self, options: JsValue) -> Thrown<Given> {
        if !options.is_object() {
            return Err(TypeError::new("the options must be an object").into());
        }
        let known = self.keys();
        let keys = Object::keys(options.unchecked_ref::<Object>());
        if let Some(key) =
            keys.iter().filter_map(|key| key.as_string()).find(|key| !known.contains(&key.as_str()))
        {
            return Err(TypeError::new(&format!(
                "there is no option `{key}`; there are {}",
                known.join(", ")
            ))
            .into());
        }
        serde_wasm_bindgen::from_value(options)
            .map_err(|error| TypeError::new(&format!("bad options: {error}")).into())
    }
}
