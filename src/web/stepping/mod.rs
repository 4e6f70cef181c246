//! One construction on one word: the input, the tree, the runs, the tabs beside them, and the controls.

mod compare;
mod controls;
mod input;
mod its;
mod journey;
mod keypad;
mod menu;
mod names;
mod node;
mod pairs;
mod rules;
mod runs;
mod spotlight;
mod tree;
mod verdict;
mod word;

pub use compare::Column;
pub use controls::{Controls, Transport};
pub use input::{FullInput, Input};
pub use its::ItsPanel;
pub use journey::JourneyBand;
pub use menu::MethodMenu;
pub use names::Names;
pub use node::NodeFacts;
pub use pairs::Pairs;
pub use rules::Rules;
pub use runs::Runs;
pub use spotlight::use_spotlight;
pub use tree::{Caption, Role, Tree, TreePanel};
pub use verdict::Judge;
