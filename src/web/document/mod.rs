//! Opening, editing, sharing and exporting what is open.

mod drawing;
mod examples;
mod export;
mod formula;
mod memberships;
mod open;
mod random;
mod selection;
mod share;
mod shelf;
mod text;

pub use drawing::Drawing;
pub use examples::{AboutExample, Examples};
pub use export::Export;
pub use formula::{FormulaField, FormulaState};
pub use memberships::Memberships;
pub use open::{FILE_INPUT, Open, open_files};
pub use random::Random;
pub use share::Share;
pub use shelf::ShelfAccess;
pub use text::Source;
