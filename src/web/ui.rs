//! What every part of the page is given: the state, and the way to act on it.

use crate::explorer::bench::{Request, Saved};
use crate::explorer::{Action, Explorer, Screen};
use std::ops::Deref;
use std::rc::Rc;
use yew::prelude::*;

impl Reducible for Explorer {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}

#[derive(Clone)]
pub struct Ui(pub UseReducerHandle<Explorer>);

impl PartialEq for Ui {
    /// Every action makes a new state, and what shows it is then drawn again.
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

impl Deref for Ui {
    type Target = Explorer;

    fn deref(&self) -> &Explorer {
        &self.0
    }
}

#[derive(PartialEq, Properties)]
pub struct UiProps {
    pub ui: Ui,
}

impl Ui {
    pub fn act(&self, action: impl Into<Action>) {
        self.0.dispatch(action.into());
    }

    pub fn click(&self, action: impl Into<Action>) -> Callback<MouseEvent> {
        self.clicking(action.into())
    }

    fn clicking(&self, action: Action) -> Callback<MouseEvent> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |_| dispatcher.dispatch(action.clone()))
    }

    /// A callback that turns its argument into an action.
    pub fn with<T: 'static>(&self, action: impl Fn(&Ui, T) -> Action + 'static) -> Callback<T> {
        let ui = self.clone();
        Callback::from(move |value| ui.act(action(&ui, value)))
    }

    /// The action that shows the screen with a change.
    pub fn showing(&self, change: impl FnOnce(&mut Screen)) -> Action {
        let mut screen = self.screen.clone();
        change(&mut screen);
        Action::Show(screen)
    }

    /// The action that changes one of the workbench's choices.
    pub fn saving(&self, change: impl FnOnce(&mut Saved)) -> Action {
        let mut saved = self.bench.saved.clone();
        change(&mut saved);
        Request::Save(saved).into()
    }
}
