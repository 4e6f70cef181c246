//! How a formula is understood, for showing while it is typed.

use crate::explorer::wording::{as_sentence, with_full_stop};
use crate::format::clean;
use crate::ltl::{self, Syntax};

#[derive(Clone, Debug, PartialEq)]
pub enum Preview {
    Understood {
        /// With every grouping in brackets.
        formula: String,
        /// Where something else was probably meant.
        warnings: Vec<String>,
    },
    /// Why it is no formula yet.
    Unfinished(String),
}

impl Preview {
    /// `None` for a blank text.
    pub fn of(typed: &str) -> Option<Self> {
        if typed.trim().is_empty() {
            return None;
        }
        Some(match ltl::parse(&clean(typed), Syntax::Infix) {
            Ok(parsed) => {
                let warnings = parsed.notices.iter().filter(|notice| notice.is_warning());
                let warnings = warnings.map(as_sentence).collect();
                Preview::Understood { formula: parsed.as_understood(), warnings }
            }
            Err(error) => Preview::Unfinished(format!(
                "Not a formula yet: {}",
                with_full_stop(error.message())
            )),
        })
    }
}
