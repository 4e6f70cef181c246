//! A scene as a standalone SVG document.

use super::palette::Theme;
use super::scene::{Anchor, Ink, Paint, Point, Scene, Segment, Shape, Size, TEXT, Text};
use std::fmt::{self, Display, Formatter};

pub const FONTS: &str = "system-ui, 'Segoe UI', 'Helvetica Neue', 'DejaVu Sans', sans-serif";
/// The lengths of a dash and of a gap.
pub const DASHES: [u8; 2] = [5, 4];

/// From the middle of a line of text down to its baseline, in ems. Drawing programs disagree on
/// `dominant-baseline`, so it is not used.
pub const BASELINE: f32 = 0.35;

/// A length, shown with at most two decimals.
#[derive(Clone, Copy, Debug)]
pub struct Length(pub f32);

impl Length {
    /// Written at the end of `room` without the formatter, since a picture of runs has thousands
    /// of these at every step.
    fn digits(self, room: &mut [u8; 12]) -> &str {
        let hundredths = (self.0 * 100.0).round() as i32;
        let (mut rest, mut start) = (hundredths.unsigned_abs(), room.len());
        let mut decimals = 2;
        while decimals > 0 && rest % 10 == 0 {
            (rest, decimals) = (rest / 10, decimals - 1);
        }
        while rest > 0 || decimals >= 0 {
            start -= 1;
            room[start] = b'0' + (rest % 10) as u8;
            (rest, decimals) = (rest / 10, decimals - 1);
            if decimals == 0 {
                start -= 1;
                room[start] = b'.';
            }
        }
        if hundredths < 0 {
            start -= 1;
            room[start] = b'-';
        }
        str::from_utf8(&room[start..]).unwrap_or_default()
    }

    fn text(self) -> String {
        self.digits(&mut [0; 12]).into()
    }
}

impl Display for Length {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.digits(&mut [0; 12]))
    }
}

/// The `d` attribute of a path.
pub fn path_data(segments: &[Segment]) -> String {
    let mut data = String::with_capacity(12 * segments.len());
    for segment in segments {
        let (command, points): (char, &[Point]) = match *segment {
            Segment::Move(to) => ('M', &[to]),
            Segment::Line(to) => ('L', &[to]),
            Segment::Curve(first, second, to) => ('C', &[first, second, to]),
            Segment::Close => ('Z', &[]),
        };
        data.push(command);
        for (at, point) in points.iter().enumerate() {
            if at > 0 {
                data.push(' ');
            }
            data.push_str(Length(point.x).digits(&mut [0; 12]));
            data.push(' ');
            data.push_str(Length(point.y).digits(&mut [0; 12]));
        }
    }
    data
}

/// The radius to give a `rect`, which would turn into an ellipse under a larger one.
pub fn corner_radius(size: Size, radius: f32) -> f32 {
    radius.min(size.width / 2.0).min(size.height / 2.0)
}

/// `wanted`, or as much as keeps a bitmap of a picture this large within what Safari's canvas takes.
pub fn bitmap_scale(size: Size, wanted: f64) -> f64 {
    const MOST_PIXELS: f64 = 16_777_216.0;
    const LONGEST_SIDE: f64 = 8000.0;
    let [width, height] = [size.width, size.height].map(|side| f64::from(side).max(1.0));
    wanted
        .min(LONGEST_SIDE / width.max(height))
        .min(((MOST_PIXELS - 1.0) / (width * height)).sqrt())
}

