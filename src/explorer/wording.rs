//! Errors in the page's terms.

use crate::automaton::Notice;
use crate::construction::prose::capitalised;
use crate::error::{Error, Limit};

/// An error as a sentence. The page has no flags, so a limit says where it can be raised.
pub fn in_page_terms(error: &Error) -> String {
    let text = error.worded(|limit| match limit {
        Limit::States => "raise the limit to go further".into(),
        limit => format!("the command-line tool can raise this limit with {}", limit.flag()),
    });
    capitalised(&with_full_stop(&text))
}

/// For a text that is too short for a line and a column to help.
pub fn in_page_terms_without_place(error: &Error) -> String {
    capitalised(&with_full_stop(error.message()))
}

/// Whether compact mode may stay within the limit that `error` reports.
pub fn compact_may_avoid(error: &Error) -> bool {
    error.raisable_limit().is_some_and(Limit::compact_may_avoid)
}

pub fn as_sentence(notice: &Notice) -> String {
    capitalised(&format!("{notice}."))
}

/// A question keeps its own mark.
pub fn with_full_stop(text: &str) -> String {
    if text.ends_with('?') { text.into() } else { format!("{}.", text.trim_end_matches('.')) }
}
