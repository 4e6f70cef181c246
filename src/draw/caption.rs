//! Text that has to fit: a caption under a figure, and names that are too long.

use super::scene::{Anchor, Item, Ruler, Scene, Text, point, text_width};
use crate::construction::prose::contained;

const MARGIN: f32 = 12.0;
const LINE: f32 = 20.0;
const LEAST_WIDTH: f32 = 320.0;

/// `scene` with `text` below it, broken into lines between words.
pub fn captioned(mut scene: Scene, text: &str) -> Scene {
    let room = scene.size.width.max(LEAST_WIDTH) - 2.0 * MARGIN;
    let mut lines: Vec<String> = Vec::new();
    // It has measured the last line.
    let mut ruler = Ruler::default();
    for word in text.split_whitespace() {
        ruler.add(" ");
        ruler.add(word);
        match lines.last_mut() {
            Some(line) if ruler.width() <= room => line.extend([" ", word]),
            _ => {
                lines.push(word.into());
                ruler = Ruler::default();
                ruler.add(word);
            }
        }
    }
    let top = point(MARGIN, scene.size.height + LINE / 2.0);
    let mut shapes = Vec::new();
    for (row, line) in lines.into_iter().enumerate() {
        scene.size.width = scene.size.width.max(text_width(&line) + 2.0 * MARGIN);
        scene.size.height = top.y + (row + 1) as f32 * LINE;
        shapes.push(Text::new(point(0.0, row as f32 * LINE), line).anchor(Anchor::Start).into());
    }
    scene.items.push(Item::new(format!("caption{}", scene.items.len()), top, shapes));
    scene
}

/// `text`, cut short with an ellipsis if it is wider than `room`.
pub fn shortened(text: &str, room: f32) -> String {
    let mut kept = String::new();
    for character in contained(text).chars() {
        kept.push(character);
        if text_width(&kept) > room {
            while kept.pop().is_some() && text_width(&kept) + text_width("…") > room {}
            return kept + "…";
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::super::scene::size;
    use super::*;

    #[test]
    fn a_caption_wraps_and_the_scene_grows() {
        let scene = Scene { size: size(50.0, 50.0), items: vec![] };
        let scene = captioned(scene, &"as printed ".repeat(10));
        assert_eq!(scene.items[0].shapes.len(), 3);
        assert!(scene.size.width <= LEAST_WIDTH && scene.size.height >= 50.0 + 3.0 * LINE);
    }

    #[test]
    fn only_long_text_is_cut() {
        assert_eq!(shortened("abc", 50.0), "abc");
        assert_eq!(shortened("abcdeabcde", 50.0), "abcd…");
    }
}
