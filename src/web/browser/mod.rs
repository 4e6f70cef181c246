//! What the page asks of the browser.

mod address;
mod files;
mod storage;
mod window;

pub use address::{address, address_with, linked_session, memory_of_the_tab, write_address};
pub use files::{copy, read_files, save, save_text};
pub use storage::{LocalStorage, leave_parting_note, take_parting_note};
pub use window::{add_style, keep_for_rescue, local_time, now, report_panics, set_theme, theme};
