//! The forests that a word leads through, side by side in rows, for a handout.

use super::scene::{Anchor, Ink, Item, Scene, Text, point, size, text_width};
use super::tree::TreeFigure;
use crate::automaton::{Alphabet, Letter};
use crate::error::{Error, Result};
use crate::format::write_letter;

const MARGIN: f32 = 12.0;
const GAP: f32 = 36.0;
const HEADING: f32 = 26.0;
const ROW_WIDTH: f32 = 1200.0;
/// TeX has no dimension above 16,384 pt, and nobody reads a longer strip.
const MOST_LETTERS: usize = 100;

/// The first forest, then the one after each of `letters`.
pub fn word_strip(figure: TreeFigure, letters: &[Letter]) -> Result<Scene> {
    if letters.len() > MOST_LETTERS {
        return Err(Error::limit(format!("a strip shows at most {MOST_LETTERS} letters")));
    }
    let mut construction = figure.construction.clone();
    let alphabet: Alphabet = construction.form().automaton.alphabet.clone();
    let mut forest = construction.first_forest();
    let mut frames = vec![(
        "Start".to_string(),
        TreeFigure { construction: &construction, ..figure }.scene(&forest),
    )];
    for (at, letter) in letters.iter().enumerate() {
        construction.read(&mut forest, letter, &mut ())?;
        let heading = format!("{}. after {}", at + 1, write_letter(letter, &alphabet));
        frames.push((heading, TreeFigure { construction: &construction, ..figure }.scene(&forest)));
    }
    Ok(strip(frames))
}

/// Scenes under their headings, from left to right and in rows.
pub fn strip(frames: Vec<(String, Scene)>) -> Scene {
    let mut strip = Scene::default();
    let mut at = point(MARGIN, MARGIN);
    for (number, (heading, scene)) in frames.into_iter().enumerate() {
        let mut frame =
            Scene { size: size(text_width(&heading) * 1.15 + 8.0, HEADING), items: Vec::new() };
        let text =
            Text::new(point(4.0, 10.0), heading).anchor(Anchor::Start).ink(Ink::Accent).bold();
        frame.items.push(Item::new("heading", point(0.0, 0.0), vec![text.into()]));
        frame.place("", scene, point(0.0, HEADING));
        if at.x > MARGIN && at.x + frame.size.width > ROW_WIDTH {
            at = point(MARGIN, strip.size.height + GAP / 2.0);
        }
        let width = frame.size.width;
        strip.place(&format!("f{number}"), frame, at);
        at.x += width + GAP;
    }
    strip.size = size(strip.size.width + MARGIN, strip.size.height + MARGIN);
    strip
}
