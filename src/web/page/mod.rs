//! The page as a whole. These files see the state, and hand each component the part that it shows.

mod app;
mod dialogs;
mod habits;
mod header;
mod help;
mod input;
mod notices;
mod persistence;
mod side;
mod views;

pub use app::App;
