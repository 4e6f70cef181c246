//! The JavaScript module: the public functions again, over plain objects. js/types.d.ts has their
//! types.

mod convert;

use crate::{Automaton, Stepper, Translation, api};
use convert::{Request, Thrown, input_bytes, plain_object, text, thrown};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
import type {
  Construction, DeterminizeOptions, Difference, Limits, Run, Step, StepperOptions, TranslateOptions,
} from "./types.js";

/** Holds the trees of a construction, and moves them on by letters. */
export class Stepper<C extends Construction = "musts"> {
  /** Starts at the first trees of `automaton`. */
  constructor(automaton: Automaton, options?: StepperOptions<C>);
  /** The trees as they are now. */
  current(): Step<C>;
  /** Reads the letters of a word such as `p; !p` or `a b`, and reports a step for each. */
  read(word: string): Step<C>[];
  /** An independent stepper at the same trees. Keep one to go back. */
  clone(): Stepper<C>;
  /** The trees as an SVG document. */
  toSvg(): string;
  /** The trees as a LaTeX document with TikZ. */
  toTikz(): string;
  /** As `toTikz`, but throws if the trees are too large for TeX, where that writes the message. */
  tryToTikz(): string;
  free(): void;
  [Symbol.dispose](): void;
}
"#;

/// An ω-automaton, from `parse`, `translate` or `determinize`.
#[wasm_bindgen(js_name = Automaton)]
pub struct JsAutomaton {
    automaton: Automaton,
    obligations: Option<Vec<String>>,
}

impl From<Automaton> for JsAutomaton {
    fn from(automaton: Automaton) -> Self {
        JsAutomaton { automaton, obligations: None }
    }
}

#[wasm_bindgen(js_class = Automaton)]
impl JsAutomaton {
    /// The name that its file gave it.
    #[wasm_bindgen(getter)]
    pub fn name(&self) -> Option<String> {
        self.automaton.name().map(String::from)
    }

    /// The number of states.
    #[wasm_bindgen(getter, js_name = stateCount)]
    pub fn state_count(&self) -> usize {
        self.automaton.state_count()
    }

    /// The number of edges. One edge may carry many letters.
    #[wasm_bindgen(getter, js_name = edgeCount)]
    pub fn edge_count(&self) -> usize {
        self.automaton.edge_count()
    }

    /// For an automaton from `translate`, the formula that each state stands for.
    #[wasm_bindgen(getter)]
    pub fn obligations(&self) -> Option<Vec<String>> {
        self.obligations.clone()
    }

    /// What the reader has to say about the text that this was read from.
    #[wasm_bindgen(getter)]
    pub fn remarks(&self) -> Vec<String> {
        self.automaton.remarks()
    }

    /// A Büchi automaton with accepting states, for the same language.
    #[wasm_bindgen(js_name = toBuchi)]
    pub fn to_buchi(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "Limits")] limits: JsValue,
    ) -> Thrown<JsAutomaton> {
        let limits = Request::Limits.read(limits)?.limits();
        self.automaton.to_buchi(&limits).map(Self::from).map_err(thrown)
    }

    /// The same automaton with its acceptance marks on states.
    #[wasm_bindgen(js_name = toStateBased)]
    pub fn to_state_based(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "Limits")] limits: JsValue,
    ) -> Thrown<JsAutomaton> {
        let limits = Request::Limits.read(limits)?.limits();
        self.automaton.to_state_based(&limits).map(Self::from).map_err(thrown)
    }

    /// The automaton in HOA.
    #[wasm_bindgen(js_name = toHoa)]
    pub fn to_hoa(&self) -> Thrown<String> {
        self.automaton.to_hoa().map_err(thrown)
    }

    /// The automaton in HOA, with every label in disjunctive form, however long.
    #[wasm_bindgen(js_name = toHoaWithoutAliases)]
    pub fn to_hoa_without_aliases(&self) -> Thrown<String> {
        self.automaton.to_hoa_without_aliases().map_err(thrown)
    }

    /// The automaton in the plain text format, if that can express it.
    #[wasm_bindgen(js_name = toPlain)]
    pub fn to_plain(&self) -> Thrown<String> {
        self.automaton.to_plain().map_err(thrown)
    }

    /// The state graph for Graphviz.
    #[wasm_bindgen(js_name = toDot)]
    pub fn to_dot(&self) -> Thrown<String> {
        self.automaton.to_dot().map_err(thrown)
    }

    /// The state graph as an SVG document.
    #[wasm_bindgen(js_name = toSvg)]
    pub fn to_svg(&self) -> Thrown<String> {
        self.automaton.to_svg().map_err(thrown)
    }

    /// The state graph as a LaTeX document with TikZ.
    #[wasm_bindgen(js_name = toTikz)]
    pub fn to_tikz(&self) -> Thrown<String> {
        self.automaton.to_tikz().map_err(thrown)
    }
}

