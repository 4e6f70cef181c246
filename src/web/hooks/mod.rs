//! Behaviour that many components share.

mod dispatch;
mod overdue;
mod room;
mod scrolled;
mod window_event;

pub use dispatch::{Dialog, Dispatch, use_dispatch};
pub use overdue::use_is_overdue;
pub use room::use_room;
pub use scrolled::use_scrolled;
pub use window_event::use_window_event;
