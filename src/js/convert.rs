//! Values that cross to and from JavaScript, where nothing has checked their types.

use crate::error::Limit;
use crate::{
    Construction, Error, ErrorKind, Indices, Limits, Naming, Options, Output, Settings, Switches,
    Syntax,
};
use js_sys::{ArrayBuffer, Object, Reflect, TypeError, Uint8Array};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

pub type Thrown<T> = Result<T, JsValue>;

/// An `Error` named `MustsError`, with the kind and the place as properties.
pub fn thrown(error: Error) -> JsValue {
    let message = error.worded(|limit| {
        let option = match limit {
            Limit::States => "maxStates",
            Limit::InputBytes => "maxInputBytes",
            Limit::InputStates => "maxInputStates",
            Limit::Pairs => "maxPairs",
        };
        format!("raise the limit with {option}")
    });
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

pub fn text(value: &JsValue, what: &str) -> Thrown<String> {
    value.as_string().ok_or_else(|| TypeError::new(&format!("the {what} must be a string")).into())
}

pub fn input_bytes(input: &JsValue) -> Thrown<Vec<u8>> {
    if input.is_instance_of::<Uint8Array>() || input.is_instance_of::<ArrayBuffer>() {
        return Ok(Uint8Array::new(input).to_vec());
    }
    let message = "the input must be a string, a Uint8Array or an ArrayBuffer";
    input.as_string().map(String::into_bytes).ok_or_else(|| TypeError::new(message).into())
}

/// Which options a function takes.
#[derive(Clone, Copy)]
pub enum Request {
    Limits,
    Translate,
    Stepper,
    Determinize,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Given {
    max_states: Option<usize>,
    max_input_bytes: Option<usize>,
    max_input_states: Option<usize>,
    max_pairs: Option<usize>,
    syntax: Option<Syntax>,
    construction: Option<Construction>,
    indices: Option<Indices>,
    naming: Option<Naming>,
    as_printed: Option<Switches>,
    output: Option<Output>,
    complement: Option<bool>,
}

impl Given {
    pub fn limits(&self) -> Limits {
        let usual = Limits::default();
        Limits {
            states: self.max_states.unwrap_or(usual.states),
            input_bytes: self.max_input_bytes.unwrap_or(usual.input_bytes),
            input_states: self.max_input_states.unwrap_or(usual.input_states),
            pairs: self.max_pairs.unwrap_or(usual.pairs),
            ..usual
        }
    }

    pub fn syntax(&self) -> Syntax {
        self.syntax.unwrap_or_default()
    }

    pub fn settings(&self) -> Settings {
        Settings {
            construction: self.construction.unwrap_or_default(),
            output: self.output.unwrap_or_default(),
            complement: self.complement.unwrap_or_default(),
            options: Options {
                indices: self.indices.unwrap_or_default(),
                naming: self.naming.unwrap_or_default(),
                as_printed: self.as_printed.unwrap_or_default(),
            },
            limits: self.limits(),
        }
    }
}

impl Request {
    fn keys(self) -> Vec<&'static str> {
        const LIMITS: &[&str] = &["maxStates", "maxInputBytes", "maxInputStates", "maxPairs"];
        const CONSTRUCTION: &[&str] = &["construction", "indices", "naming", "asPrinted"];
        match self {
            Request::Limits => LIMITS.into(),
            Request::Translate => [LIMITS, &["syntax"]].concat(),
            Request::Stepper => [LIMITS, CONSTRUCTION].concat(),
            Request::Determinize => [LIMITS, CONSTRUCTION, &["output", "complement"]].concat(),
        }
    }

    /// A misspelt `complement` would silently give the opposite language, so unknown keys are errors.
    pub fn read(self, options: JsValue) -> Thrown<Given> {
        if options.is_undefined() || options.is_null() {
            return Ok(Given::default());
        }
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