/// What every element of a scene inherits, on the page and in a file alike.
fn inherited() -> [(&'static str, String); 5] {
    [
        ("font-family", FONTS.into()),
        ("font-size", format!("{}px", Length(TEXT))),
        ("text-anchor", "middle".into()),
        ("stroke-linecap", "round".into()),
        ("stroke-linejoin", "round".into()),
    ]
}

/// The page's rule for that.
pub fn scene_css() -> String {
    let rules: String =
        inherited().iter().map(|(name, value)| format!("{name}:{value};")).collect();
    format!(".scene>g{{{rules}}}")
}

/// Every attribute that a shape can have.
pub static ATTRIBUTES: [&str; 13] = [
    "x",
    "y",
    "width",
    "height",
    "rx",
    "d",
    "font-size",
    "text-anchor",
    "font-weight",
    "fill",
    "stroke",
    "stroke-width",
    "stroke-dasharray",
];

/// The tag of a shape, and its values for [`ATTRIBUTES`]. `colour` spells an ink.
pub fn element(shape: &Shape, colour: fn(Ink) -> String) -> (&'static str, [Option<String>; 13]) {
    let length = |length: f32| (length != 0.0).then(|| Length(length).text());
    let mut values: [Option<String>; 13] = Default::default();
    let [x, y, width, height, rx, d, font_size, text_anchor, font_weight, paints @ ..] =
        &mut values;
    let (tag, paint) = match shape {
        Shape::Box { corner, size, radius, paint } => {
            (*x, *y) = (length(corner.x), length(corner.y));
            (*width, *height) = (length(size.width), length(size.height));
            *rx = length(corner_radius(*size, *radius));
            ("rect", *paint)
        }
        Shape::Path { segments, paint } => {
            *d = Some(path_data(segments));
            ("path", *paint)
        }
        Shape::Text(Text { at, anchor, ink, size, bold, .. }) => {
            (*x, *y) = (length(at.x), length(at.y + BASELINE * size));
            *font_size = length(if *size == TEXT { 0.0 } else { *size });
            *text_anchor = match anchor {
                Anchor::Start => Some("start".into()),
                Anchor::End => Some("end".into()),
                Anchor::Middle => None,
            };
            *font_weight = bold.then(|| "700".into());
            ("text", Paint::fill(*ink))
        }
    };
    *paints = [
        Some(paint.fill.map_or_else(|| "none".into(), colour)),
        paint.stroke.map(colour),
        paint.stroke.map(|_| Length(paint.width).text()),
        paint.dashed.then(|| format!("{} {}", DASHES[0], DASHES[1])),
    ];
    (tag, values)
}

fn written<'a>(attributes: impl IntoIterator<Item = (&'a str, String)>) -> String {
    attributes.into_iter().map(|(name, value)| format!(" {name}=\"{value}\"")).collect()
}

/// The scene in the light theme, on its own paper.
pub fn to_svg(scene: &Scene) -> String {
    let (width, height) = (Length(scene.size.width.ceil()), Length(scene.size.height.ceil()));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\"{}>\n<rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n",
        written(inherited()),
        colour(Ink::Paper)
    );
    for item in &scene.items {
        svg += &format!("<g transform=\"translate({} {})\">", Length(item.at.x), Length(item.at.y));
        if let Some(title) = &item.title {
            svg += &format!("<title>{}</title>", escape(title));
        }
        for shape in &item.shapes {
            let (tag, values) = element(shape, colour);
            let given = ATTRIBUTES.into_iter().zip(values);
            let given = given.filter_map(|(name, value)| Some((name, value?)));
            svg += &format!("<{tag}{}", written(given));
            svg += &match shape {
                Shape::Text(text) => {
                    format!(" xml:space=\"preserve\">{}</text>", escape(&text.text))
                }
                _ => "/>".into(),
            };
        }
        svg += "</g>\n";
    }
    svg + "</svg>\n"
}

fn colour(ink: Ink) -> String {
    format!("#{:06x}", ink.rgb(Theme::Light))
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
    fn lengths_have_at_most_two_decimals() {
        let curve = Segment::Curve(point(0.0, -0.004), point(10.5, -0.05), point(1.256, 99.999));
        assert_eq!(
            path_data(&[Segment::Move(point(120.0, -3.0)), curve, Segment::Close]),
            "M120 -3C0 0 10.5 -0.05 1.26 100Z"
        );
    }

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
    fn a_bitmap_stays_within_what_safari_takes() {
        assert_eq!(bitmap_scale(size(800.0, 600.0), 3.0), 3.0);
        for (width, height) in [(2000.0, 2000.0), (30_000.0, 100.0), (4096.0, 4096.0)] {
            let scale = bitmap_scale(size(width, height), 3.0);
            let [width, height] = [width, height].map(|side| (f64::from(side) * scale) as u64);
            assert!(
                width * height < 16_777_216
                    && width <= 8000
                    && (width * height > 16_000_000 || width > 7990)
            );
        }
    }

    #[test]
    fn lengths_are_short() {
        let path = [Segment::Move(point(-0.5, 2.0)), Segment::Line(point(1.049, -0.001))];
        assert_eq!(path_data(&path), "M-0.5 2L1.05 0");
        let extremes = [f32::MIN, f32::INFINITY, f32::NAN, 1000.0].map(|at| Length(at).to_string());
        assert_eq!(extremes, ["-21474836.48", "21474836.47", "0", "1000"]);
    }
}
