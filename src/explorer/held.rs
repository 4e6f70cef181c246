//! An action that would keep the page from responding, and so waits for the user's consent.

use super::action::Action;
use crate::construction::prose::contained;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Held {
    pub sentence: String,
    pub(super) action: Action,
}

impl Held {
    /// `why` is a clause about `subject`.
    pub(super) fn new(subject: &str, why: &str, action: Action) -> Rc<Self> {
        let subject = contained(subject);
        let sentence = format!(
            "{subject} was held back, since {why}. If you go on, the page may freeze for a while."
        );
        Rc::new(Held { sentence, action })
    }
}
