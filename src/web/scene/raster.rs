//! A large scene painted on a bitmap. As SVG, its thousands of elements would cost several frames.

use crate::draw::palette::Theme;
use crate::draw::scene::{Anchor, Ink, Paint, Point, Scene, Segment, Shape, Size, Text, point};
use crate::draw::svg::{BASELINE, DASHES, FONTS, bitmap_scale, corner_radius};
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// With fewer of the screen's pixels to a unit, text and marks are only specks.
const LEAST_SCALE_FOR_DETAIL: f64 = 0.45;
/// Marks are shorter than this, and so is the height of a name's badge, but not that of a node.
const LONGEST_SPECK: f32 = 30.0;

/// How a scene sits in its panel.
#[derive(Clone, Copy, PartialEq)]
pub struct Camera {
    pub room: Size,
    pub scale: f32,
    pub origin: Point,
}

impl Camera {
    /// Whether any of the rectangle between these corners, in scene units, is in the panel.
    pub fn sees(&self, least: Point, most: Point) -> bool {
        let (least, most) = (least * self.scale + self.origin, most * self.scale + self.origin);
        most.x >= 0.0 && most.y >= 0.0 && least.x <= self.room.width && least.y <= self.room.height
    }
}

struct Brush {
    context: CanvasRenderingContext2d,
    theme: Theme,
    has_detail: bool,
}

/// What the shapes of one batch share. Every call into the browser costs, so a batch sets it once.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    /// With the shape's place in its item, which keeps a badge on top of its card.
    Outline(Paint, usize),
    Text {
        ink: Ink,
        anchor: Anchor,
        size: f32,
        bold: bool,
    },
}

pub fn paint(
    canvas: &HtmlCanvasElement,
    scene: &Scene,
    camera: Camera,
    theme: Theme,
) -> Option<()> {
    let density = bitmap_scale(camera.room, gloo::utils::window().device_pixel_ratio());
    let [width, height] =
        [camera.room.width, camera.room.height].map(|side| (f64::from(side) * density) as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.reset_transform().ok()?;
    context.clear_rect(0.0, 0.0, width.into(), height.into());
    let [scale, x, y] =
        [camera.scale, camera.origin.x, camera.origin.y].map(|length| f64::from(length) * density);
    context.set_transform(scale, 0.0, 0.0, scale, x, y).ok()?;

    let brush = Brush { context, theme, has_detail: scale >= LEAST_SCALE_FOR_DETAIL };
    let mut batches: Vec<(Style, Vec<(Point, &Shape)>)> = Vec::new();
    for item in &scene.items {
        for (place, shape) in
            item.shapes.iter().enumerate().filter(|(_, shape)| brush.shows(camera, item.at, shape))
        {
            let style = match *shape {
                Shape::Box { paint, .. } | Shape::Path { paint, .. } => {
                    Style::Outline(paint, place)
                }
                Shape::Text(Text { ink, anchor, size, bold, .. }) => {
                    Style::Text { ink, anchor, size, bold }
                }
            };
            match batches.iter_mut().rfind(|(other, _)| *other == style) {
                Some((_, batch)) => batch.push((item.at, shape)),
                None => batches.push((style, vec![(item.at, shape)])),
            }
        }
    }
    for is_text in [false, true] {
        let layer =
            batches.iter().filter(|(style, _)| matches!(style, Style::Text { .. }) == is_text);
        layer.for_each(|(style, shapes)| brush.draw(*style, shapes));
    }
    Some(())
}

/// How far a path strays from its start, across and down.
fn extent(segments: &[Segment]) -> Point {
    let mut ends = segments.iter().filter_map(|segment| match *segment {
        Segment::Move(end) | Segment::Line(end) | Segment::Curve(_, _, end) => Some(end),
        Segment::Close => None,
    });
    let start = ends.next().unwrap_or_default();
    ends.fold(Point::default(), |far, end| {
        point(far.x.max((end.x - start.x).abs()), far.y.max((end.y - start.y).abs()))
    })
}

impl Brush {
    fn shows(&self, camera: Camera, at: Point, shape: &Shape) -> bool {
        let is_speck = |length: f32| !self.has_detail && length < LONGEST_SPECK;
        match shape {
            Shape::Box { corner, size, .. } => {
                let (least, extent) = (at + *corner, point(size.width, size.height));
                camera.sees(least, least + extent) && !is_speck(size.height)
            }
            Shape::Path { segments, .. } => {
                let extent = extent(segments);
                !is_speck(extent.x.max(extent.y))
            }
            Shape::Text(text) => {
                let (middle, reach) = (at + text.at, point(200.0, 10.0));
                self.has_detail && camera.sees(middle - reach, middle + reach)
            }
        }
    }

    fn draw(&self, style: Style, shapes: &[(Point, &Shape)]) {
        let (context, colour) = (&self.context, |ink: Ink| format!("#{:06x}", ink.rgb(self.theme)));
        let paint = match style {
            Style::Outline(paint, _) => paint,
            Style::Text { ink, anchor, size, bold } => {
                context.set_font(&format!(
                    "{}{}px {FONTS}",
                    if bold { "bold " } else { "" },
                    size as u32
                ));
                context.set_text_align(["start", "center", "end"][anchor as usize]);
                Paint::fill(ink)
            }
        };
        if let Some(ink) = paint.fill {
            context.set_fill_style_str(&colour(ink));
        }
        context.begin_path();
        shapes.iter().for_each(|&(at, shape)| self.trace(at, shape));
        if paint.fill.is_some() {
            context.fill();
        }
        if let Some(ink) = paint.stroke {
            context.set_stroke_style_str(&colour(ink));
            context.set_line_width(paint.width.into());
            let dashes = if paint.dashed {
                DASHES.map(JsValue::from).iter().collect()
            } else {
                Array::new()
            };
            let _ = context.set_line_dash(&dashes);
            context.stroke();
        }
    }

    /// Adds an outline to the current path, or writes a text.
    fn trace(&self, at: Point, shape: &Shape) {
        let (context, place) =
            (&self.context, |point: &Point| [at.x + point.x, at.y + point.y].map(f64::from));
        match shape {
            Shape::Box { corner, size, radius, .. } => {
                let ([x, y], [width, height]) =
                    (place(corner), [size.width, size.height].map(f64::from));
                // From afar a small radius does not show, and square corners are much quicker.
                if self.has_detail {
                    let _ = context.round_rect_with_f64(
                        x,
                        y,
                        width,
                        height,
                        corner_radius(*size, *radius).into(),
                    );
                } else {
                    context.rect(x, y, width, height);
                }
            }
            Shape::Path { segments, .. } => segments.iter().for_each(|segment| match segment {
                Segment::Move(end) => context.move_to(place(end)[0], place(end)[1]),
                Segment::Line(end) => context.line_to(place(end)[0], place(end)[1]),
                Segment::Curve(first, second, end) => {
                    let [[x1, y1], [x2, y2], [x, y]] = [first, second, end].map(place);
                    context.bezier_curve_to(x1, y1, x2, y2, x, y);
                }
                Segment::Close => context.close_path(),
            }),
            Shape::Text(text) => {
                let [x, y] = place(&text.at);
                let _ = context.fill_text(&text.text, x, y + f64::from(BASELINE * text.size));
            }
        }
    }
}
