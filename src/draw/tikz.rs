//! A scene as a LaTeX document that holds one TikZ picture.

use super::palette::Theme;
use super::scene::{Anchor, Ink, Paint, Point, Scene, Segment, Shape, Text};
use super::svg::{BASELINE, Length, corner_radius};
use super::tex::{MISSING_GLYPH, escape};

const PREAMBLE: &str = r"\documentclass[tikz,border=2pt]{standalone}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,amssymb}
\begin{document}
";
const POINTS_PER_UNIT: f32 = 0.75;
/// TeX cannot hold a length of 16,384 pt, and TikZ adds lengths up as it works.
const LONGEST_SIDE: f32 = 5000.0;

/// A document for pdflatex, in the light theme.
pub fn to_tikz(scene: &Scene) -> String {
    let scale = POINTS_PER_UNIT.min(LONGEST_SIDE / scene.size.width.max(scene.size.height));
    let mut picture = Picture { scale, origin: Point::default(), inks: Vec::new() };
    let mut body = format!(
        "\\useasboundingbox (0,0) rectangle ({},{});\n",
        picture.length(scene.size.width),
        picture.length(scene.size.height)
    );
    for item in &scene.items {
        picture.origin = item.at;
        body.extend(item.shapes.iter().map(|shape| picture.command(shape)));
    }
    let define = |ink: &Ink| {
        let (name, rgb) = (ink.css_name(), ink.rgb(Theme::Light));
        format!("\\definecolor{{ink-{name}}}{{HTML}}{{{rgb:06X}}}\n")
    };
    let colours: String = picture.inks.iter().map(define).collect();
    let commands = if body.contains(r"\missingglyph{") { MISSING_GLYPH } else { "" };
    format!(
        "{PREAMBLE}\\begin{{tikzpicture}}[x=1pt,y=-1pt,line cap=round,line join=round,\
         inner sep=0pt,outer sep=0pt]\n{colours}{commands}{body}\\end{{tikzpicture}}\n\\end{{document}}\n"
    )
}

struct Picture {
    scale: f32,
    origin: Point,
    inks: Vec<Ink>,
}

impl Picture {
    fn length(&self, length: f32) -> Length {
        Length(length * self.scale)
    }

    fn coordinate(&self, Point { x, y }: Point) -> String {
        format!("({},{})", self.length(self.origin.x + x), self.length(self.origin.y + y))
    }

    fn colour(&mut self, ink: Ink) -> String {
        if !self.inks.contains(&ink) {
            self.inks.push(ink);
        }
        format!("ink-{}", ink.css_name())
    }

    fn options(&mut self, paint: &Paint) -> String {
        let mut options = Vec::new();
        if let Some(ink) = paint.fill {
            options.push(format!("fill={}", self.colour(ink)));
        }
        if let Some(ink) = paint.stroke {
            let width = self.length(paint.width);
            options.push(format!("draw={},line width={width}pt", self.colour(ink)));
        }
        if paint.dashed {
            options.push("dashed".into());
        }
        options.join(",")
    }

    fn command(&mut self, shape: &Shape) -> String {
        match shape {
            Shape::Box { corner, size, radius, paint } => format!(
                "\\path[rounded corners={}pt,{}] {} rectangle ++({},{});\n",
                self.length(corner_radius(*size, *radius)),
                self.options(paint),
                self.coordinate(*corner),
                self.length(size.width),
                self.length(size.height)
            ),
            Shape::Path { segments, paint } => {
                let path: String = segments.iter().map(|segment| self.segment(segment)).collect();
                format!("\\path[{}]{path};\n", self.options(paint))
            }
            Shape::Text(text) => self.node(text),
        }
    }

    fn segment(&self, segment: &Segment) -> String {
        match *segment {
            Segment::Move(to) => format!(" {}", self.coordinate(to)),
            Segment::Line(to) => format!(" -- {}", self.coordinate(to)),
            Segment::Curve(first, second, to) => {
                let [first, second, to] = [first, second, to].map(|at| self.coordinate(at));
                format!(" .. controls {first} and {second} .. {to}")
            }
            Segment::Close => " -- cycle".into(),
        }
    }

    fn node(&mut self, Text { at, text, anchor, ink, size, bold }: &Text) -> String {
        let anchor = match anchor {
            Anchor::Start => "base west",
            Anchor::Middle => "base",
            Anchor::End => "base east",
        };
        let content = escape(text);
        let font = Length((size * self.scale).max(0.1));
        format!(
            "\\node[anchor={anchor},text={},font=\\fontsize{{{font}}}{{{font}}}\\sffamily{}] \
             at {} {{{content}}};\n",
            self.colour(*ink),
            if *bold { "\\bfseries" } else { "" },
            self.coordinate(Point { x: at.x, y: at.y + BASELINE * size })
        )
    }
}

#[cfg(test)]
mod tests {
    use super::super::scene::{Item, point, size};
    use super::*;

    fn one_text(width: f32) -> String {
        let shapes = vec![Text::new(point(0.0, 0.0), "a_b%").ink(Ink::Accent).into()];
        let items = vec![Item::new("only", point(width, 0.0), shapes)];
        to_tikz(&Scene { size: size(width, 20.0), items })
    }

    #[test]
    fn colours_in_use_are_defined() {
        let tikz = one_text(100.0);
        assert!(tikz.contains(r"\definecolor{ink-accent}{HTML}{1F4F9F}"), "{tikz}");
        assert!(tikz.contains(r"{a\_b\%};"), "{tikz}");
    }

    #[test]
    fn a_huge_scene_shrinks_to_what_tex_can_measure() {
        assert!(one_text(100_000.0).contains("rectangle (5000,1)"));
    }
}
