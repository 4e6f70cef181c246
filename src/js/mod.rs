//! The JavaScript module: the public functions again, over plain objects. js/types.d.ts has their
//! types.

mod convert;

use crate::{Automaton, Stepper, api};
use convert::{Request, input_bytes, plain_object, text, thrown};
use wasm_bindgen::prelude::*;

type Thrown<T> = Result<T, JsValue>;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
import type { DeterminizeOptions, Difference, Limits, Run, Step, StepperOptions } from "./types.js";
"#;

/// An ω-automaton, from `parse` or `determinize`.
#[wasm_bindgen(js_name = Automaton)]
pub struct JsAutomaton(Automaton);

#[wasm_bindgen(js_class = Automaton)]
impl JsAutomaton {
    /// The name that its file gave it.
    #[wasm_bindgen(getter)]
    pub fn name(&self) -> Option<String> {
        self.0.name().map(String::from)
    }

    /// The number of states.
    #[wasm_bindgen(getter, js_name = stateCount)]
    pub fn state_count(&self) -> usize {
        self.0.state_count()
    }

    /// The number of edges. One edge may carry many letters.
    #[wasm_bindgen(getter, js_name = edgeCount)]
    pub fn edge_count(&self) -> usize {
        self.0.edge_count()
    }

    /// The automaton in HOA.
    #[wasm_bindgen(js_name = toHoa)]
    pub fn to_hoa(&self) -> Thrown<String> {
        self.0.to_hoa().map_err(thrown)
    }

    /// The automaton in the plain text format, if that can express it.
    #[wasm_bindgen(js_name = toPlain)]
    pub fn to_plain(&self) -> Thrown<String> {
        self.0.to_plain().map_err(thrown)
    }

    /// The state graph for Graphviz.
    #[wasm_bindgen(js_name = toDot)]
    pub fn to_dot(&self) -> Thrown<String> {
        self.0.to_dot().map_err(thrown)
    }

    /// The state graph as an SVG document.
    #[wasm_bindgen(js_name = toSvg)]
    pub fn to_svg(&self) -> Thrown<String> {
        self.0.to_svg().map_err(thrown)
    }

    /// The state graph as a LaTeX document with TikZ.
    #[wasm_bindgen(js_name = toTikz)]
    pub fn to_tikz(&self) -> Thrown<String> {
        self.0.to_tikz().map_err(thrown)
    }
}

/// Holds the trees of the construction, and moves them on by letters.
#[wasm_bindgen(js_name = Stepper)]
pub struct JsStepper(Stepper);

#[wasm_bindgen(js_class = Stepper)]
impl JsStepper {
    /// Starts at the first trees of `automaton`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        automaton: &JsAutomaton,
        #[wasm_bindgen(unchecked_optional_param_type = "StepperOptions")] options: JsValue,
    ) -> Thrown<JsStepper> {
        let settings = Request::Stepper.settings(options)?;
        Stepper::new(&automaton.0, settings.options, &settings.limits)
            .map(JsStepper)
            .map_err(thrown)
    }

    /// The trees as they are now.
    #[wasm_bindgen(unchecked_return_type = "Step")]
    pub fn current(&self) -> Thrown<JsValue> {
        plain_object(&self.0.current())
    }

    /// Reads the letters of a word such as `p; !p` or `a b`, and reports a step for each.
    #[wasm_bindgen(unchecked_return_type = "Step[]")]
    pub fn read(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    ) -> Thrown<JsValue> {
        plain_object(&self.0.read(&text(&word)?).map_err(thrown)?)
    }

    /// An independent stepper at the same trees. Keep one to go back.
    #[wasm_bindgen(js_name = clone)]
    pub fn duplicate(&self) -> JsStepper {
        JsStepper(self.0.clone())
    }

    /// The trees as an SVG document.
    #[wasm_bindgen(js_name = toSvg)]
    pub fn to_svg(&self) -> String {
        self.0.to_svg()
    }

    /// The trees as a LaTeX document with TikZ.
    #[wasm_bindgen(js_name = toTikz)]
    pub fn to_tikz(&self) -> String {
        self.0.to_tikz()
    }
}

/// Every automaton in HOA, plain text, DSTAR, BA or GFF. There is at least one.
#[wasm_bindgen(unchecked_return_type = "[Automaton, ...Automaton[]]")]
pub fn parse(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array | ArrayBuffer")] input: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Limits")] limits: JsValue,
) -> Thrown<Vec<JsAutomaton>> {
    let limits = Request::Limits.settings(limits)?.limits;
    let automata = api::parse(input_bytes(&input)?, &limits).map_err(thrown)?;
    Ok(automata.into_iter().map(JsAutomaton).collect())
}

/// A deterministic and complete automaton. Named letters become one proposition each.
#[wasm_bindgen]
pub fn determinize(
    automaton: &JsAutomaton,
    #[wasm_bindgen(unchecked_optional_param_type = "DeterminizeOptions")] options: JsValue,
) -> Thrown<JsAutomaton> {
    let settings = Request::Determinize.settings(options)?;
    api::determinize(&automaton.0, &settings).map(JsAutomaton).map_err(thrown)
}

/// An accepting run on a lasso word such as `p; cycle{!p; p}`, or null if the word is rejected.
#[wasm_bindgen(unchecked_return_type = "Run | null")]
pub fn accepts(
    automaton: &JsAutomaton,
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Limits")] limits: JsValue,
) -> Thrown<JsValue> {
    let limits = Request::Limits.settings(limits)?.limits;
    plain_object(&api::accepts(&automaton.0, &text(&word)?, &limits).map_err(thrown)?)
}

/// A word that only one of the automata accepts, or null if they are equivalent.
#[wasm_bindgen(unchecked_return_type = "Difference | null")]
pub fn compare(
    left: &JsAutomaton,
    right: &JsAutomaton,
    #[wasm_bindgen(unchecked_optional_param_type = "Limits")] limits: JsValue,
) -> Thrown<JsValue> {
    let limits = Request::Limits.settings(limits)?.limits;
    plain_object(&api::compare(&left.0, &right.0, &limits).map_err(thrown)?)
}
