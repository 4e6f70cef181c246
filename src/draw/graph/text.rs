//! A label or a name, broken into lines so that nothing of it is lost.

use crate::draw::scene::{Ink, Point, Ruler, Shape, TEXT, Text, point, text_width};

/// In ems.
const LINE_HEIGHT: f32 = 1.2;
const PADDING: f32 = 2.0;
/// The width at which text of ordinary size is broken.
const USUAL_WIDTH: f32 = 190.0;
/// A line may start with one of these. A break at the first shows best how a formula is built.
const LINE_STARTS: [&[char]; 3] = [&['|'], &['&', '{'], &[' ']];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TextBlock {
    lines: Vec<String>,
    size: f32,
    half: Point,
}

impl TextBlock {
    pub fn new(text: &str, size: f32) -> Self {
        Self::of(label_lines(text), size)
    }

    /// The same text in lines of about half the length, unless it cannot be broken further.
    pub fn narrower(&self) -> Option<Self> {
        let width = (1.25 * self.half.x * TEXT / self.size).max(70.0);
        let mut lines = Vec::new();
        self.lines.iter().for_each(|line| add_lines(&mut lines, line, width, &LINE_STARTS[..2]));
        (lines.len() > self.lines.len()).then(|| Self::of(lines, self.size))
    }

    fn of(lines: Vec<String>, size: f32) -> Self {
        let widths = lines.iter().map(|line| text_width(line) * size / TEXT + 2.0 * PADDING);
        let height = lines.len() as f32 * LINE_HEIGHT * size;
        TextBlock { half: point(widths.fold(0.0, f32::max), height) * 0.5, lines, size }
    }

    /// Half its width and height.
    pub fn half(&self) -> Point {
        self.half
    }

    pub fn area(&self) -> f32 {
        4.0 * self.half.x * self.half.y
    }

    /// The lines, centred on x = 0, from `top` downwards.
    pub fn shapes(&self, top: f32, ink: Ink) -> impl Iterator<Item = Shape> {
        self.lines.iter().enumerate().map(move |(row, line)| {
            // Labels are mostly small letters, whose middle is below that of the line.
            let middle = top + (row as f32 + 0.5) * LINE_HEIGHT * self.size - 0.5;
            Text { size: self.size, ..Text::new(point(0.0, middle), line).ink(ink) }.into()
        })
    }
}

/// `text` in lines. Each of an arrow's transitions, which `;` separates, starts its own.
pub fn label_lines(text: &str) -> Vec<String> {
    // A very long text grows in both directions.
    let width = USUAL_WIDTH.max((2.0 * TEXT * text_width(text)).sqrt());
    let mut lines = Vec::new();
    for transition in text.split_inclusive("; ") {
        add_lines(&mut lines, transition, width, &LINE_STARTS);
    }
    lines
}

/// Fills lines with the pieces of `text` that begin at `starts[0]`. A piece that is too long gets
/// lines of its own, by the other `starts`.
fn add_lines(lines: &mut Vec<String>, text: &str, width: f32, starts: &[&[char]]) {
    let Some((&start, finer)) = starts.split_first().filter(|_| text_width(text.trim()) > width)
    else {
        return lines.extend(Some(text.trim().to_string()).filter(|line| !line.is_empty()));
    };
    let mut line_start = 0;
    let mut piece_start = 0;
    let mut line = Line::default();
    for piece_end in outside_quotes(text, start).chain([text.len()]) {
        let piece = &text[piece_start..piece_end];
        // An operator alone is no line.
        let has_content = line.trimmed.bytes > 1;
        line.add(piece);
        if has_content && line.trimmed.ruler.width() > width {
            add_lines(lines, &text[line_start..piece_start], width, finer);
            line_start = piece_start;
            line = Line::default();
            line.add(piece);
        }
        piece_start = piece_end;
    }
    add_lines(lines, &text[line_start..], width, finer);
}

/// The size of a line that is being filled, from its first character that is not blank.
#[derive(Default)]
struct Line {
    whole: Extent,
    /// Up to its last such character.
    trimmed: Extent,
}

#[derive(Clone, Copy, Default)]
struct Extent {
    bytes: usize,
    ruler: Ruler,
}

impl Line {
    fn add(&mut self, piece: &str) {
        let piece = if self.whole.bytes == 0 { piece.trim_start() } else { piece };
        let (visible, blanks) = piece.split_at(piece.trim_end().len());
        if !visible.is_empty() {
            self.whole.add(visible);
            self.trimmed = self.whole;
        }
        self.whole.add(blanks);
    }
}

impl Extent {
    fn add(&mut self, text: &str) {
        self.bytes += text.len();
        self.ruler.add(text);
    }
}

/// The offsets of `wanted` characters that are not a part of a quoted name.
fn outside_quotes(text: &str, wanted: &[char]) -> impl Iterator<Item = usize> {
    let (mut is_quoted, mut is_escaped) = (false, false);
    text.char_indices().filter_map(move |(at, character)| {
        is_quoted ^= character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        (!is_quoted && wanted.contains(&character)).then_some(at)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_breaks_at_its_weakest_operator() {
        let label = "!door_open & granted & !request & alarm | reset {0 1}; true";
        let lines = ["!door_open & granted", "& !request & alarm", "| reset {0 1};", "true"];
        assert_eq!(label_lines(label), lines);
        let quoted = [r#""one \" name | with & all signs""#, "| b"];
        assert_eq!(label_lines(&quoted.join(" ")), quoted);
        assert_eq!(label_lines(""), [""; 0]);
        assert_eq!(label_lines(&"é".repeat(99)), ["é".repeat(99)]);
    }
}
