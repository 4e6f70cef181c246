//! A scene as a standalone SVG document.

use super::palette::Theme;
use super::scene::{Anchor, Ink, Paint, Point, Scene, Segment, Shape, Size, Text};
use std::fmt::{self, Display, Formatter};

const FONTS: &str = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

/// From the middle of a line of text down to its baseline, in ems. Drawing programs disagree on
/// `dominant-baseline`, so it is not used.
pub const BASELINE: f32 = 0.35;

/// A length, shown with at most two decimals.
#[derive(Clone, Copy, Debug)]
pub struct Length(pub f32);

impl Display for Length {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let hundredths = (self.0 * 100.0).round() as i32;
        let sign = if hundredths < 0 { "-" } else { "" };
        let (whole, part) = (hundredths.unsigned_abs() / 100, hundredths.unsigned_abs() % 100);
        match part {
            0 => write!(f, "{sign}{whole}"),
            _ if part % 10 == 0 => write!(f, "{sign}{whole}.{}", part / 10),
            _ => write!(f, "{sign}{whole}.{part:02}"),
        }
    }
}

/// The `d` attribute of a path.
pub fn path_data(segments: &[Segment]) -> String {
    let pair = |at: Point| format!("{} {}", Length(at.x), Length(at.y));
    let command = |segment: &Segment| match *segment {
        Segment::Move(to) => format!("M{}", pair(to)),
        Segment::Line(to) => format!("L{}", pair(to)),
        Segment::Curve(first, second, to) => {
            format!("C{} {} {}", pair(first), pair(second), pair(to))
        }
        Segment::Close => "Z".into(),
    };
    segments.iter().map(command).collect()
}

/// The radius to give a `rect`, which would turn into an ellipse under a larger one.
pub fn corner_radius(size: Size, radius: f32) -> f32 {
    radius.min(size.width / 2.0).min(size.height / 2.0)
}

/// The scene in the light theme, on its own paper.
pub fn to_svg(scene: &Scene) -> String {
    let (width, height) = (Length(scene.size.width.ceil()), Length(scene.size.height.ceil()));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{FONTS}\" stroke-linecap=\"round\" \
         stroke-linejoin=\"round\">\n<rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n",
        colour(Some(Ink::Paper))
    );
    for item in &scene.items {
        svg += &format!("<g transform=\"translate({} {})\">", Length(item.at.x), Length(item.at.y));
        if let Some(title) = &item.title {
            svg += &format!("<title>{}</title>", escape(title));
        }
        svg.extend(item.shapes.iter().map(element));
        svg += "</g>\n";
    }
    svg + "</svg>\n"
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Box { corner, size, radius, paint } => format!(
            "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\"{}/>",
            Length(corner.x),
            Length(corner.y),
            Length(size.width),
            Length(size.height),
            Length(corner_radius(*size, *radius)),
            attributes(paint)
        ),
        Shape::Path { segments, paint } => {
            format!("<path d=\"{}\"{}/>", path_data(segments), attributes(paint))
        }
        Shape::Text(Text { at, text, anchor, ink, size, bold }) => format!(
            "<text x=\"{}\" y=\"{}\" font-size=\"{}\" fill=\"{}\"{}{} xml:space=\"preserve\">{}</text>",
            Length(at.x),
            Length(at.y + BASELINE * size),
            Length(*size),
            colour(Some(*ink)),
            match anchor {
                Anchor::Start => "",
                Anchor::Middle => " text-anchor=\"middle\"",
                Anchor::End => " text-anchor=\"end\"",
            },
            if *bold { " font-weight=\"600\"" } else { "" },
            escape(text)
        ),
    }
}

fn attributes(paint: &Paint) -> String {
    let mut attributes = format!(" fill=\"{}\"", colour(paint.fill));
    if paint.stroke.is_some() {
        let (stroke, width) = (colour(paint.stroke), Length(paint.width));
        attributes += &format!(" stroke=\"{stroke}\" stroke-width=\"{width}\"");
    }
    if paint.dashed {
        attributes += " stroke-dasharray=\"4 4\"";
    }
    attributes
}

fn colour(ink: Option<Ink>) -> String {
    ink.map_or("none".into(), |ink| format!("#{:06x}", ink.rgb(Theme::Light)))
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '\t' | '\n' | '\r' => escaped.push(' '),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::super::scene::{Item, Topic, point, size};
    use super::*;

    #[test]
    fn text_stays_text() {
        let name = "</text><script>\"a\" & ]]> 状態";
        let shapes = vec![Text::new(point(0.0, 0.0), format!("{name}\u{1}")).into()];
        let item = Item::new("only", point(5.0, 5.0), shapes).about(Topic::State(0), name);
        let svg = to_svg(&Scene { size: size(10.0, 10.0), items: vec![item] });
        let document = roxmltree::Document::parse(&svg).unwrap();
        let text_of = |tag| document.descendants().find(|node| node.has_tag_name(tag))?.text();
        assert_eq!(text_of("title"), Some(name));
        assert_eq!(text_of("text"), Some(&*format!("{name}\u{fffd}")));
        assert_eq!(text_of("script"), None);
    }

    #[test]
    fn lengths_are_short() {
        let path = [Segment::Move(point(-0.5, 2.0)), Segment::Line(point(1.049, -0.001))];
        assert_eq!(path_data(&path), "M-0.5 2L1.05 0");
    }
}
