//! Small controls and pieces of markup that many panels share.

mod button;
mod excerpt;
mod fields;
mod modal;
mod prose;

pub use button::{Button, Checkbox};
pub use excerpt::Excerpt;
pub use fields::{Field, FileInput, Select, Slider, TextArea, choose_file, files_in, value_of};
pub use modal::Modal;
pub use prose::prose;
