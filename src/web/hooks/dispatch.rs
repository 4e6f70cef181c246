//! How a component acts on the state that it cannot see.

use crate::explorer::document::editor::Change;
use crate::explorer::jobs::choices::Choose;
use crate::explorer::jobs::job::Task;
use crate::explorer::screen::Show;
use crate::explorer::stepping::player::Move;
use crate::explorer::teaching::attempt::Work;
use crate::explorer::teaching::practice::Drill;
use crate::explorer::{Action, Check, Opening};
use yew::html::IntoPropValue;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Open,
    Share,
    Export,
    Help,
    /// The input at full size.
    Input,
}

/// It is the same for as long as the page lives, so using it never draws a component again.
#[derive(Clone, Default, PartialEq)]
pub struct Dispatch {
    pub actions: Callback<Action>,
    pub dialogs: Callback<Option<Dialog>>,
}

impl Dispatch {
    pub fn send(&self, action: impl Into<Action>) {
        self.actions.emit(action.into());
    }

    /// A callback that turns its argument into an action.
    pub fn with<T: 'static, A: Into<Action>>(
        &self,
        action: impl Fn(T) -> A + 'static,
    ) -> Callback<T> {
        self.actions.reform(move |value| action(value).into())
    }

    pub fn opens(&self, dialog: Dialog) -> Callback<MouseEvent> {
        self.dialogs.reform(move |_| Some(dialog))
    }
}

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().unwrap_or_default()
}

macro_rules! actions_as_properties {
    ($($part:ty),*) => {$(
        impl IntoPropValue<Option<Action>> for $part {
            fn into_prop_value(self) -> Option<Action> {
                Some(self.into())
            }
        }
    )*};
}

actions_as_properties!(Move, Show, Opening, Change, Drill, Work, Check, Choose, Task);