/// Holds the trees of a construction. Its type depends on which, so that is written out above.
#[wasm_bindgen(js_name = Stepper, skip_typescript)]
pub struct JsStepper(Stepper<&'static str>);

#[wasm_bindgen(js_class = Stepper)]
impl JsStepper {
    #[wasm_bindgen(constructor)]
    pub fn new(automaton: &JsAutomaton, options: JsValue) -> Thrown<JsStepper> {
        let settings = Request::Stepper.read(options)?.settings();
        Stepper::of(&automaton.automaton, settings.construction, settings.options, &settings.limits)
            .map(JsStepper)
            .map_err(thrown)
    }

    pub fn current(&self) -> Thrown<JsValue> {
        plain_object(&self.0.current())
    }

    pub fn read(&mut self, word: JsValue) -> Thrown<JsValue> {
        plain_object(&self.0.read(&text(&word, "word")?).map_err(thrown)?)
    }

    #[wasm_bindgen(js_name = clone)]
    pub fn duplicate(&self) -> JsStepper {
        JsStepper(self.0.clone())
    }

    #[wasm_bindgen(js_name = toSvg)]
    pub fn to_svg(&self) -> String {
        self.0.to_svg()
    }

    #[wasm_bindgen(js_name = toTikz)]
    pub fn to_tikz(&self) -> String {
        self.0.to_tikz()
    }

    #[wasm_bindgen(js_name = tryToTikz)]
    pub fn try_to_tikz(&self) -> Thrown<String> {
        self.0.try_to_tikz().map_err(thrown)
    }
}

/// Every automaton in a text, whose format is recognised from its content. There is at least one.
#[wasm_bindgen(unchecked_return_type = "[Automaton, ...Automaton[]]")]
pub fn parse(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array | ArrayBuffer")] input: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Limits")] limits: JsValue,
) -> Thrown<Vec<JsAutomaton>> {
    let limits = Request::Limits.read(limits)?.limits();
    let automata = api::parse(input_bytes(&input)?, &limits).map_err(thrown)?;
    Ok(automata.into_iter().map(JsAutomaton::from).collect())
}

/// An automaton for an LTL formula such as `GF a -> GF b`.
#[wasm_bindgen]
pub fn translate(
    #[wasm_bindgen(unchecked_param_type = "string")] formula: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TranslateOptions")] options: JsValue,
) -> Thrown<JsAutomaton> {
    let given = Request::Translate.read(options)?;
    let Translation { automaton, obligations } =
        api::translate(&text(&formula, "formula")?, given.syntax(), &given.limits())
            .map_err(thrown)?;
    Ok(JsAutomaton { automaton, obligations: Some(obligations) })
}

/// A deterministic and complete automaton. Named letters become one proposition each.
#[wasm_bindgen]
pub fn determinize(
    automaton: &JsAutomaton,
    #[wasm_bindgen(unchecked_optional_param_type = "DeterminizeOptions")] options: JsValue,
) -> Thrown<JsAutomaton> {
    let settings = Request::Determinize.read(options)?.settings();
    api::determinize(&automaton.automaton, &settings).map(JsAutomaton::from).map_err(thrown)
}

/// An accepting run on a lasso word such as `p; cycle{!p; p}`, or null if the word is rejected.
#[wasm_bindgen(unchecked_return_type = "Run | null")]
pub fn accepts(
    automaton: &JsAutomaton,
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Limits")] limits: JsValue,
) -> Thrown<JsValue> {
    let limits = Request::Limits.read(limits)?.limits();
    plain_object(
        &api::accepts(&automaton.automaton, &text(&word, "word")?, &limits).map_err(thrown)?,
    )
}

/// A word that only one of the automata accepts, or null if they are equivalent.
#[wasm_bindgen(unchecked_return_type = "Difference | null")]
pub fn compare(
    left: &JsAutomaton,
    right: &JsAutomaton,
    #[wasm_bindgen(unchecked_optional_param_type = "Limits")] limits: JsValue,
) -> Thrown<JsValue> {
    let limits = Request::Limits.read(limits)?.limits();
    plain_object(&api::compare(&left.automaton, &right.automaton, &limits).map_err(thrown)?)
}
